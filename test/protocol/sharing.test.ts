import { byValue, byValueWith, compare, eql, explain, hashCode } from 'eql-collections';
import { Box, bury, Colliding, Fields, PrivateBox, times } from '../support/fixtures';
import { readCounter } from '../support/graphs';
import { SMALL_SCRATCH, USERS } from '../support/scratch';

describe('a costly part that is shared is read a few times, not once for each holder', () => {
  describe.each([
    ['long text', () => 'a'.repeat(5000)],
    ['bytes', () => new Uint8Array(5000)],
    ['many items', () => times(500)],
  ])('%s', (_, bulk) => {
    test.each([
      ['alone', () => ({})],
      ['beside a hand-written value', () => ({ key: new Fields(1) })],
    ])('%s', (_, more) => {
      const counter = readCounter();
      const holders = () => Array(2000).fill(counter.touch({ ...more(), bulk: bulk() }));
      expect([eql(holders(), holders()), typeof hashCode(holders())]).toEqual([true, 'number']);
      expect(counter.reads).toBeLessThan(200);
    });
  });
});

test.each([
  ['a long string', () => 'x'.repeat(20_000)],
  ['a long buffer', () => new Uint8Array(20_000)],
])('%s in a shared object is read once', (_, make) => {
  let reads = 0;
  const many = () => {
    const content = make();
    return Array(300).fill(
      Object.defineProperty({}, 'content', { enumerable: true, get: () => (reads++, content) }),
    );
  };
  hashCode(many());
  eql(many(), many());
  expect(reads).toBeLessThan(10);
});

describe('a shared method whose own reads cannot be seen is not called for each holder', () => {
  const inRows = (row) => (config) => times(20_000, () => row(config));
  const CALLS = [
    (a, b) => eql(a, b),
    (a, b) => hashCode(a) === hashCode(b),
    (a, b) => byValueWith({ ignoreKeys: ['at'] }).equal(a, b),
    (a, b) => byValueWith({ ignoreUndefined: true }).equal(a, b),
    (a, b) => byValueWith({ replace: (value) => value }).equal(a, b),
    (a, b) => compare(a, b) === 0,
    (a, b) => new Box(a).subsumes(new Box(b)),
    (a, b) => explain(a, b) === undefined,
  ];

  test.each([
    ...[0, 1, 2, 5, 13].map((n) => [`rows of ${n} more`, inRows((part) => [part, ...times(n)])]),
    ['private fields', inRows((part) => new PrivateBox(part))],
    ['rows after a large part', (part) => [times(100_000, (i) => [i]), inRows((p) => [p])(part)]],
    [
      "getters that return what the rows' owner holds",
      (part) => ({
        part,
        rows: times(20_000, () => ({
          get part() {
            return part;
          },
        })),
      }),
    ],
    ['a deep value', (part) => bury(Array(20_000).fill(part), 50)],
  ])('in %s', (_, hold) => {
    let calls = 0;
    const opaque = () => ({ hashCode: () => (calls++, 0), eql: () => (calls++, true) });
    for (const call of CALLS) {
      calls = 0;
      expect(call(hold(opaque()), hold(opaque()))).toBe(true);
      expect(calls).toBeLessThan(200);
    }
  });
});

describe.each(Object.entries(USERS))('one long call may meet a scratch object in %s', (_, user) => {
  test.each(Object.entries(SMALL_SCRATCH))('if that is %s', (_, sort) => {
    const make = user(sort);
    const list = (last) => times(1500, (i) => make(i < 1499 ? 0 : last));
    for (const { hash, equal } of [byValue, byValueWith({})]) {
      expect([equal(list(1), list(1)), equal(list(1), list(2))]).toEqual([true, false]);
      expect(new Set([1, 1, 2].map((last) => hash(list(last)))).size).toBe(2);
    }
  });
});

test('a held value is asked again about a scratch one, on either side', () => {
  const [held, scratch] = times(2, () => new Colliding(0));
  const stored = times(3000, () => ({ id: held }));
  const filling = (last) =>
    times(3000, (i) => ({
      get id() {
        return Object.assign(scratch, { id: i < 2999 ? 0 : last });
      },
    }));
  const verdicts = (last) => [eql(stored, filling(last)), eql(filling(last), stored)];
  expect([...verdicts(0), ...verdicts(1)]).toEqual([true, true, false, false]);
});

describe.each([
  ['deep enough to be tracked', 20, 0],
  ['too deep for recursion', 50, 0],
  ['costly enough to be remembered', 0, 100],
  ['both', 20, 100],
  ['too deep for recursion, and costly', 50, 100],
])('among parts that are %s', (_, depth, padding) => {
  const part = (id) => [...times(padding), new Colliding(id)];
  const compare = (...sides) => eql(...sides.map((side) => bury(new Map([[0, side]]), depth)));
  const parts = () => [1, 2, 1, 2].map(part);

  test('a pair that failed inside a set is still unequal outside it', () => {
    const [a1, a2, b1, b2] = parts();
    expect(compare([new Set([a1, a2]), a1], [new Set([b2, b1]), b2])).toBe(false);
    expect(compare([new Set([a1, a2]), a1], [new Set([b2, b1]), b1])).toBe(true);
  });

  test('two equal pairs say nothing about each other', () => {
    const [a1, a2, b1, b2] = parts();
    expect(compare([a1, a2, a1], [b1, b2, b2])).toBe(false);
  });
});

test('rows that are paired off by hash stop asking a method that their owner holds', () => {
  let calls = 0;
  const load = (ids) => {
    const part = { hashCode: () => (calls++, 0), eql: () => (calls++, true) };
    const rows = ids.map((id) => ({
      id,
      get part() {
        return part;
      },
    }));
    return { part, rows: new Set(rows) };
  };
  expect(eql(load(times(20_000)), load(times(20_000).reverse()))).toBe(true);
  expect(calls).toBeLessThan(2000);
});
