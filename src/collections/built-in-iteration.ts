// A generator or an overridden method may change a part between two keys. Built-in ones cannot.
import { type Fields, getterFor, isObject } from '../protocol/base/objects';

/** The methods of `EqSet` and `EqMap`, as they were before anyone could replace them. */
export const ownMethods = new WeakSet<object>();

/** Whether `method` is one of ours, or iterates a native collection of any realm. */
export function isBuiltinMethod(method: object): boolean {
  return (
    ownMethods.has(method) ||
    /^function (keys|values|entries)\(\) {\s*\[native/.test(
      Function.prototype.toString.call(method),
    )
  );
}

export function isBuiltinIterator(items: Iterable<unknown>): boolean {
  return /^(Array |Map |Set |Eq)Iterator$/.test(
    String((items as object as Fields)[Symbol.toStringTag]),
  );
}

export function runsNoUserCode(items: Iterable<unknown>): boolean {
  return isBuiltinIterator(items)
    ? !Object.hasOwn(items, 'next')
    : isBuiltinMethod(items[Symbol.iterator]);
}

/** Goes through a collection that `runsNoUserCode` once more. An iterator cannot be, so gives nothing. */
export function* listAhead(items: Iterable<unknown>): Generator<unknown> {
  if (!isBuiltinIterator(items)) yield* items;
}

/** As `listAhead`, for the keys of entries. It reads no value. */
export function* listKeysAhead(entries: Iterable<unknown>): Generator<unknown> {
  for (const entry of listAhead(entries))
    yield isObject(entry) && !getterFor(entry, 0) ? (entry as Fields)[0] : undefined;
}
