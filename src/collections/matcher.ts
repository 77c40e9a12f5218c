import { mix, newSeed } from '../protocol/base/mix';
import { isObject } from '../protocol/base/objects';
import { hashPrimitive, sameValueZero } from '../protocol/base/primitives';
import { attempt } from '../protocol/direct/budget';
import { tupleRoutine } from '../protocol/direct/tuples';
import { equalAlone, hashAlone } from '../protocol/engine';
import { hashCode } from '../protocol/eql';
import {
  byIdentity,
  byValue,
  type Equivalence,
  projectionOf,
  requireEquivalence,
} from '../protocol/equivalence';
import { ambient, detached } from '../protocol/graph/ambient';
import { kindOf } from '../protocol/kinds/classify';
import type { Routine } from '../protocol/kinds/kind';
import { userHash } from '../protocol/kinds/methods';
import { arrayKind, identityKind } from '../protocol/kinds/plain';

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

// A closure in a method would be allocated on every call, so these stand apart.

function hashDetached(matcher: Matcher, key: unknown): number {
  return detached(() => matcher.hash(key));
}

function equalDetached(matcher: Matcher, stored: unknown, key: unknown): boolean {
  return detached(() => matcher.equal(stored, key));
}

class ValueMatcher implements Matcher {
  /** The routine that fitted the last key. Most tables hold one sort, and it declines any other. */
  #guess: Routine | undefined;

  get equivalence(): Equivalence<unknown> {
    return byValue;
  }

  hash(key: unknown): number {
    if (!isObject(key)) return hashPrimitiveKey(key);
    if (ambient.walk !== undefined) return hashDetached(this, key);
    const hash = this.#guess === undefined ? undefined : attempt(this.#guess.hash, key);
    return hash === undefined ? this.#hashAfresh(key) : hash >>> 2;
  }

  equal(stored: unknown, key: unknown): boolean {
    if (!isObject(key) || !isObject(stored) || key === stored) return sameValueZero(key, stored);
    if (ambient.walk !== undefined) return equalDetached(this, stored, key);
    const equal = this.#guess === undefined ? undefined : attempt(this.#guess.equal, key, stored);
    return equal ?? equalAlone(key, stored);
  }

  #hashAfresh(key: object): number {
    const kind = kindOf(key);
    if (kind === identityKind) return NATIVE;
    this.#guess = kind === arrayKind ? tupleRoutine(key as unknown[]) : kind.guarded;
    return hashAlone(key, kind) >>> 2;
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
  /** For `by(fn)`: `fn`, whose results get all the shortcuts that keys get. */
  readonly #project: ((key: unknown) => unknown) | undefined;
  readonly #results = new ValueMatcher();

  constructor(equivalence: Equivalence<unknown>) {
    requireEquivalence(equivalence);
    this.equivalence = equivalence;
    this.#project = projectionOf(equivalence);
  }

  hash(key: unknown): number {
    if (ambient.walk !== undefined) return hashDetached(this, key);
    const { equivalence } = this;
    const project = this.#project;
    if (!project) return tableHash(userHash(equivalence.hash(canonical(key)), equivalence, 'hash'));
    const result = project(canonical(key));
    const hash = this.#results.hash(result);
    return hash === NATIVE ? hashCode(result) >>> 2 : hash;
  }

  equal(stored: unknown, key: unknown): boolean {
    if (key === stored) return true;
    if (ambient.walk !== undefined) return equalDetached(this, stored, key);
    const project = this.#project;
    return project
      ? this.#results.equal(project(stored), project(canonical(key)))
      : Boolean(this.equivalence.equal(canonical(key), stored));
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
