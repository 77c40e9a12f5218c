import { kindOf } from '../protocol/classify';
import { byIdentity, byValue, type Equivalence, requireEquivalence } from '../protocol/equivalence';
import { identityKind } from '../protocol/kinds/builtins';
import { userHash } from '../protocol/kinds/methods';
import { mix, newSeed } from '../protocol/mix';
import { isObject } from '../protocol/objects';
import { hashPrimitive, sameValueZero } from '../protocol/primitives';
import { FUEL, Site } from '../protocol/quick/site';
import { comparing } from '../protocol/walk/equal-walk';
import { hashing } from '../protocol/walk/hash-walk';

/** In place of a hash: the key equals only what is `===` to it, and the engine finds it faster. */
export const NATIVE = -1;

/**
 * An equivalence as a table uses it. It never joins a walk in progress, whose provisional answers
 * must not decide what a table stores.
 */
export interface Matcher {
  readonly equivalence: Equivalence<unknown>;
  /** 30 bits, which every engine holds unboxed, or `NATIVE`. */
  hash(key: unknown): number;
  equal(stored: unknown, key: unknown): boolean;
}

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

class ValueMatcher implements Matcher {
  readonly #site = new Site();

  get equivalence(): Equivalence<unknown> {
    return byValue;
  }

  // The common case stands alone, so that it is small enough for engines to inline.
  hash(key: unknown): number {
    if (typeof key !== 'object' || key === null) return this.#hashOther(key);
    const hash = this.#site.shape.hash(key, FUEL);
    return typeof hash === 'number' ? hash >>> 2 : this.#hashOther(key, hash);
  }

  equal(stored: unknown, key: unknown): boolean {
    return key !== stored && isObject(key) && isObject(stored)
      ? this.#site.equal(key, stored)
      : sameValueZero(key, stored);
  }

  #hashOther(key: unknown, attempt?: null): number {
    if (!isObject(key)) return hashPrimitiveKey(key);
    const kind = kindOf(key);
    return kind === identityKind ? NATIVE : this.#site.hashAs(kind, key, attempt) >>> 2;
  }
}

const identityMatcher: Matcher = {
  equivalence: byIdentity,
  hash: (key) => (isObject(key) ? NATIVE : hashPrimitiveKey(key)),
  equal: sameValueZero,
};

/** A user's equivalence never sees `-0`, since that is not what gets stored. */
class CustomMatcher implements Matcher {
  readonly equivalence: Equivalence<unknown>;

  constructor(equivalence: Equivalence<unknown>) {
    requireEquivalence(equivalence);
    this.equivalence = equivalence;
  }

  hash(key: unknown): number {
    const outer = hashing.walk;
    hashing.walk = undefined;
    try {
      return tableHash(userHash(this.equivalence.hash(canonical(key)), this.equivalence, 'hash'));
    } finally {
      hashing.walk = outer;
    }
  }

  equal(stored: unknown, key: unknown): boolean {
    const outer = comparing.walk;
    comparing.walk = undefined;
    try {
      return key === stored || Boolean(this.equivalence.equal(canonical(key), stored));
    } finally {
      comparing.walk = outer;
    }
  }
}

/** `-0` is stored as `0`, as in native collections. */
export function canonical<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

export function matcherFor(equivalence: Equivalence<never> = byValue): Matcher {
  if (equivalence === byValue) return new ValueMatcher();
  if (equivalence === byIdentity) return identityMatcher;
  return new CustomMatcher(equivalence as Equivalence<unknown>);
}
