import { by, byIdentity, byValue, byValueWith, differences, EqSet } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Box, bury, Colliding, forAll, times } from '../support/fixtures';
import { ABOUT_LINEAR, GRAPHS, growth } from '../support/graphs';
import { EACH_OPTION, referenceDifferences } from '../support/reference-differences';

const keyOf = (row) => row.sku;
const line = (sku, qty = 1) => ({ sku, qty });
const lines = (skus) => [...skus].map((sku) => line(sku));
const told = (a, b, equivalence = undefined) =>
  differences(a, b, { keyOf, equivalence }).map(({ type, path }) => `${type} ${path.join('.')}`);

/** After this, the search opens pairs without asking whether they are equal. */
const spent = (side) => new Box([...times(200), side]);

test('rows pair by their keys, which stand in the path', () => {
  const before = { lines: lines('abc') };
  const after = { lines: [line('new'), line('a'), line('b', 2)] };
  expect(differences(before, after, { keyOf })).toStrictEqual([
    {
      type: 'changed',
      path: ['lines', 'b', 'qty'],
      left: 1,
      right: 2,
      message: "lines[key 'b'].qty: the values differ: 1 and 2.",
    },
    {
      type: 'removed',
      path: ['lines', 'c'],
      left: line('c'),
      right: undefined,
      message: "lines[key 'c']: the row is on the left only: { sku: 'c', qty: 1 }.",
    },
    {
      type: 'added',
      path: ['lines', 'new'],
      left: undefined,
      right: line('new'),
      message: "lines[key 'new']: the row is on the right only: { sku: 'new', qty: 1 }.",
    },
  ]);
});

test('another order is one more change, with the whole arrays', () => {
  const [a, b] = [lines('abc'), lines('dba')];
  for (const equivalence of [byValue, byValueWith({})]) {
    expect(told({ a }, { a: b }, equivalence)).toEqual(['removed a.c', 'added a.d', 'changed a']);
    const last = differences(a, b, { keyOf, equivalence }).at(-1);
    expect(last.left === a && last.right === b).toBe(true);
    expect(last.message).toBe(
      "The rows are in another order: key 'a' is before key 'b' on the left, and after it on the right.",
    );
  }
});

test.each([
  [5, 900, 'key 5 is before key 6'],
  [900, 5, 'key 899 is before key 900'],
])(
  'a row that moves from %i to %i is named, whatever neighbours have swapped',
  (from, to, text) => {
    const ids = times(1000);
    const moved = [1, 0, ...ids.slice(2)].toSpliced(from, 1).toSpliced(to, 0, from);
    const [{ message }] = differences(lines(ids), lines(moved), { keyOf });
    expect(message).toContain(text);
  },
);

test('a message tells a key from an index', () => {
  const places = (...rest) =>
    differences([line(0, 1), ...rest], [line(0, 2), ...rest], { keyOf }).map(
      ({ path, message }) => [path, message.split(':')[0]],
    );
  expect(places()).toEqual([[[0, 'qty'], '[key 0].qty']]);
  expect(places({})).toEqual([[[0, 'qty'], '[0].qty']]);
});

test('lists go by index unless every item has a key, and an empty one has', () => {
  expect(told(lines('a'), [line('a', 2), {}])).toEqual(['changed 0.qty', 'added 1']);
  expect(told([null, line('a')], [line('a')])).toEqual(['changed 0', 'removed 1']);
  expect(told([], lines('a'))).toEqual(['added a']);
});

test('null is a key, so rows with no id yet leave the pairing on', () => {
  const after = [line(undefined), line('a', 2)];
  const found = differences(lines('a'), after, { keyOf: (row) => row.sku ?? null });
  expect(found.map(({ path }) => path)).toEqual([['a', 'qty'], [null]]);
});

test('rows with a repeated key pair in order, or equal ones first where order does not count', () => {
  const [a, b] = [
    [1, 2],
    [2, 3],
  ].map((all) => all.map((qty) => line('a', qty)));
  const values = (...sides) =>
    differences(...sides, { keyOf }).map(({ left, right }) => [left, right]);
  expect(values(a, b)).toEqual([
    [1, 2],
    [2, 3],
  ]);
  expect(values(new Set(a), new Set(b))).toEqual([[1, 3]]);
});

test('keyOf gets objects from before replace, and nothing that is left out', () => {
  const load = (qty) => ({ rows: [line('a', qty)], tags: [qty], secrets: [line('s', qty)] });
  const [a, b] = [load(1), load(2)];
  const asked = [];
  const equivalence = byValueWith({
    ignoreKeys: ['secrets'],
    replace: (value) => (value?.sku ? { qty: value.qty } : value),
  });
  const found = differences(a, b, {
    keyOf: (...args) => (asked.push(...args), 'key'),
    equivalence,
  });
  expect(found.map(({ path }) => path.join())).toEqual(['rows,key,qty', 'tags,0']);
  expect(asked).toEqual([a.rows[0], b.rows[0]]);
});

test('a message prints no part of a row that is left out', () => {
  const equivalence = byValueWith({ ignoreKeys: ['qty'] });
  for (const hold of [(rows) => rows, (rows) => new EqSet(rows, equivalence)]) {
    const [{ message }] = differences(hold([]), hold(lines('a')), { keyOf, equivalence });
    expect(message).toBe("[key 'a']: the row is on the right only: { sku: 'a' }.");
  }
});

test.each([
  ['an array', {}, lines('ab'), lines('cd')],
  [
    'an array in any order',
    { ignoreOrder: true },
    [line('a', 1), line('b', 2)],
    [line('a', 2), line('b', 1)],
  ],
  ['a set', {}, new Set(lines('ab')), new Set(lines('cd'))],
])('%s that is the same but for its ignored keys gives nothing', (_, options, a, b) => {
  const equivalence = byValueWith({ ...options, ignoreKeys: ['sku'] });
  expect(told(a, b, equivalence)).toEqual([]);
  expect(told({ first: spent(0), rows: a }, { first: spent(1), rows: b }, equivalence)).toEqual([
    'changed first.content.200',
  ]);
});

test('lists with one hash are still compared', () => {
  const [a, b] = [0, 1].map((side) => [spent(side), new Set([line('a', new Colliding(side))])]);
  expect(told(a, b)).toEqual(['changed 0.content.200', 'changed 1.a.qty']);
});

describe("an EqSet's rows go by its own equivalence", () => {
  const [a, b] = [1, 2].map((n) => [
    { sku: 'a', qty: n, seen: n },
    { sku: 'b', qty: 0, seen: n },
  ]);
  const under = (equivalence) => [a, b].map((rows) => new EqSet(rows, equivalence));

  test('which is followed into them if it is byValueWith', () => {
    expect(told(...under(byValueWith({ ignoreKeys: ['seen'] })))).toEqual(['changed a.qty']);
  });

  test('and any other gives the whole rows', () => {
    expect(differences(...under(by(({ sku, qty }) => [sku, qty])), { keyOf })).toStrictEqual([
      {
        type: 'changed',
        path: ['a'],
        left: a[0],
        right: b[0],
        message: "[key 'a']: the rows differ under their set's equivalence.",
      },
    ]);
    expect(told(...under(byIdentity))).toEqual(['changed a', 'changed b']);
  });
});

test('rows that point back, under other rules, repeat nothing', () => {
  const [a, b] = ['abc', 'bad'].map((skus) => {
    const order = {};
    return Object.assign(order, { lines: lines(skus).map((row) => ({ ...row, order })) });
  });
  const equivalence = byValueWith({ ignorePaths: ['lines[*].note'] });
  const found = differences(a, b, { keyOf: (row) => [row.sku], equivalence });
  expect(found.map(({ type, path }) => `${type} ${path}`)).toEqual([
    'removed lines,c',
    'added lines,d',
    'changed lines',
  ]);
});

describe('the options', () => {
  test.each([
    [{ keyOf, depth: 1 }, /unknown option 'depth'/],
    [{ keyof: keyOf }, /unknown option 'keyof'/],
    [{ keyOf, ignoreKeys: [] }, /'ignoreKeys'.*pass byValueWith/],
    [{ keyOf: 'sku' }, /'keyOf' must be a function, got string/],
    [{ keyOf: null }, /'keyOf' must be a function, got null/],
    [{ equivalence: byValue, ignoreKeys: [] }, /'ignoreKeys'.*pass byValueWith/],
    [{ keyOf, equivalence: 1 }, /Expected an Equivalence/],
    [{ hash: () => 0 }, /Expected an Equivalence/],
  ])('%p are refused, even for equal values', (options, message) => {
    expectError(() => differences(1, 1, options), 'TypeError', message);
  });

  test.each([
    [{}, ['0.sku', '0.qty']],
    [{ keyOf: undefined }, ['0.sku', '0.qty']],
    [{ equivalence: byValueWith({ ignoreKeys: ['qty'] }) }, ['0.sku']],
  ])('may leave keyOf out, as %p do', (options, paths) => {
    const found = differences([line('a', 1)], [line('b', 2)], options);
    expect(found.map(({ path }) => path.join('.'))).toEqual(paths);
  });

  test('are not taken from an equivalence that has a keyOf', () => {
    expect(differences(1, 2, { hash: () => 0, equal: () => true, keyOf })).toEqual([]);
  });
});

test.each(EACH_OPTION)('with %s the list is that of a simple reference', (_, options) => {
  const equivalence = options ? byValueWith(options) : byValue;
  const HOLDERS = [
    (rows) => rows,
    (rows) => new Set(rows),
    (rows) => new EqSet(rows),
    (rows) => new Box(rows),
  ];
  // The key is in a field that some of the options leave out.
  const keyOf = ({ at }) => (at === 3 ? undefined : [new Colliding(at)]);
  const listOf = (b) =>
    fc.array(
      fc.record({ at: fc.constantFrom(0, 1, 2, 0, 1, 2, 3), b }, { noNullPrototype: true }),
      { maxLength: 3 },
    );
  const leaves = fc.constantFrom(0, 1, 'a', undefined);
  const rows = listOf(fc.oneof(leaves, listOf(leaves)));
  const holders = fc.constantFrom(...HOLDERS);
  const picks = fc.option(fc.array(fc.nat(5), { maxLength: 4 }), { freq: 3 });
  forAll(
    [rows, rows, picks, fc.nat(1), holders, fc.boolean()],
    (rows, others, picks, shift, hold, isAsked) => {
      const picked = (picks?.flatMap((i) => [...rows, ...others][i] ?? []) ?? rows).map((row) => ({
        ...row,
        at: row.at ^ shift,
      }));
      const [left, right] = [rows, picked].map((all, side) => ({
        first: isAsked ? 0 : spent(side),
        a: hold(JSON.parse(JSON.stringify(all))),
      }));
      const found = differences(left, right, { keyOf, equivalence });
      expect(found.map(({ type, path, left, right }) => [type, path, left, right])).toEqual(
        referenceDifferences(left, right, { ...options, keyOf }),
      );
      const areSame = equivalence.equal({ a: left.a }, { a: right.a });
      expect(found.every(({ path }) => path[0] !== 'a')).toBe(areSame);
    },
    500,
  );
});

describe.each([
  ['byValue', byValue],
  ['byValueWith', byValueWith({ ignoreKeys: ['at'] })],
])('under %s the cost is in proportion to the values', (_, equivalence) => {
  function expectLinear(load) {
    const options = { keyOf: (row) => row.id ?? row.sku, equivalence };
    const run = (size, touch) => {
      const found = differences(load(size, touch, 0), load(size, touch, 1), options);
      expect(found.length).toBeGreaterThan(0);
    };
    expect(growth(run, 100)).toBeLessThan(ABOUT_LINEAR);
  }

  test.each(Object.entries(GRAPHS))('for %s with one change', (_, build) => {
    expectLinear((size, touch, side) => {
      const nodes = build(size, touch);
      nodes[size - 1].mark = side;
      return nodes;
    });
  });

  test.each([
    ['the same order', () => 0],
    ['another order', (side) => side],
  ])('for lists in %s, whose rows differ after one large part', (_, shift) => {
    expectLinear((size, touch, side) => {
      // So far down, a comparison that fails forgets that the large part is equal.
      const large = times(size, () => touch({}));
      // The cycle keeps the difference out of the hash.
      const end = (own = { large, side }) => bury(Object.assign(own, { own }), 40);
      const list = (id) => [
        { id, deep: end() },
        { id: -1 - shift(side) },
        { id: -2 + shift(side) },
      ];
      return times(size, list);
    });
  });
});
