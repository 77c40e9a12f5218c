// The `eql()` and `hashCode()` methods of equalizer objects and collections. The engine skips them
// and asks the kind, unless a subclass overrides one. A `super` call then compares the parts.
import { type Equatable, isEquatable, refuseHiddenMethods } from './base/equatable';
import { unmix } from './base/mix';
import { defineHidden, isObject } from './base/objects';
import { detached, eql, hashCode, wordOf } from './engine';
import type { Composite } from './kinds/kind';
import { KIND, libraryKind, METHOD_SEED } from './kinds/methods';

function libraryKindOf(value: Partial<Equatable>): Composite | undefined {
  return libraryKind(value.hashCode, value.eql);
}

/**
 * The body of a `hashCode()` method. The result is unmixed because a caller that goes through the
 * method, say by way of a spy, mixes it, and must end with what `kind` gives directly.
 */
export function hashCodeMethod(kind: Composite, value: object): number {
  const hash = hashCode(libraryKindOf(value) === kind ? value : detached(kind.partsOf, value));
  return unmix(METHOD_SEED, wordOf(hash));
}

/** The body of an `eql()` method. */
export function eqlMethod(kind: Composite, value: object, other: unknown): boolean {
  if (!isObject(other) || !kind.matches(value, other)) return false;
  const mine = libraryKindOf(value);
  const theirs = libraryKindOf(other);
  if (theirs === undefined && !isEquatable(other)) refuseHiddenMethods(other);
  // A subclass with an equality of its own decides in both directions.
  if (mine === kind)
    return theirs === kind ? eql(value, other) : isEquatable(other) && Boolean(other.eql(value));
  if (theirs !== undefined && theirs !== kind && theirs !== mine) return false;
  return eql(detached(kind.partsOf, value), detached(kind.partsOf, other));
}

/** Declares that these methods only call `hashCodeMethod` and `eqlMethod`, so that the engine may skip them. */
export function registerMethods({ eql, hashCode }: Equatable, kind: Composite): void {
  kind.methods = { eql, hashCode };
  defineHidden(hashCode, KIND, kind);
}
