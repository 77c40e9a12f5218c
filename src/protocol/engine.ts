// The way into the walks. A call joins the walk of the hand-written method that made it, if there
// is one. Nothing else joins: getters, readers and tables always start afresh.
import { mix, newSeed, unmix } from './base/mix';
import { isObject } from './base/objects';
import { hashIdentity, hashPrimitive, sameValueZero } from './base/primitives';
import type { Site } from './codegen/layout';
import { kindAt } from './codegen/sites';
import { countPart, CYCLIC, type Hash, type Meter } from './kinds/kind';
import { identityKind } from './kinds/leaf';
import { ambient } from './walks/ambient';
import { EqualWalk } from './walks/equal-walk';
import { HashWalk } from './walks/hash-walk';

/** Calls `action` as if no walk were in progress. */
export function detached<A, B, C, T>(action: (a: A, b: B, c: C) => T, a?: A, b?: B, c?: C): T {
  const { walk } = ambient;
  ambient.walk = undefined;
  try {
    return action(a as A, b as B, c as C);
  } finally {
    ambient.walk = walk;
  }
}

// Making a walk costs as much as hashing a small key, so one that stayed small is used again. A call
// takes it away while it runs, as a getter may start another.
const spare: { hashWalk: HashWalk | undefined; equalWalk: EqualWalk | undefined } = {
  hashWalk: new HashWalk(),
  equalWalk: new EqualWalk(),
};

/** What a table keeps between calls. Its `work` is that of the last one. */
export interface InlineCache extends Site, Meter {
  /** Known hashes of objects that never change, which spare the reading of keys that hold them. */
  readonly remembered?: WeakMap<object, number> | undefined;
  /** See `Comparer`. */
  readonly isCautious?: boolean;
  /** Told the hash of each key, unless it is cyclic, and how many parts that took. */
  onHashed?(hash: number | undefined, work: number): void;
}

/** The hash of a table's key, or `undefined` if it goes by identity. */
export function hashKey(key: object, cache: InlineCache, isRetry?: boolean): number | undefined {
  if (ambient.walk !== undefined) return detached(hashKey, key, cache);
  const walk = spare.hashWalk ?? new HashWalk();
  spare.hashWalk = undefined;
  try {
    walk.remembered = cache.remembered;
    walk.ancestry.note(key, 0);
    const hash = cache.shortcut?.hash(key, walk, 1) ?? hashByKind(key, cache, walk);
    const whole = hash === CYCLIC ? walk.unroller.hash(key) : hash;
    if (walk.methods.isOutdated && !isRetry) return hashKey(key, cache, true);
    cache.onHashed?.(hash === CYCLIC ? undefined : hash, walk.work);
    return whole;
  } finally {
    cache.work = walk.work;
    spare.hashWalk = walk.reset() ? walk : new HashWalk();
  }
}

function hashByKind(key: object, cache: InlineCache, walk: HashWalk): Hash | undefined {
  const kind = kindAt(cache, key);
  return kind === identityKind ? undefined : walk.hashAs(kind, key, 0);
}

/** Compares a table's keys. A walk's provisional answers must not decide what a table stores. */
export function equalKeys(a: object, b: object, cache: InlineCache): boolean {
  if (ambient.walk !== undefined) return detached(equalKeys, a, b, cache);
  const walk = spare.equalWalk ?? new EqualWalk();
  spare.equalWalk = undefined;
  try {
    walk.isCautious = cache.isCautious === true;
    walk.note(a, b, 0);
    return cache.shortcut?.equal(a, b, walk, 1) ?? walk.equalObjects(a, b, 0);
  } finally {
    cache.work = walk.work;
    spare.equalWalk = walk.reset() ? walk : new EqualWalk();
  }
}

const FINAL = newSeed();
const lastHashed: InlineCache = { shortcut: undefined, work: 0 };
/** Only hashing finds shortcuts, so this never has one. */
const lastCompared: InlineCache = { shortcut: undefined, work: 0 };

/** A word may be a bare integer. Twice, as users may take any few bits of the result. */
function finish(word: number): number {
  return mix(FINAL, mix(FINAL, word));
}

/** The word that a walk gave for the value whose `hashCode` is `hash`. */
export function wordOf(hash: number): number {
  return unmix(FINAL, unmix(FINAL, hash));
}

// These two spell out `detached` and the walks' first step, as each is on the call stack once for
// every nested method.

/**
 * Whether two values are equal by value. Objects with `eql()` and `hashCode()` decide for
 * themselves. Arrays, plain objects, maps, sets, dates and other standard data compare by
 * contents, cycles included. Primitives compare as in a native `Set`, and all else by identity.
 *
 * @example
 * eql({ at: [1, NaN] }, { at: [1, NaN] }); // true
 */
export function eql<A>(a: A, b: unknown): boolean {
  const { walk } = ambient;
  if (walk) countPart(walk, a);
  if (a === b || !isObject(a) || !isObject(b)) return sameValueZero(a, b);
  if (!(walk instanceof EqualWalk)) return equalKeys(a, b, lastCompared);
  ambient.walk = undefined;
  try {
    const depth = walk.methodDepth;
    return walk.isSmall(depth) ? walk.equalObjects(a, b, depth) : walk.track(a, b, depth);
  } finally {
    ambient.walk = walk;
  }
}

/**
 * A signed 32-bit hash that is the same for values that are `eql`. It is seeded anew in each
 * process, so never store it.
 *
 * @example
 * hashCode([5, 'EUR']) === hashCode([5, 'EUR']); // true
 */
export function hashCode(value: unknown): number {
  const { walk } = ambient;
  if (walk) countPart(walk, value);
  if (!isObject(value)) return finish(hashPrimitive(value));
  if (!(walk instanceof HashWalk)) return finish(hashKey(value, lastHashed) ?? hashIdentity(value));
  ambient.walk = undefined;
  try {
    const depth = walk.methodDepth;
    const word = walk.isSmall(depth) ? walk.hash(value, depth) : walk.track(value, depth);
    return finish(word === CYCLIC ? walk.methods.answerCyclic(value) : word);
  } finally {
    ambient.walk = walk;
  }
}
