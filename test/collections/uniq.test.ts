import { by, tally, uniq, uniqBy } from 'eql-collections';
import { expectError } from '../support/expectations';

const folded = by((text) => text.toLowerCase());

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
