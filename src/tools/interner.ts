import { type Matcher, matcherFor, NATIVE } from '../collections/matcher';
import { Table } from '../collections/table';
import { isObject } from '../protocol/base/objects';
import { sameValueZero } from '../protocol/base/primitives';
import type { Equivalence } from '../protocol/equivalence';

interface Entry {
  readonly reference: WeakRef<object>;
  readonly hash: number;
}

/** Looks for a value among entries. One whose value has been collected matches nothing. */
function throughEntries(values: Matcher): Matcher {
  return {
    equivalence: values.equivalence,
    hash: (value) => values.hash(value),
    equal(entry, value) {
      const stored = (entry as Entry).reference.deref();
      return stored !== undefined && values.equal(stored, value);
    },
  };
}

/**
 * Makes a function that gives one canonical object for each value: the first that it was given, for
 * as long as something else holds that. `===` and native collections then work by value. Primitives
 * come back as they are. An interned object must not change.
 *
 * @example
 * const intern = interner();
 * intern([1, 2]) === intern([1, 2]); // true
 */
export function interner<T = unknown>(equivalence?: Equivalence<T>): <V extends T>(value: V) => V {
  const table = new Table<Entry, never>(throughEntries(matcherFor(equivalence)), false);
  const registry = new FinalizationRegistry<Entry>((entry) =>
    table.removeAt(table.find(entry, entry.hash, { equal: sameValueZero })),
  );
  return (value) => {
    if (!isObject(value)) return value;
    const hash = table.hash(value);
    if (hash === NATIVE) return value;
    const position = table.find(value, hash);
    // What `deref` has returned once stays alive until the current job ends.
    if (position >= 0) return table.keyAt(position).reference.deref() as typeof value;
    const entry = { reference: new WeakRef(value), hash };
    table.append(entry, hash);
    registry.register(value, entry);
    return value;
  };
}
