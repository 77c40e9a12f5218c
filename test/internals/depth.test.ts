import { kindOf } from '../../src/protocol/kinds/classify';
import { entryOf } from '../../src/protocol/kinds/parts';
import {
  checkDepth,
  GETTER_CHECK_DEPTH,
  GETTER_DEPTH_COST,
  MAX_DEPTH,
} from '../../src/protocol/walks/limits';
import { depthOf } from '../../src/protocol/walks/walk';

describe('depth', () => {
  const costOf = (value, depth) => depthOf(kindOf(value).partsOf(value), depth) - depth;
  const kept = {};
  const withGetter = (get) => Object.defineProperty({ id: 1 }, 'next', { enumerable: true, get });

  test('only a getter that makes up objects counts for more, and only far down', () => {
    const madeUp = withGetter(() => ({}));
    const values = [madeUp, withGetter(() => kept), { next: {} }, [{}], entryOf([1, 2])];
    expect(values.map((value) => costOf(value, GETTER_CHECK_DEPTH + 1))).toEqual([
      GETTER_DEPTH_COST,
      1,
      1,
      1,
      0,
    ]);
    expect(costOf(madeUp, GETTER_CHECK_DEPTH)).toBe(1);
  });

  test('the error says which limit was passed', () => {
    expect(() => checkDepth(MAX_DEPTH, MAX_DEPTH)).not.toThrow();
    expect(() => checkDepth(2 * MAX_DEPTH, MAX_DEPTH)).toThrow(/1000000 objects along any walk\./);
    expect(() => checkDepth(2000, 1000)).toThrow(/1000 objects .* through hand-written methods\./);
  });
});
