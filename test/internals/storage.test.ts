import { EqMap, EqSet } from 'eql-collections';
import { matcherFor } from '../../src/collections/matcher';
import { NativeIndex } from '../../src/collections/native-index';
import { DELETED, Table } from '../../src/collections/table';
import { times } from '../support/fixtures';

function tableOf(size) {
  const table = new Table(matcherFor(), true);
  for (let i = 0; i < size; i++) table.setValueAt(table.insert(i), { i });
  return table;
}

test('a table has room for its entries, and no more than eight times as much', () => {
  for (const size of [8, 9, 17, 65, 257, 16_385, 65_537]) {
    expect(tableOf(size).keys.length).toBeGreaterThanOrEqual(size);
    expect(tableOf(size).keys.length).toBeLessThanOrEqual(8 * size);
  }
});

test('steady turnover keeps the arrays, and lets go of what has left', () => {
  const table = tableOf(20);
  const { keys, values } = table;
  for (let i = 20; i < 200; i++) {
    table.delete(i - 20);
    table.setValueAt(table.insert(i), { i });
    const held = [keys.filter((key) => key !== DELETED), values.filter(Boolean)];
    expect(held.map(({ length }) => length)).toEqual([20, 20]);
  }
  expect(table.keys).toBe(keys);
});

test('a deleted key is not offered to the equivalence again', () => {
  const equal = jest.fn(Object.is);
  for (const size of [3, 30]) {
    const set = new EqSet(times(size), { hash: (key) => key, equal });
    set.delete(1);
    equal.mockClear();
    expect([set.has(1), equal.mock.calls]).toEqual([false, []]);
  }
});

test('an iterator that outlives several rebuilds goes on with the next entry', () => {
  const map = new EqMap(times(20, (i) => [i, i]));
  const keys = map.keys();
  const seen = times(150, (i) => {
    const { value } = keys.next();
    map.delete(i);
    map.set(i + 20, 0);
    return value;
  });
  expect(seen).toEqual(times(150));
});

test('a native index finds only what it holds', () => {
  const index = new NativeIndex();
  ['a', 'b'].forEach((key, position) => index.add(key, position));
  index.delete('a');
  expect(['a', 'b', 'c'].map((key) => index.find(key))).toEqual([-1, 1, -1]);
});
