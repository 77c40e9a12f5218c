// Chooses the path for a call: the walk of the hand-written method that made it, or else the direct
// path and, if that gives up, a new walk.
import { attempt } from './direct/budget';
import { equalOfKind } from './direct/equal';
import { hashOfKind } from './direct/hash';
import { ambient } from './graph/ambient';
import { EqualWalk } from './graph/equal-walk';
import { HashWalk } from './graph/hash-walk';
import { kindOf, sharedKind } from './kinds/classify';
import type { Kind } from './kinds/kind';

/** Only while no walk is ambient. */
export function hashAlone(value: object, kind: Kind = kindOf(value)): number {
  if (kind.handWritten) return HashWalk.byHand(value);
  return attempt(hashOfKind, value, kind) ?? new HashWalk().hash(value);
}

/** Only while no walk is ambient. */
export function equalAlone(a: object, b: object): boolean {
  const kind = sharedKind(a, b);
  if (kind === undefined) return false;
  if (kind.handWritten) return EqualWalk.byHand(kind, a, b);
  return attempt(equalOfKind, a, b, kind) ?? new EqualWalk().equal(a, b);
}

// These two spell out `detached`, as each call is on the stack once for every nested method.

export function hashAny(value: object): number {
  const { walk } = ambient;
  if (walk === undefined) return hashAlone(value);
  ambient.walk = undefined;
  try {
    return walk instanceof HashWalk ? walk.join(value) : hashAlone(value);
  } finally {
    ambient.walk = walk;
  }
}

export function equalAny(a: object, b: object): boolean {
  const { walk } = ambient;
  if (walk === undefined) return equalAlone(a, b);
  ambient.walk = undefined;
  try {
    return walk instanceof EqualWalk ? walk.equal(a, b) : equalAlone(a, b);
  } finally {
    ambient.walk = walk;
  }
}
