import { inspect } from 'node:util';
import { EqMap, EqSet } from 'eql-collections';
import { Point } from '../support/fixtures';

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

test('a key that was stored several times is shown each time', () => {
  const scratch = [0];
  const set = new EqSet();
  const map = new EqMap();
  for (scratch[0] of [1, 2, 3]) {
    set.add(scratch);
    map.set(scratch, scratch[0]);
  }
  expect(inspect(set)).toBe('EqSet(3) { [ 3 ], [ 3 ], [ 3 ] }');
  expect(inspect(map)).toBe('EqMap(3) { [ 3 ] => 1, [ 3 ] => 2, [ 3 ] => 3 }');
});
