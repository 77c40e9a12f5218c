import assert from 'node:assert';
import { inspect } from 'node:util';
import { by, byIdentity, EqMap, EqSet, tally, uniq, uniqBy } from 'eql-collections';
import {
  expectAllDistinct,
  expectEqual,
  expectError,
  expectUnequal,
} from '../support/expectations';
import { Colliding, Point, times } from '../support/fixtures';

const folded = by((text) => text.toLowerCase());

test('get, getKey and intern give the stored equal', () => {
  const [stored, added] = [[1], [2]];
  const set = new EqSet([stored]);
  const map = new EqMap([[stored, 'a']]);
  for (const found of [set.get([1]), set.intern([1]), map.getKey([1])]) expect(found).toBe(stored);
  expect([set.get([2]), map.getKey([2]), map.has([2]), map.has([1])]).toEqual([
    undefined,
    undefined,
    false,
    true,
  ]);
  expect(set.intern(added)).toBe(added);
  expect([set.size, set.intern(-0)]).toEqual([2, 0]);
});

test('update stores and returns the result, hashing once', () => {
  const key = new Colliding(1);
  const hashCode = jest.spyOn(key, 'hashCode');
  const map = new EqMap();
  expect(times(2, () => map.update(key, (seen) => [seen]))).toEqual([[undefined], [[undefined]]]);
  expect(hashCode).toHaveBeenCalledTimes(2);
  expectError(() => map.update(key, 1), 'TypeError', /update must be a function, got number/);
});

test('a custom equivalence never sees -0, which is not what is stored', () => {
  const set = new EqSet(
    [-0],
    by((n) => 1 / n),
  );
  expect([set.has(0), set.has(-0), set.staleKeys()]).toEqual([true, true, []]);
});

test.each([31, 32, 16383, 16384])('strings of length %i are found', (length) => {
  const texts = () => times(20, (i) => String(i).padStart(length, 'x'));
  const set = new EqSet([...texts(), ...texts()]);
  expect([set.size, texts().every((text) => set.has(text))]).toEqual([20, true]);
});

describe('as values', () => {
  test('are equal by sort and contents, in any order', () => {
    expectEqual(new EqSet([[1], [2]]), new EqSet([[2], [1]]));
    expectEqual(
      new EqMap([
        [1, [2]],
        [3, 4],
      ]),
      new EqMap([
        [3, 4],
        [1, [2]],
      ]),
    );
    expectAllDistinct([
      () => new EqSet(),
      () => new EqMap(),
      () => new Set(),
      () => new EqSet([1]),
      () => new EqSet([2]),
      () => new EqMap([[1, 1]]),
      () => new EqMap([[1, 2]]),
      () => new EqMap([[2, 1]]),
    ]);
  });

  test('hash their keys under the equivalence', () => {
    expect(new EqSet(['a'], folded).hashCode()).not.toBe(new EqSet(['b'], folded).hashCode());
  });

  test('need the same equivalence, and use it for keys only', () => {
    expectUnequal(new EqSet([1]), new EqSet([1], byIdentity));
    expectUnequal(new EqSet([[1]], byIdentity), new EqSet([[1]], byIdentity));
    expectEqual(new EqSet(['a', 'b'], folded), new EqSet(['B', 'A'], folded));
    expectEqual(new EqMap([['a', [1]]], folded), new EqMap([['A', [1]]], folded));
    expectUnequal(new EqMap([['a', 'x']], folded), new EqMap([['a', 'X']], folded));
  });

  test.each([(n) => new EqSet([n]), (n) => new EqMap([[0, n]])])('have the methods: %p', (make) => {
    expect([make(1), make(2), null, {}].map((other) => make(1).eql(other))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect([make(1), make(2)].map((other) => other.hashCode() === make(1).hashCode())).toEqual([
      true,
      false,
    ]);
  });
});

describe('printing', () => {
  test('inspect shows contents as it does for native ones', () => {
    expect(inspect(new EqSet([new Point(1, 2), 'a']))).toBe(
      "EqSet(2) { Point { x: 1, y: 2 }, 'a' }",
    );
    expect(inspect(new EqMap([[[1], 'a']]))).toBe("EqMap(1) { [ 1 ] => 'a' }");
    expect(inspect(new (class Tags extends EqSet {})())).toBe('Tags(0) {}');
    expect(inspect([new EqSet([1])], { depth: 0 })).toBe('[ [EqSet] ]');
  });

  test('inspect marks cycles, and shows changes', () => {
    const map = new EqMap();
    expect(inspect(map.set(1, map), { depth: null })).toBe(
      '<ref *1> EqMap(1) { 1 => [Circular *1] }',
    );
    expect(inspect(map.set(1, 2))).toBe('EqMap(1) { 1 => 2 }');
    map.clear();
    expect(inspect(map)).toBe('EqMap(0) {}');
  });

  test('JSON has values or entries', () => {
    const map = new EqMap([
      [0, 0],
      [[1], 2],
    ]);
    map.delete(0);
    expect(JSON.stringify([new EqSet([[1]]), map])).toBe('[[[1]],[[[1],2]]]');
  });
});

describe.each([
  ['EqSet', (items) => new EqSet(items)],
  ['EqMap keys', (items) => new EqMap(items.map((item) => [item, 0]))],
  ['EqMap values', (items) => new EqMap(items.entries())],
])('with no set-up, runners tell %s apart', (_, make) => {
  test.each([1, 50])('at size %i', (size) => {
    const build = (last) => make([...times(size - 1, (i) => new Point(i, 0)), last]);
    expect(build([1])).toEqual(build([1]));
    expect(build([1])).toStrictEqual(build([1]));
    assert.deepStrictEqual(build([1]), build([1]));
    expect(build([1])).not.toEqual(build([2]));
    expect(() => assert.deepStrictEqual(build('mine'), build('yours'))).toThrow(/mine/);
  });
});

describe('uniq, uniqBy and tally', () => {
  test('keep first occurrences in order, from any iterable', () => {
    const items = [[2], [1], [2], -0, 0];
    expect(uniq(items.values())).toEqual([[2], [1], -0]);
    expect(uniq(items)[0]).toBe(items[0]);
    expect([...tally(items.values())]).toEqual([
      [[2], 2],
      [[1], 1],
      [0, 2],
    ]);
  });

  test('take an equivalence', () => {
    expect(uniq('aAb', folded)).toEqual(['a', 'b']);
    expect(tally('aAb', folded).get('A')).toBe(2);
  });

  test('uniqBy calls its function once an item', () => {
    const length = jest.fn((text) => [text.length]);
    expect(uniqBy(['a', 'b', 'cc'], length)).toEqual(['a', 'cc']);
    expect(length.mock.calls).toEqual([['a'], ['b'], ['cc']]);
    expectError(() => uniqBy([], 'length'), 'TypeError', /uniqBy must be a function, got string/);
  });
});
