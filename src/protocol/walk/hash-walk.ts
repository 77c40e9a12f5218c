import { kindOf } from '../classify';
import type { Hasher, Kind } from '../kind';
import { newSeed } from '../mix';
import { isObject } from '../objects';
import { hashPrimitive } from '../primitives';
import { descend, MEMO_WORK, ROOT_DEPTH, stack, TRACKING_DEPTH } from './limits';

/** Stands in for an endless part: one from which a cycle can be reached. */
const ENDLESS = newSeed();

/** How many levels of endless parts go into a hash. */
const HORIZON = 6;

/** The walk that a hand-written method joins when it calls `hashCode`. */
export const hashing: { walk: HashWalk | undefined } = { walk: undefined };

/**
 * Hashes any value. Equal cyclic values may close their loops at different places, so a hash may
 * depend only on how a value unrolls. The first pass hashes finite parts whole and finds the
 * endless ones. If there are any, a second pass unrolls those to a fixed depth.
 */
export class HashWalk implements Hasher {
  work = 0;
  endlessParts = 0;
  /** First-pass results; `null` for an object that is endless or still being hashed. */
  #known: Map<object, number | null> | undefined;
  /** Second-pass results, by the levels that were left. */
  #unrolled: Map<object, number>[] | undefined;
  #levelsLeft = 0;

  /** The hash of a finite value, or `null` for an endless one. */
  finite<T>(kind: Kind<T>, value: T): number | null {
    const endlessParts = this.endlessParts;
    const hash = this.#pass(kind, value, 0);
    return this.endlessParts === endlessParts ? hash : null;
  }

  /** The hash of any value. A walk may be asked for many, and keeps what it has learnt. */
  whole<T>(kind: Kind<T>, value: T): number {
    return this.finite(kind, value) ?? this.#pass(kind, value, HORIZON);
  }

  hash(part: unknown): number {
    this.work += typeof part === 'string' ? 1 + (part.length >> 4) : 1;
    if (!isObject(part)) return hashPrimitive(part);

    const known = this.#known?.get(part);
    if (typeof known === 'number') return known;
    if (this.#levelsLeft > 0) return this.#unroll(part);
    if (known === null) return this.#endless(part);

    const { work, endlessParts } = this;
    const depth = descend(1);
    const tracked = depth > TRACKING_DEPTH;
    let hash: number;
    try {
      if (tracked) this.#remember(part, null);
      hash = kindOf(part).hash(part, this);
    } finally {
      stack.depth = depth;
      if (tracked) this.#known?.delete(part);
    }
    if (this.endlessParts !== endlessParts) return this.#endless(part);
    if (this.work - work > MEMO_WORK) this.#remember(part, hash);
    return hash;
  }

  /** Hashes `value` as `kind` without tracking it: `super.hashCode()` is no cycle. */
  step<T>(kind: Kind<T>, value: T): number {
    const depth = descend(1);
    try {
      return kind.hash(value, this);
    } finally {
      stack.depth = depth;
    }
  }

  #pass<T>(kind: Kind<T>, value: T, levels: number): number {
    const outer = hashing.walk;
    const depth = descend(ROOT_DEPTH);
    hashing.walk = this;
    this.#levelsLeft = levels;
    try {
      return kind.hash(value, this);
    } finally {
      hashing.walk = outer;
      stack.depth = depth;
    }
  }

  #unroll(part: object): number {
    const results = ((this.#unrolled ??= [])[this.#levelsLeft] ??= new Map());
    let hash = results.get(part);
    if (hash === undefined) {
      this.#levelsLeft--;
      try {
        results.set(part, (hash = kindOf(part).hash(part, this)));
      } finally {
        this.#levelsLeft++;
      }
    }
    this.endlessParts++; // It may be one, so nothing above it may be cached.
    return hash;
  }

  #endless(part: object): number {
    this.#remember(part, null);
    this.endlessParts++;
    return ENDLESS;
  }

  #remember(part: object, hash: number | null): void {
    (this.#known ??= new Map()).set(part, hash);
  }
}
