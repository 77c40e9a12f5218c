import { byValueWith, EqMap, EqSet, eql, hashCode } from 'eql-collections';
import Immutable, { List } from 'immutable';
import { expectAllDistinct } from '../support/expectations';
import { Box, bury, Point, times, Wrapper } from '../support/fixtures';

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

test('it compares the valueOf() of its items, where an array does not', () => {
  class Money extends Point {
    valueOf() {
      return this.x;
    }
  }
  const [euros, dollars] = ['EUR', 'USD'].map((currency) => [new Money(5, currency)]);
  expect([eql(List(euros), List(dollars)), eql(euros, dollars)]).toEqual([true, false]);
});

class Entity extends Wrapper {
  equals(other) {
    return this.eql(other);
  }
}

describe.each([
  ['an equalizer object', (parent, id) => new Point(id, parent)],
  ['a record', (parent, id) => new Box({ id, parent })],
  ['a hand-written value', (parent, id) => new Entity([id, parent])],
])('a List, which caches its hash, holding %s with a back pointer', (_, child) => {
  function list(id = 1) {
    const parent = { children: [] };
    parent.children.push(child(parent, id));
    return List(parent.children);
  }
  const looped = (selected) => {
    const key = { self: null, selected };
    return (key.self = key);
  };
  const places = [(v) => v, (selected) => ({ selected }), (v) => bury(v, 50), looped];

  test('is found again, wherever it is in a key', () => {
    for (const hold of [...places, (v) => new Wrapper(v), (v) => List([new Box(v)])]) {
      const key = hold(list());
      const set = new EqSet([key]);
      expect([set.has(key), set.has(hold(list())), set.has(hold(list(2)))]).toEqual([
        true,
        true,
        false,
      ]);
    }
  });

  test('merges with an equal one that was hashed first', () => {
    for (const hold of places) {
      const hashed = list();
      hashed.hashCode();
      expect(new EqSet([hold(list()), hold(hashed)]).size).toBe(1);
    }
  });

  test('keeps a hash that tells it from others', () => {
    const lists = times(20, list);
    hashCode(lists);
    expect(new Set(lists.map((each) => each.hashCode())).size).toBe(20);
  });
});

test('a List on the cycle itself is found again', () => {
  const parent = {};
  const leaf = new Point(1, parent);
  parent.children = List([leaf]);
  expect(new EqSet([leaf]).has(leaf)).toBe(true);
});

test.each([{ ignoreUndefined: true }, { replace: (value) => value }])(
  'one long call under %p asks a Map that its rows share a few times',
  (options) => {
    const { equal, hash } = byValueWith(options);
    const [a, b] = times(2, () => {
      const config = Immutable.Map(times(50, (i) => [i, i]));
      jest.spyOn(config, 'equals');
      jest.spyOn(config, 'hashCode');
      return times(20_000, (id) => ({ id, config }));
    });
    expect([equal(a, b), hash(a) === hash(b)]).toEqual([true, true]);
    const calls = [a, b].flatMap(([{ config }]) => [
      ...config.equals.mock.calls,
      ...config.hashCode.mock.calls,
    ]);
    expect(calls.length).toBeLessThan(200);
  },
);
