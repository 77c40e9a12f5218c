import { BACKING, type Backing } from './classify';
import type { Equatable } from './equatable';
import type { Kind } from './kind';
import { METHOD_SEED } from './kinds/methods';
import { unmix } from './mix';
import { defineHidden, isObject } from './objects';
import { FUEL, shapeOf } from './quick/site';
import { comparing, EqualWalk } from './walk/equal-walk';
import { hashing, HashWalk } from './walk/hash-walk';

/**
 * The body of a `hashCode()` method. The result is unmixed because a caller that goes through the
 * method, say by way of a spy, mixes it, and must end with what `kind` gives directly.
 */
export function hashAs(kind: Kind, value: object): number {
  const hash = hashing.walk
    ? hashing.walk.step(kind, value)
    : (shapeOf(kind, value).hash(value, FUEL) ?? new HashWalk().whole(kind, value));
  return unmix(METHOD_SEED, hash);
}

/** The body of an `eql()` method. `kind.equal` must accept any object as its second argument. */
export function equalAs(kind: Kind, value: object, other: unknown): boolean {
  if (!isObject(other)) return false;
  return comparing.walk
    ? comparing.walk.step(kind, value, other)
    : (shapeOf(kind, value).equal(value, other, FUEL) ?? EqualWalk.run(kind, value, other));
}

/** Declares that these methods only call `hashAs` and `equalAs`, so that walks may skip them. */
export function backMethods({ eql, hashCode }: Equatable, kind: Kind): void {
  defineHidden(hashCode, BACKING, { kind, eql, hashCode } satisfies Backing);
}
