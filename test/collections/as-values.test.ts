import assert from 'node:assert';
import { by, byIdentity, EqMap, EqSet } from 'eql-collections';
import { expectAllDistinct, expectEqual, expectUnequal } from '../support/expectations';
import { Point, times } from '../support/fixtures';

const folded = by((text) => text.toLowerCase());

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

test.each([5, 50])('a set of %i with gaps equals one without', (size) => {
  const set = new EqSet(times(size));
  set.delete(1);
  expectEqual(set, new EqSet(times(size).toSpliced(1, 1)));
});

test('toJSON leaves out what was deleted', () => {
  const [set, map] = [new EqSet([1, 2, 3]), new EqMap([1, 2, 3].entries())];
  set.delete(2);
  map.delete(1);
  expect(JSON.stringify([set, map])).toBe('[[1,3],[[0,1],[2,3]]]');
});

test('sets compare by what their members are now, not by what they were when added', () => {
  const member = [1];
  const changed = new EqSet([member]);
  member[0] = 2;
  expectEqual(changed, new EqSet([[2]]));
});
