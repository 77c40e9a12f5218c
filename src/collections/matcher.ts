import { mix, newSeed } from '../protocol/base/mix';
import { isObject } from '../protocol/base/objects';
import { hashPrimitive, sameValueZero } from '../protocol/base/primitives';
import { detached, equalKeys, hashCode, hashKey, type InlineCache } from '../protocol/engine';
import {
  byIdentity,
  byValue,
  type Equivalence,
  projectionOf,
  requireEquivalence,
} from '../protocol/equivalence';
import type { Meter } from '../protocol/kinds/kind';
import { userHash } from '../protocol/kinds/methods';

/** In place of a hash: the key equals only what is `===` to it, and the engine finds it faster. */
export const NATIVE = -1;

/**
 * An equivalence as a table uses it. It never joins a walk in progress, whose provisional answers
 * must not decide what a table stores.
 */
export interface Matcher {
  readonly equivalence: Equivalence<unknown>;
  /** Is given the work of each call that walks a key. */
  readonly meter?: Meter;
  /** Whether `equal` may say no where it is not sure. See `Comparer`. */
  readonly isCautious?: boolean;
  /** 30 bits, which every engine holds unboxed, or `NATIVE`. */
  hash(key: unknown): number;
  equal(stored: unknown, key: unknown): boolean;
}

export type KeyRoutines = Pick<Matcher, 'hash' | 'equal'>;

/** Engines cache a string's hash, which beats reading a long one again. */
const MIN_NATIVE_LENGTH = 32;
/** V8 hashes a longer string by its length alone. */
const MAX_NATIVE_LENGTH = 16383;

const SEED = newSeed();

function tableHash(word: number): number {
  return mix(SEED, word) >>> 2;
}

function hashPrimitiveKey(key: unknown): number {
  if (typeof key === 'number' && (key | 0) === key) return tableHash(key);
  return typeof key === 'string' &&
    key.length >= MIN_NATIVE_LENGTH &&
    key.length <= MAX_NATIVE_LENGTH
    ? NATIVE
    : tableHash(hashPrimitive(key));
}

export class ValueMatcher implements Matcher, InlineCache {
  shortcut: InlineCache['shortcut'];
  work = 0;
  readonly isCautious: boolean;

  constructor(isCautious: boolean = false) {
    this.isCautious = isCautious;
  }

  get meter(): Meter {
    return this;
  }

  get equivalence(): Equivalence<unknown> {
    return byValue;
  }

  hash(key: unknown): number {
    if (!isObject(key)) return hashPrimitiveKey(key);
    const hash = hashKey(key, this);
    return hash === undefined ? NATIVE : hash >>> 2;
  }

  equal(stored: unknown, key: unknown): boolean {
    return key !== stored && isObject(key) && isObject(stored)
      ? equalKeys(key, stored, this)
      : sameValueZero(key, stored);
  }
}

const identityMatcher: Matcher = {
  equivalence: byIdentity,
  hash: (key) => (isObject(key) ? NATIVE : hashPrimitiveKey(key)),
  equal: sameValueZero,
};

/** A user's equivalence never sees `-0`, since that is not what gets stored. */
function customMatcher(equivalence: Equivalence<unknown>): Matcher {
  requireEquivalence(equivalence);
  // The results of `by(fn)` get all the shortcuts that keys get.
  const project = projectionOf(equivalence);
  const results = new ValueMatcher();
  const hash = (key: unknown): number => {
    if (!project) return tableHash(userHash(equivalence.hash(key), equivalence, 'hash'));
    const result = project(key);
    const word = results.hash(result);
    return word === NATIVE ? hashCode(result) >>> 2 : word;
  };
  const equal = (stored: unknown, key: unknown): boolean =>
    project
      ? results.equal(project(stored), project(key))
      : Boolean(equivalence.equal(key, stored));
  return {
    equivalence,
    meter: results,
    hash: (key) => detached(hash, canonical(key)),
    equal: (stored, key) => key === stored || detached(equal, stored, canonical(key)),
  };
}

/** `-0` is stored as `0`, as in native collections. */
export function canonical<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

export function matcherFor(equivalence: Equivalence<never> = byValue): Matcher {
  if (equivalence === byValue) return new ValueMatcher();
  if (equivalence === byIdentity) return identityMatcher;
  return customMatcher(equivalence as Equivalence<unknown>);
}
