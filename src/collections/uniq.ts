import { byValue, type Equivalence } from '../protocol/equivalence';
import { requireFunction } from '../protocol/base/objects';
import { Batch } from './batch';
import { runsNoUserCode } from './built-in-iteration';
import { EqMap } from './eq-map';
import { MAP_TABLE } from './holder';
import { requireIterable } from './iterables';
import { matcherFor } from './matcher';
import { isDocument, Sieve } from './sieve';
import { Table } from './table';

/** Sifting starts if there is a document among this many items at the top. */
const SIFTING_TRIES = 8;

/**
 * A new array of the first occurrence of each value, in order. One pass, linear time.
 *
 * @example
 * uniq([{ id: 1 }, { id: 2 }, { id: 1 }]); // [{ id: 1 }, { id: 2 }]
 */
export function uniq<T>(items: Iterable<T>, equivalence?: Equivalence<T>): T[] {
  const seen = new Table<T, never>(matcherFor(equivalence), false);
  const firsts: T[] = [];
  const batch = new Batch(seen.matcher, requireIterable(items));
  const maySift = seen.matcher.equivalence === byValue && runsNoUserCode(items);
  let triesLeft = maySift ? SIFTING_TRIES : 0;
  let sieve: Sieve | undefined;
  for (const item of items) {
    if (!sieve && triesLeft-- > 0 && isDocument(item)) {
      sieve = new Sieve(seen, batch, items);
      for (const first of firsts) sieve.isNew(first);
    }
    if (sieve?.isNew(item) ?? seen.insertIfNew(item, batch)) firsts.push(item);
  }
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
  for (const item of requireIterable(items)) if (seen.insertIfNew(fn(item))) firsts.push(item);
  return firsts;
}

/**
 * How often each value occurs, in order of first occurrence.
 *
 * @example
 * tally([[0, 0], [1, 1], [0, 0]]).get([0, 0]); // 2
 */
export function tally<T>(items: Iterable<T>, equivalence?: Equivalence<T>): EqMap<T, number> {
  const counts = new EqMap<T, number>(null, equivalence);
  const table = counts[MAP_TABLE];
  const batch = new Batch(table.matcher, items);
  for (const item of requireIterable(items)) {
    const position = table.insert(item, batch);
    table.setValueAt(position, (table.valueAt(position) ?? 0) + 1);
  }
  return counts;
}
