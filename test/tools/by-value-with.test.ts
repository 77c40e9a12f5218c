import { Decimal } from 'decimal.js';
import { byValueWith, eql, EqSet, hashCode, uniq } from 'eql-collections';
import fc from 'fast-check';
import { nested, rebuilt } from '../support/arbitraries';
import { expectError, expectVerdict } from '../support/expectations';
import { Box, BRIEF, Colliding, forAll, instance, times } from '../support/fixtures';
import { ABOUT_LINEAR, growth, MESHES } from '../support/graphs';

const HOLDERS = [
  (v) => v,
  (v) => [v],
  (v) => ({ v }),
  (v) => new Set([v, 'other']),
  (v) => new Map([[v, 0]]),
  (v) => new Map([[0, v]]),
];

function expectAnywhere(equivalence, a, b, verdict) {
  for (const hold of HOLDERS) expectVerdict(equivalence, hold(a), hold(b), verdict);
  // What comes after a large part is read in another way than what comes before it.
  const large = times(3000);
  expectVerdict(equivalence, { v: a, large }, { large, v: b }, verdict);
}

class Row {}
const key = Symbol('key');
const fixed = (v) => (v instanceof Decimal ? v.toFixed() : v);

test.each([
  [{ ignoreKeys: ['at', 1, key] }, { id: 1, at: 1, 1: 1, [key]: 1 }, { id: 1, at: 2 }, true],
  [{ ignoreKeys: ['at'] }, { id: 1, at: 1 }, { id: 2, at: 1 }, false],
  [{ ignoreKeys: ['at'] }, new Map([['at', 1]]), new Map([['at', 2]]), false],
  [{ ignoreKeys: ['at'] }, new Box({ at: 1 }), new Box({ at: 2 }), false],
  [{ ignoreUndefined: true }, { a: undefined }, {}, true],
  [{ ignoreUndefined: true }, { a: null }, {}, false],
  [{ ignoreUndefined: true }, [undefined], [], false],
  [{ ignoreUndefined: false, strict: undefined }, { a: undefined }, {}, false],
  [{ ignoreUndefined: true, replace: (v) => v ?? undefined }, { a: null }, {}, true],
  [{ ignoreOrder: true }, [1, [2, 3], 1], [[3, 2], 1, 1], true],
  [{ ignoreOrder: true }, times(30, (i) => [i % 7]), times(30, (i) => [i % 7]).reverse(), true],
  [{ ignoreOrder: true }, [1, 1, 2], [1, 2, 2], false],
  [{ ignoreOrder: true }, [1], new Set([1]), false],
  [{ ignoreOrder: true }, new Map([[1, 2]]), new Map([[2, 1]]), false],
  [{}, [1, 2], [2, 1], false],
  [{}, { a: undefined }, {}, false],
  [{}, new Row(), new Row(), false],
  [{}, { [key]: [1] }, { [key]: [1] }, true],
  [{}, { [key]: [1] }, { [key]: [2] }, false],
  [{}, new Map([[1, [2]]]), new Map([[1, [2]]]), true],
  [{}, new Set([new Date(1)]), new Set([new Date(1)]), true],
  [{ replace: fixed }, new Decimal('1.50'), new Decimal(1.5), true],
  [{ replace: fixed }, new Decimal(1), new Decimal(2), false],
  [{ replace: (v) => (typeof v === 'number' ? Math.round(v) : v) }, 1.2, 0.9, true],
  [
    { replace: (v) => (v instanceof Row ? { ...v } : fixed(v)), ignoreKeys: ['at'], strict: true },
    instance(Row, { n: new Decimal(1), at: 1 }),
    { n: '1' },
    true,
  ],
  [{ strict: true }, [Row, new Date(0), new Box(1)], [Row, new Date(0), new Box(1)], true],
  [{ strict: true, ignoreKeys: ['row'] }, { row: new Row() }, {}, true],
])('case %#: %p', (options, a, b, verdict) => expectAnywhere(byValueWith(options), a, b, verdict));

test('strict names the place of what replace made, past a cycle', () => {
  const strict = byValueWith({ strict: true, replace: (v) => (v === 'x' ? new Row() : v) });
  const order = { lines: [{ made: 'x' }], date: new Date(0), parent: null };
  order.parent = order;
  expectError(() => strict.hash(order), 'TypeError', /^Row at lines\[0]\.made would/);
});

test('strict does not look inside an equalizer object or a collection', () => {
  const values = [new Box(new Row()), new EqSet([new Row()])];
  expect(uniq(values, byValueWith({ strict: true }))).toHaveLength(2);
});

test('strict sees an object among the items of a short unordered array', () => {
  const { equal } = byValueWith({ strict: true, ignoreOrder: true });
  expectError(() => equal([1, new Row(), 2], [2, 3, 4]), 'TypeError', /^Row at \[1]/);
});

test('strict names the class and the path', () => {
  const strict = byValueWith({ strict: true });
  const order = () => ({ lines: [{}, new Map([['net price', new Set([new Decimal(1)])]])] });
  const message = /^Decimal at lines\[1]\['net price'] would be compared by identity.*equalize/;
  expectError(() => uniq([order()], strict), 'TypeError', message);
  expectError(() => strict.equal(order(), order()), 'TypeError', message);
  expectError(() => strict.hash(new Row()), 'TypeError', /^Row at the top/);
});

test.each([
  [undefined, /plain object of options, got undefined/],
  [['at'], /plain object of options, got Array/],
  [new Map(), /got Map/],
  [{ ignoreKey: ['at'] }, /unknown option 'ignoreKey'; the options are ignoreKeys, /],
  [{ toString: true }, /unknown option 'toString'/],
  [{ ignoreKeys: 'at' }, /'ignoreKeys' must be an array of keys, got string/],
  [{ ignoreKeys: ['at', null] }, /'ignoreKeys': .* got null at index 1/],
  [
    { ignoreKeys: [/^_/] },
    /'ignoreKeys': .* only strings, numbers and symbols, got RegExp at index 0/,
  ],
  [{ ignoreOrder: 1 }, /'ignoreOrder' must be true or false, got number/],
  [{ replace: {} }, /'replace' must be a function/],
])('the options %p are a TypeError', (options, message) =>
  expectError(() => byValueWith(options), 'TypeError', message),
);

test('a later change to the options loses no key', () => {
  const options = { ignoreKeys: ['at'] };
  const set = new EqSet([{ at: 1 }], byValueWith(options));
  options.ignoreKeys.pop();
  options.ignoreOrder = true;
  expect([set.has({ at: 2 }), set.add([1, 2]).has([2, 1])]).toEqual([true, false]);
});

test('it agrees with eql on copies that were put in a normal form, and changes no input', () => {
  const leaves = fc.oneof(
    fc.constantFrom(0, 1, 2, undefined),
    fc.nat(1).map((id) => new Colliding(id)),
  );
  const flags = fc.record({
    keys: fc.boolean(),
    absent: fc.boolean(),
    order: fc.boolean(),
    parity: fc.boolean(),
  });
  forAll(
    [nested(leaves), flags, fc.array(fc.nat(5), { minLength: 1 })],
    (a, { keys, absent, order, parity }, edits) => {
      const isRecord = (part) =>
        part && typeof part === 'object' && ['Object', undefined].includes(part.constructor?.name);
      let turn = 0;
      const b = rebuilt(a, (part) => {
        const edit = edits[turn++ % edits.length];
        if (Array.isArray(part)) return edit < 3 ? part.reverse() : part;
        if (isRecord(part)) return { ...[{ at: 9 }, { b: undefined }][edit], ...part };
        return typeof part === 'number' && edit === 0 ? part + 2 : part;
      });
      // Boxes keep equal members of a native Set or Map apart, as they were.
      const normal = (value) =>
        rebuilt(value, (part) => {
          if (typeof part === 'number') return [parity ? part % 2 : part];
          if (Array.isArray(part))
            return new Box(order ? new Set(part.map((item) => [item])) : part);
          if (!isRecord(part)) return part;
          return Object.fromEntries(
            Object.entries(part).filter(
              ([k, v]) => !(keys && k === 'at') && !(absent && v === undefined),
            ),
          );
        });
      const loose = byValueWith({
        ignoreKeys: keys ? ['at'] : [],
        ignoreUndefined: absent,
        ignoreOrder: order,
        replace: (v) => (parity && typeof v === 'number' ? v % 2 : v),
      });
      const before = hashCode([a, b]);
      const verdict = eql(normal(a), normal(b));
      expect(loose.equal(a, b)).toBe(verdict);
      if (verdict) expect(loose.hash(a)).toBe(loose.hash(b));
      expect(hashCode([a, b])).toBe(before);
    },
    1000,
  );
});

describe('object graphs', () => {
  const loose = byValueWith({
    ignoreKeys: ['at'],
    ignoreOrder: true,
    replace: (v) => (v instanceof Row ? { ...v } : v),
  });

  test('a cycle may pass through replaced objects', () => {
    const ring = (...ids) =>
      times(ids.length, (i) => instance(Row, { id: ids[i], at: i })).map((row, i, all) =>
        Object.assign(row, { next: all[(i + 1) % all.length] }),
      )[0];
    expectAnywhere(loose, ring(1), ring(1, 1, 1), true);
    expectAnywhere(loose, ring(1), ring(1, 2), false);
  });

  test('a cycle may pass through a set that uses it', () => {
    const loop = (id) => {
      const member = { id };
      return (member.owner = new EqSet([member], loose));
    };
    expect([
      eql(loop(1), loop(1)),
      eql(loop(1), loop(2)),
      hashCode(loop(1)) === hashCode(loop(1)),
    ]).toEqual([true, false, true]);
  });

  test('depth and sharing cost no more than they do in eql', () => {
    const tower = (leaf, at) =>
      times(BRIEF ? 100 : 10_000).reduce((inner) => ({ inner, again: inner, at }), leaf);
    expect([loose.equal(tower(1, 1), tower(1, 2)), loose.equal(tower(1), tower(2))]).toEqual([
      true,
      false,
    ]);
    expect(loose.hash(tower(1, 1))).toBe(loose.hash(tower(1, 2)));
  });

  test.each(Object.entries(MESHES))(
    '%s is deduplicated and compared in about linear time',
    (_, build) => {
      const run = (size, touch) => {
        const members = build(size, touch);
        expect([
          uniq(members, loose).length,
          loose.equal(members[0], build(size, touch)[0]),
        ]).toEqual([members.length, true]);
      };
      expect(growth(run, BRIEF ? 100 : 200)).toBeLessThan(ABOUT_LINEAR);
    },
  );
});

describe('a replace that returns undefined', () => {
  const customizer = byValueWith({ replace: (v) => (v instanceof Date ? +v : undefined) });

  test.each([[{ id: 1 }], [[1]], [new Set([1])], [new Map()], [new Box(1)], ['text']])(
    'for all that it does not handle is a TypeError on %p',
    (value) => {
      for (const use of [
        () => uniq([value], customizer),
        () => customizer.equal(new Date(), value),
      ])
        expectError(use, 'TypeError', /returned undefined for a whole .*Return the value itself/);
    },
  );

  test('for arrays alone is still an error at the top', () => {
    const { hash } = byValueWith({ replace: (v) => (Array.isArray(v) ? undefined : v) });
    expectError(() => hash([1]), 'TypeError', /whole Array/);
  });

  test('may blank a part, or one sort of value, and null is a result like any other', () => {
    const noMeta = byValueWith({ replace: (v) => (v?.isMeta ? undefined : v) });
    const noDates = byValueWith({ replace: (v) => (v instanceof Date ? undefined : v) });
    expect([
      noMeta.equal([{ isMeta: 1 }], [{ isMeta: 2 }]),
      noDates.equal(new Date(1), new Date(2)),
      customizer.equal(null, undefined),
      byValueWith({ replace: () => null }).equal([1], [2]),
    ]).toEqual([true, true, true, true]);
  });
});

test.each([
  ['ignoreKeys', ['at', 0, Symbol.for('at')], {}, 'an array of keys', { at: 1 }, { at: 2 }],
  ['ignoreUndefined', true, 1, 'true or false', { a: undefined }, {}],
  ['ignoreOrder', true, 'yes', 'true or false', [1, 2], [2, 1]],
  ['replace', (value) => typeof value, {}, 'a function', 1, 2],
  ['strict', true, null, 'true or false', new Set([[1], 2]), new Set([2, [1]])],
])('%s takes a good value, and names what a bad one should be', (name, good, bad, wanted, a, b) => {
  const { equal, hash } = byValueWith({ [name]: good });
  expect([equal(a, b), hash(a)]).toEqual([true, hash(b)]);
  const message = new RegExp(`'${name}' must be ${wanted}`);
  expectError(() => byValueWith({ [name]: bad }), 'TypeError', message);
});

test.each([
  ['arrays', (at) => [{ at }]],
  ['records', (at) => ({ inner: { at } })],
  ['Sets, in any order', (at) => new Set(at === 1 ? [{ at }, 0] : [0, { at }])],
  ['Maps, in any order', (at) => new Map([at, 3 - at].map((key) => [key, { at }]))],
])('an option reaches through %s', (_, make) => {
  const { equal, hash } = byValueWith({ ignoreKeys: ['at'] });
  expect([equal(make(1), make(2)), hash(make(1))]).toEqual([true, hash(make(2))]);
});

test.each([
  [{ list: [0, new WeakMap()] }, 'list[1]'],
  [{ byName: new Map([['first', new WeakMap()]]) }, 'byName.first'],
  [{ byObject: new Map([[new WeakMap(), 0]]) }, 'byObject'],
])('strict names the whole place in %p', (value, place) => {
  expect(() => byValueWith({ strict: true }).hash(value)).toThrow(`WeakMap at ${place} would`);
});

test('ignoreOrder reads an array by index, whatever properties it has', () => {
  const { equal } = byValueWith({ ignoreOrder: true });
  const stamped = (...items) => Object.assign(items, { at: 'noon' });
  expect([equal(stamped(1, 2), stamped(2, 1)), equal(stamped(1, 2), [2, 3])]).toEqual([
    true,
    false,
  ]);
});
