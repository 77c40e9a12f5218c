import type { Equatable } from './base/equatable';
import { isObject, requireFunction, typeName } from './base/objects';
import { hashIdentity, sameValueZero } from './base/primitives';
import { eql, hashCode } from './engine';
import { userHash } from './kinds/methods';

/**
 * A rule for what counts as the same key. `equal` must be reflexive, symmetric and transitive,
 * and values that are `equal` must have the same `hash`. `IsGeneric` is for the library's own: their
 * `equal` is generic, as `eql` is, so that a function that takes it does not infer `unknown`.
 */
export interface Equivalence<in T, IsGeneric extends boolean = false> {
  /** Any number that is the same for equal values. It need not be well mixed. */
  hash(value: T): number;
  /** Whether `a` and `b` are the same key. */
  equal: IsGeneric extends true
    ? <A extends T>(a: A, b: T) => boolean
    : { equal(a: T, b: T): boolean }['equal'];
}

/** Compares with `eql` and `hashCode`. This is the default of every collection. */
export const byValue: Equivalence<unknown, true> = Object.freeze({ hash: hashCode, equal: eql });

/** Compares as a native `Map` or `Set` does: objects by identity, primitives by SameValueZero. */
export const byIdentity: Equivalence<unknown, true> = Object.freeze({
  hash: (value: unknown) => hashCode(isObject(value) ? hashIdentity(value) : value),
  equal: sameValueZero,
});

export interface Projection {
  (value: unknown): unknown;
  /**
   * Makes a projection whose results share what their values share, so that one walk knows those parts
   * again. Absent where projecting runs a callback, which might change them.
   */
  shared?(): Projection;
}

const equivalences = new WeakMap<object, Equivalence<unknown>>();
const projections = new WeakMap<object, Projection>();

/** Compares what `project` gives. Tables and walks read those results directly. */
export function projecting(project: Projection): Equivalence<unknown> {
  const equivalence = Object.freeze({
    hash: (value: unknown) => hashCode(project(value)),
    equal: (a: unknown, b: unknown) => eql(project(a), project(b)),
  });
  projections.set(equivalence, project);
  return equivalence;
}

/** The function behind an equivalence that `projecting` made. */
export function projectionOf(equivalence: object): Projection | undefined {
  return projections.get(equivalence);
}

/**
 * Compares the results of `fn`, by value. The same `fn` always gives the same equivalence.
 *
 * @example
 * new EqSet(users, by((user) => user.email.toLowerCase()));
 */
export function by<T>(fn: (value: T) => unknown): Equivalence<T> {
  requireFunction(fn, 'The argument of by');
  if (!equivalences.has(fn)) equivalences.set(fn, projecting(fn as Projection));
  return equivalences.get(fn)!;
}

export function isEquivalence(candidate: unknown): boolean {
  const { hash, equal } = (candidate ?? {}) as Partial<Equivalence<unknown>>;
  return typeof hash === 'function' && typeof equal === 'function';
}

export function requireEquivalence(candidate: unknown): void {
  if (isEquivalence(candidate)) return;
  const fix =
    typeof candidate === 'function'
      ? 'To compare what a function returns, pass by(fn).'
      : Object.keys(Object(candidate)).some((key) => /^(ignore|replace|strict)/.test(key))
        ? 'These look like options, so pass byValueWith(options).'
        : 'Pass byValue, byIdentity, by(fn), or an object with hash(value) and equal(a, b).';
  throw new TypeError(`Expected an Equivalence, got ${typeName(candidate)}. ${fix}`);
}

/** A key that asks an equivalence, as a hand-written value would ask its own methods. */
class EquivalenceKey implements Equatable {
  readonly #key: unknown;
  readonly #equivalence: Equivalence<unknown>;

  constructor(key: unknown, equivalence: Equivalence<unknown>) {
    this.#key = key;
    this.#equivalence = equivalence;
  }

  hashCode(): number {
    return userHash(this.#equivalence.hash(this.#key), this.#equivalence, 'hash');
  }

  eql(other: unknown): boolean {
    return this.#equivalence.equal(this.#key, (other as EquivalenceKey).#key);
  }
}

/** Turns keys into parts that are `eql` exactly when the keys are equivalent. */
export function partMaker(equivalence: Equivalence<unknown>): Projection {
  const project = projectionOf(equivalence);
  return (
    project?.shared?.() ??
    project ??
    ((key) =>
      equivalence === byValue || (equivalence === byIdentity && !isObject(key))
        ? key
        : new EquivalenceKey(key, equivalence))
  );
}
