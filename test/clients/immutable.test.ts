import { EqMap, EqSet } from 'eql-collections';
import Immutable from 'immutable';
import { expectAllDistinct } from '../support/expectations';
import { Point, times } from '../support/fixtures';

test('our objects are keys of its collections', () => {
  const map = Immutable.Map(times(100, (i) => [new Point(i, [i]), i]));
  expect([map.get(new Point(42, [42])), map.get(new Point(42, [0]))]).toEqual([42, undefined]);
});

test('its comparison of a parent and a subclass is symmetric', () => {
  const [parent, child] = [new Point(1, 2), new (class extends Point {})(1, 2)];
  expect([Immutable.is(parent, child), Immutable.is(child, parent)]).toEqual([false, false]);
});

test('its objects are keys of ours', () => {
  const Pair = Immutable.Record({ a: 0, b: 0 });
  expectAllDistinct([
    () => Immutable.List([new Point(1, 2)]),
    () => Immutable.List([new Point(2, 1)]),
    () => Immutable.Map({ a: 1 }),
    () => Pair({ a: 1 }),
    () => [new Point(1, 2)],
  ]);
  expect(new EqMap([[Immutable.Set([1, 2]), 'found']]).get(Immutable.Set([2, 1]))).toBe('found');
  expect(new EqSet([1]).union(Immutable.Set([1, 2])).size).toBe(2);
});
