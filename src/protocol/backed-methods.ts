import { type Equatable, isEquatable } from './base/equatable';
import { unmix } from './base/mix';
import { defineHidden, isObject } from './base/objects';
import { equalAny, hashAny } from './engine';
import { detached } from './graph/ambient';
import type { Kind } from './kinds/kind';
import { backedKind, BACKING, METHOD_SEED } from './kinds/methods';

/** Not ours where a method is overridden, and calls ours as `super`. Its parts then stand for it. */
function backingOf({ hashCode, eql }: Partial<Equatable>): Kind | undefined {
  return backedKind(hashCode, eql);
}

/**
 * The body of a `hashCode()` method. The result is unmixed because a caller that goes through the
 * method, say by way of a spy, mixes it, and must end with what `kind` gives directly.
 */
export function hashAs(kind: Kind, value: object): number {
  return unmix(
    METHOD_SEED,
    hashAny(backingOf(value) === kind ? value : detached(kind.partsOf!, value)),
  );
}

/** The body of an `eql()` method. */
export function equalAs(kind: Kind, value: object, other: unknown): boolean {
  if (!isObject(other) || !kind.matches!(value, other)) return false;
  const mine = backingOf(value);
  const theirs = backingOf(other);
  // A subclass with an equality of its own decides in both directions.
  if (mine === kind)
    return theirs === kind
      ? equalAny(value, other)
      : isEquatable(other) && Boolean(other.eql(value));
  if (theirs !== undefined && theirs !== kind && theirs !== mine) return false;
  return equalAny(detached(kind.partsOf!, value), detached(kind.partsOf!, other));
}

/** Declares that these methods only call `hashAs` and `equalAs`, so that the engine may skip them. */
export function backMethods({ eql, hashCode }: Equatable, kind: Kind): void {
  kind.methods = { eql, hashCode };
  defineHidden(hashCode, BACKING, kind);
}
