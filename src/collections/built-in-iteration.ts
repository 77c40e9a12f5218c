// A generator or an overridden method may change a part between two keys. Built-in ones cannot.
import type { Fields } from '../protocol/base/objects';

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

export function runsNoUserCode(items: Iterable<unknown>): boolean {
  return /^(Array |Map |Set |Eq)Iterator$/.test(
    String((items as object as Fields)[Symbol.toStringTag]),
  )
    ? !Object.hasOwn(items, 'next')
    : isBuiltinMethod(items[Symbol.iterator]);
}
