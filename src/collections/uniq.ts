import { type Equivalence, notEquivalence } from '../protocol/equivalence';
import { requireFunction } from '../protocol/base/objects';
import { EqMap } from './eq-map';
import { matcherFor } from './matcher';
import { Table } from './table';

function isNew<T>(seen: Table<T, never>, key: T): boolean {
  const size = seen.size;
  return seen.insert(key) === size;
}

/**
 * A new array of the first occurrence of each value, in order. One pass, linear time.
 *
 * @example
 * uniq([{ id: 1 }, { id: 2 }, { id: 1 }]); // [{ id: 1 }, { id: 2 }]
 */
export function uniq<T>(items: Iterable<T>, equivalence?: Equivalence<T>): T[] {
  const seen = new Table<T, never>(matcherFor(equivalence), false);
  const firsts: T[] = [];
  for (const item of notEquivalence(items)) if (isNew(seen, item)) firsts.push(item);
  return firsts;
}

/**
 * A new array of the first item for each result of `fn`, compared by value. Calls `fn` once an item.
 *
 * @example
 * uniqBy(places, (place) => [place.country, place.region]);
 */
export function uniqBy<T>(items: Iterable<T>, fn: (item: T) => unknown): T[] {
  requireFunction(fn, 'The callback of uniqBy');
  const seen = new Table<unknown, never>(matcherFor(), false);
  const firsts: T[] = [];
  for (const item of items) if (isNew(seen, fn(item))) firsts.push(item);
  return firsts;
}

function increment(count = 0): number {
  return count + 1;
}

/**
 * How often each value occurs, in order of first occurrence.
 *
 * @example
 * tally([[0, 0], [1, 1], [0, 0]]).get([0, 0]); // 2
 */
export function tally<T>(items: Iterable<T>, equivalence?: Equivalence<T>): EqMap<T, number> {
  const counts = new EqMap<T, number>(null, equivalence);
  for (const item of notEquivalence(items)) counts.update(item, increment);
  return counts;
}
