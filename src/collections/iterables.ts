import { type Fields, isObject, isPlainObject, typeName } from '../protocol/base/objects';
import { isEquivalence } from '../protocol/equivalence';

/** The method of `Object` that lists a plain object as the caller needs it. */
type Lister = 'values' | 'entries';

function fixFor(value: unknown, lister: Lister): string {
  if (isObject(value)) {
    if (typeof (value as Fields).then === 'function') return 'Await it first.';
    if (Symbol.asyncIterator in value) return 'Collect its items first, with for await.';
    if (isPlainObject(value)) return `For a plain object, pass Object.${lister}(object).`;
  }
  return 'Pass an array, a Set or the like.';
}

/** Returns `items`, or throws in place of the engine, whose message would name our variables. */
export function requireIterable<T>(items: Iterable<T>, lister: Lister = 'values'): Iterable<T> {
  // Asking first spares an iterable a read that the standard does not make.
  if (isObject(items) && Symbol.iterator in items) return items;
  if (typeof items?.[Symbol.iterator] === 'function') return items;
  throw new TypeError(
    isEquivalence(items)
      ? 'Expected the contents, got an Equivalence. It goes after them, as in new EqSet([], equivalence).'
      : `Expected an iterable, got ${typeName(items)}. ${fixFor(items, lister)}`,
  );
}
