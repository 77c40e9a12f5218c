// Chooses the path for a call: the walk of the hand-written method that made it, or else the direct
// path and, if that gives up, a new walk.
import { attempt } from './direct/budget';
import { equalObjects } from './direct/equal';
import { hashObject } from './direct/hash';
import { ambient } from './graph/ambient';
import { EqualWalk } from './graph/equal-walk';
import { HashWalk } from './graph/hash-walk';

/** Only while no walk is ambient. */
export function hashAlone(value: object): number {
  return attempt(hashObject, value) ?? new HashWalk().hash(value);
}

/** Only while no walk is ambient. */
export function equalAlone(a: object, b: object): boolean {
  return attempt(equalObjects, a, b) ?? new EqualWalk().equal(a, b);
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
