import { EqMap, EqSet } from 'eql-collections';
import { expectError } from '../support/expectations';
import { times } from '../support/fixtures';

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) {
    for (const key of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[key]);
  }
  return value;
}

const add = (collection, key) => (collection.add ?? collection.set).call(collection, key, key);

describe.each([1, 8, 40])('a deeply frozen collection of %d', (size) => {
  test.each([
    ['clear', (collection) => collection.clear()],
    ['delete', (collection) => collection.delete(0)],
    ['add', (collection) => add(collection, -1)],
    ['rehash', (collection) => collection.rehash()],
  ])('stays whole when %s fails', (_, change) => {
    for (const collection of [new EqSet(), new EqMap()]) {
      for (const key of times(size)) add(collection, key);
      expectError(() => change(deepFreeze(collection)), 'TypeError');
      expect([collection.size, [...collection.keys()]]).toEqual([size, times(size)]);
      expect(times(size + 1, (i) => collection.has(i - 1))).toEqual([
        false,
        ...Array(size).fill(true),
      ]);
      expect(add(collection.clone(), -1).size).toBe(size + 1);
    }
  });
});
