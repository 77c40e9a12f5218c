import { eql, hashCode } from 'eql-collections';
import { bury, Colliding, Fields, times } from '../support/fixtures';
import { readCounter } from '../support/graphs';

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

test('a shared method whose own reads cannot be seen is not called for each holder', () => {
  let calls = 0;
  const opaque = () => ({ hashCode: () => (calls++, 0), eql: () => (calls++, true) });
  for (const width of [0, 1, 2, 5, 13]) {
    const rows = (config) => times(20_000, () => [config, ...times(width)]);
    calls = 0;
    expect([eql(rows(opaque()), rows(opaque())), typeof hashCode(rows(opaque()))]).toEqual([
      true,
      'number',
    ]);
    expect(calls).toBeLessThan(200);
  }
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
