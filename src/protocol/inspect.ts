import { defineHidden } from './base/objects';

/** The hook that Node, Deno and Bun call to print an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

let standIns: WeakMap<object, object> | undefined;

/**
 * An inspect hook that returns an object has it printed in its place, with the caller's depth and
 * colours. Printers spot cycles by identity, so an owner keeps its stand-in while `refresh` returns
 * it. Stand-ins are dropped soon after, as they would keep old contents alive.
 */
export function standIn<T extends object>(owner: object, refresh: (previous?: T) => T): T {
  if (standIns === undefined) {
    standIns = new WeakMap();
    void Promise.resolve().then(() => (standIns = undefined));
  }
  const current = refresh(standIns.get(owner) as T | undefined);
  standIns.set(owner, current);
  return current;
}

/** An empty `base` that printers introduce as `name`. */
export function named<T extends object>(name: string, base: new () => T): T {
  // Bun prints the name that a class was born with.
  const type = { [name]: class extends (base as new () => object) {} }[name];
  defineHidden(type.prototype, Symbol.toStringTag, name);
  return new type() as T;
}
