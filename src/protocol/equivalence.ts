import { eql, hashCode } from './eql';
import type { Kind } from './kind';
import { userHash } from './kinds/methods';
import { valueMember } from './kinds/unordered';
import { isObject, requireFunction, typeName } from './objects';
import { hashIdentity, sameValueZero } from './primitives';

/**
 * A rule for what counts as the same key. `equal` must be reflexive, symmetric and transitive,
 * and values that are `equal` must have the same `hash`.
 */
export interface Equivalence<in T> {
  /** Any number that is the same for equal values. It need not be well mixed. */
  hash(value: T): number;
  /** Whether `a` and `b` are the same key. */
  equal(a: T, b: T): boolean;
}

/** Compares with `eql` and `hashCode`. This is the default of every collection. */
export const byValue: Equivalence<unknown> = Object.freeze({ hash: hashCode, equal: eql });

/** Compares as a native `Map` or `Set` does: objects by identity, primitives by SameValueZero. */
export const byIdentity: Equivalence<unknown> = Object.freeze({
  hash: (value: unknown) => hashCode(isObject(value) ? hashIdentity(value) : value),
  equal: sameValueZero,
});

const projections = new WeakMap<object, Equivalence<never>>();

/**
 * Compares the results of `fn`, by value. The same `fn` always gives the same equivalence.
 *
 * @example
 * new EqSet(users, by((user) => user.email.toLowerCase()));
 */
export function by<T>(fn: (value: T) => unknown): Equivalence<T> {
  requireFunction(fn, 'The argument of by');
  let equivalence = projections.get(fn) as Equivalence<T> | undefined;
  if (equivalence === undefined) {
    equivalence = Object.freeze({
      hash: (value: T) => hashCode(fn(value)),
      equal: (a: T, b: T) => eql(fn(a), fn(b)),
    });
    projections.set(fn, equivalence);
  }
  return equivalence;
}

export function requireEquivalence(candidate: unknown): void {
  const { hash, equal } = (candidate ?? {}) as Partial<Equivalence<unknown>>;
  if (typeof hash === 'function' && typeof equal === 'function') return;
  throw new TypeError(
    `Expected an Equivalence, got ${typeName(candidate)}. ` +
      (typeof candidate === 'function'
        ? 'To compare what a function returns, pass by(fn).'
        : 'Pass byValue, byIdentity, by(fn), or an object with hash(value) and equal(a, b).'),
  );
}

/** An equivalence in the form that walks take. */
export function asKind(equivalence: Equivalence<unknown>): Kind<unknown> {
  if (equivalence === byValue) return valueMember;
  return {
    hash: (value) => userHash(equivalence.hash(value), equivalence, 'hash'),
    equal: (a, b) => Boolean(equivalence.equal(a, b)),
  };
}
