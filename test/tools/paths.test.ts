import { byValueWith, explain, uniq } from 'eql-collections';
import fc from 'fast-check';
import { expectError, expectVerdict } from '../support/expectations';
import { Box, bury, Colliding, forAll, times } from '../support/fixtures';

const key = Symbol('key');
const shared = [1, 2];
const reversed = [2, 1];

const order = (id, product) => ({ lines: [{ id, product: { id: product } }] });
const roles = (list) => ({ roles: new Map([['ann', list]]) });

test.each([
  ...['lines[*].id', 'lines[].id', 'lines[*][*].id'].flatMap((path) => [
    [{ ignorePaths: [path] }, order(1, 1), order(2, 1), true],
    [{ ignorePaths: [path] }, order(1, 1), order(1, 2), false],
  ]),
  [{ ignorePaths: ['lines.*.id'] }, order(1, 1), order(1, 2), true],
  [{ ignorePaths: ['[*].id'] }, [{ id: 1 }], [{ id: 2 }], true],
  [{ ignorePaths: ['a[b]'] }, { 'a[b]': 1 }, {}, true],
  [{ ignoreOrderAt: ['roles'] }, roles(shared), roles(reversed), false],
  [{ ignoreOrderAt: ['roles[*]'] }, roles(shared), roles(reversed), true],
  [{ ignoreOrderAt: ['roles[*]'] }, roles([shared]), roles([reversed]), false],
  [{ ignoreOrderAt: ['roles[][]'] }, roles([shared]), roles([reversed]), true],
  [
    { ignoreOrderAt: ['roles[*]'] },
    { roles: { ann: shared } },
    { roles: { ann: reversed } },
    false,
  ],
  [{ ignoreOrderAt: ['[*]'] }, new Set([shared]), new Set([reversed]), true],
  [{ ignoreOrderAt: ['[*]'] }, new Map([[shared, 0]]), new Map([[reversed, 0]]), false],
  [{ ignoreOrderAt: ['[*]'] }, [shared, 3], [reversed, 3], true],
  [{ ignoreOrderAt: ['[*]'] }, [shared, 3], [3, shared], false],
  [{ ignoreOrderAt: ['[*]', []] }, [shared, 3], [3, reversed], true],
  [{ ignorePaths: ['id'] }, { id: 1, n: 1 }, { n: 1 }, true],
  [{ ignorePaths: ['id'] }, { owner: { id: 1 } }, { owner: { id: 2 } }, false],
  [{ ignorePaths: ['id'] }, [[{ id: 1 }]], [[{ id: 2 }]], true],
  [{ ignorePaths: ['id'] }, new Set([{ id: 1 }]), new Set([{ id: 2 }]), true],
  [{ ignorePaths: ['id'] }, new Map([[0, { id: 1 }]]), new Map([[0, { id: 2 }]]), true],
  [{ ignorePaths: ['id'] }, new Map([[{ id: 1 }, 0]]), new Map([[{ id: 2 }, 0]]), false],
  [{ ignorePaths: ['content'] }, new Box(1), new Box(2), false],
  [{ ignorePaths: ['lines.note'] }, { lines: [{ note: 1 }] }, { lines: [{}] }, true],
  [{ ignorePaths: ['lines.note'] }, { lines: [], note: 1 }, { lines: [] }, false],
  [
    { ignorePaths: ['*.at', 'a.n'] },
    { a: { at: 1, n: 1 }, [key]: { at: 1 } },
    { a: {}, [key]: {} },
    true,
  ],
  [{ ignorePaths: ['*.at', 'a.n'] }, { b: { n: 1 } }, { b: {} }, false],
  [{ ignorePaths: [['a.b'], [key, 1]] }, { 'a.b': 1, [key]: { 1: 1 } }, { [key]: {} }, true],
  [{ ignorePaths: [['*']] }, { a: 1 }, { a: 2 }, false],
  [{ ignorePaths: ['__proto__'] }, JSON.parse('{ "__proto__": 1 }'), {}, true],
  [{ ignoreOrderAt: ['tags'] }, { tags: [1, 2] }, { tags: [2, 1] }, true],
  [{ ignoreOrderAt: ['tags'] }, { at: [1, 2] }, { at: [2, 1] }, false],
  [{ ignoreOrderAt: ['stops'] }, { stops: [[10, 59]] }, { stops: [[59, 10]] }, false],
  [
    { ignoreOrderAt: ['stops'] },
    { stops: new Set([[10, 59]]) },
    { stops: new Set([[59, 10]]) },
    false,
  ],
  [{ ignoreOrderAt: [[]] }, [[1, 2], 3], [3, [1, 2]], true],
  [{ ignoreOrderAt: [[], 'a'] }, [{ a: [1, 2] }, 3], [3, { a: [2, 1] }], true],
  [{ ignoreOrderAt: ['a'] }, { a: shared, b: shared }, { a: reversed, b: shared }, true],
  [{ ignoreOrderAt: ['a'] }, { a: shared, b: shared }, { a: reversed, b: reversed }, false],
  [
    { ignorePaths: ['a.n'], replace: (v) => (v instanceof Box ? v.content : v) },
    { a: new Box({ n: 1 }) },
    { a: {} },
    true,
  ],
])('case %#: %j', (options, a, b, verdict) => expectVerdict(byValueWith(options), a, b, verdict));

test.each([
  [{ ignorePaths: 'id' }, /'ignorePaths' must be an array of paths, got string/],
  [{ ignorePaths: [''] }, /'ignorePaths': '' has an empty key/],
  [{ ignoreOrderAt: ['a..b'] }, /'ignoreOrderAt': 'a..b' has an empty key/],
  [{ ignorePaths: ['lines[0].note'] }, /has an index. Write \[\*]/],
  [{ ignorePaths: ['lines[*]note'] }, /has an index/],
  [{ ignorePaths: ['lines.[*].note'] }, /has an index/],
  [{ ignorePaths: ['lines[*]'] }, /must end with the key to leave out/],
  [{ ignorePaths: ['**.id'] }, /only \* is known/],
  [{ ignorePaths: [1] }, /a string or a list of keys, got number at index 0/],
  [{ ignorePaths: [['a', null]] }, /only strings, numbers and symbols, got null at index 1/],
  [{ ignorePaths: [[]] }, /\[] is the whole value/],
])('%j is a TypeError at once', (options, message) =>
  expectError(() => byValueWith(options), 'TypeError', message),
);

test('a later change to a path loses no key', () => {
  const path = ['id'];
  const sameData = byValueWith({ ignorePaths: [path] });
  path[0] = 'other';
  expect(uniq([{ id: 1 }, { id: 2 }], sameData)).toHaveLength(1);
});

describe('on random graphs', () => {
  const KEYS = ['a', 'b'];
  const SIZE = 5;
  const steps = (minLength) => fc.array(fc.constantFrom(...KEYS, '*'), { minLength, maxLength: 3 });
  const rules = fc.record({
    ignorePaths: fc.array(steps(1), { maxLength: 2 }),
    ignoreOrderAt: fc.array(steps(0), { maxLength: 2 }),
    ignoreKeys: fc.constantFrom([], [], ['b']),
  });
  /** An edge leads to a node, or past the nodes to one of two leaves. */
  const nodes = fc.array(
    fc.record({
      sort: fc.constantFrom('record', 'record', 'array', 'array', 'set', 'map'),
      edges: fc.array(fc.nat(SIZE + 1), { maxLength: 2 }),
    }),
    { minLength: SIZE, maxLength: SIZE },
  );
  const edits = fc.array(fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE + 3)), { maxLength: 2 });

  function build(graph) {
    const empty = { record: Object, array: Array, set: Set, map: Map };
    const all = [...graph.map(({ sort }) => new empty[sort]()), new Colliding(0), new Colliding(1)];
    graph.forEach(({ sort, edges }, i) =>
      edges.forEach((to, n) => {
        if (sort === 'record') all[i][KEYS[n]] = all[to];
        else if (sort === 'map') all[i].set(n, all[to]);
        else all[i][sort === 'set' ? 'add' : 'push'](all[to]);
      }),
    );
    return all[0];
  }

  /** Carries the path itself, and takes a pair that comes round again at a like path for equal. */
  function reference(a, b, options, path = [], isItem = false, open = []) {
    const at = (paths, keys) =>
      paths.some((p) => p.length === keys.length && p.every((k, i) => k === '*' || k === keys[i]));
    if (a.constructor !== b.constructor) return false;
    if (a instanceof Colliding) return a.eql(b);
    const place = `${path.length > 3 ? 'far' : path} ${isItem}`;
    if (open.some((pair) => pair[0] === a && pair[1] === b && pair[2] === place)) return true;
    const same = (x, y, key) =>
      reference(x, y, options, key ? [...path, key] : path, !key, [...open, [a, b, place]]);
    if (a.constructor === Object) {
      return KEYS.filter(
        (k) => !options.ignoreKeys.includes(k) && !at(options.ignorePaths, [...path, k]),
      ).every((k) => k in a === k in b && (!(k in a) || same(a[k], b[k], k)));
    }
    const [xs, ys] = [a, b].map((holder) => [...holder.values()]);
    const pairs = (others) => xs.length === others.length && xs.every((x, i) => same(x, others[i]));
    const isFree =
      a instanceof Set || (Array.isArray(a) && !isItem && at(options.ignoreOrderAt, path));
    return pairs(ys) || (isFree && pairs([...ys].reverse()));
  }

  test('equal, hash and explain agree with a reference', () => {
    const verdicts = new Set();
    forAll(
      [nodes, edits, rules],
      (graph, changes, options) => {
        const other = structuredClone(graph);
        for (const [i, to] of changes) {
          if (to > SIZE + 1) other[i].edges.reverse();
          else other[i].edges[0] = to;
        }
        const spell = (paths) => paths.map((path) => (path.length > 0 ? path.join('.') : []));
        const { ignorePaths, ignoreOrderAt } = options;
        const loose = byValueWith({
          ...options,
          ignorePaths: spell(ignorePaths),
          ignoreOrderAt: spell(ignoreOrderAt),
        });
        for (const depth of [0, 40]) {
          const [a, b] = [graph, other].map((each) => bury(build(each), depth));
          const verdict = reference(a, b, options);
          verdicts.add(verdict);
          expect([loose.equal(a, b), loose.equal(b, a)]).toEqual([verdict, verdict]);
          if (verdict) expect(loose.hash(a)).toBe(loose.hash(b));
          const mismatch = explain(a, b, loose);
          expect(mismatch === undefined).toBe(verdict);
          if (verdict) continue;
          const follow = (value) =>
            mismatch.path.reduce(
              (owner, k) => (owner instanceof Map ? owner.get(k) : owner[k]),
              value,
            );
          expect([follow(a) === mismatch.left, follow(b) === mismatch.right]).toEqual([true, true]);
          expect(mismatch.message).not.toMatch(/read again|View/);
        }
      },
      1000,
    );
    expect(verdicts.size).toBe(2);
  });
});

test('a large object in two places gets the rule of each', () => {
  const loose = byValueWith({ ignorePaths: ['a.id'] });
  const twice = (id) => {
    const part = { id, data: times(3000) };
    return { first: times(3000), a: part, b: part };
  };
  expectVerdict(loose, twice(1), twice(2), false);
  expectVerdict(loose, { ...twice(1), b: 0 }, { ...twice(2), b: 0 }, true);
});
