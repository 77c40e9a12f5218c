import type { Equatable } from '../base/equatable';
import { bulkCost } from '../base/meter';
import { mix, newSeed } from '../base/mix';
import { isObject } from '../base/objects';
import { hashPrimitive } from '../base/primitives';
import { hashObject } from '../direct/hash';
import { kindOf } from '../kinds/classify';
import type { Kind } from '../kinds/kind';
import { METHOD_SEED, userHash } from '../kinds/methods';
import { Parts } from '../kinds/parts';
import { enterMethod, leaveMethod } from './ambient';
import { MEMO_WORK, TRACKING_DEPTH } from './limits';
import { Walk } from './walk';

/** Stands in for a cyclic part that the budget does not reach. */
const CYCLIC = newSeed();

/** About how many cyclic objects go into the hash of one. */
const BUDGET = 16;

/** Below the top, a cyclic array or set with more parts than this is not read in full. */
const WIDE = 64;
const SAMPLES = 8;

const BY_HAND = Symbol();

/** A finished walk that remembers nothing. */
let spare: HashWalk | undefined;

interface Frame {
  readonly value: object;
  readonly parts: Parts;
  /** The walk's work and depth before this object. */
  readonly work: number;
  readonly depth: number;
  index: number;
  partsLeft: number;
  hash: number;
}

/**
 * Hashes any value. An acyclic one is read whole. A cyclic one, from which a cycle can be reached,
 * may equal one that closes its loops elsewhere, so its hash may depend only on how it unrolls:
 * its acyclic parts count whole, and its cyclic parts share a small budget.
 */
export class HashWalk extends Walk {
  /** Hashes of acyclic objects; `null` for one that is cyclic or still open. */
  #known: Map<object, number | null> | undefined;
  /** Hashes of cyclic objects, by the budget that they had. */
  #unrolled: Map<number, Map<object, number>> | undefined;
  /** The budget of the hand-written method that is running, or 0 if it is not known to be cyclic. */
  #methodBudget = 0;
  #methodMetCycle = false;

  /** A walk may be asked about many values, and keeps what it has learnt. */
  hash(value: unknown): number {
    return this.#acyclic(value) ?? this.#unroll(value as object, BUDGET);
  }

  /** Hashes a hand-written value. Most are so small that making a walk would cost more than they do. */
  static byHand(value: object): number {
    const walk = spare ?? new HashWalk(true);
    spare = undefined;
    const hash = walk.#call(value, 0, 1) ?? walk.#unroll(value, BUDGET);
    if (walk.#known === undefined) spare = walk.rewind();
    return hash;
  }

  /** Answers the hand-written method that this walk is calling. */
  join(value: unknown): number {
    // This spells out `#acyclic`, as it is on the call stack once for every nested method.
    const { work } = this;
    const stack: Frame[] = [];
    let hash = this.#examine(value, stack);
    if (hash === undefined) hash = this.#run(stack);
    else if (hash === BY_HAND) {
      hash = this.#call(value as object, 0, 1);
      this.#finish(value as object, hash, work);
    }
    return hash ?? this.#unrollForMethod(value as object);
  }

  #unrollForMethod(value: object): number {
    this.#methodMetCycle = true;
    // How many parts the method will ask about is unknown, so each gets half. Its own `super` call
    // gets all, and so do the fields of a method at the top.
    const budget = this.#methodBudget;
    const whole = value instanceof Parts || (budget === BUDGET && !kindOf(value).handWritten);
    return this.#unroll(value, whole ? budget : budget / 2);
  }

  /** The hash of an acyclic value. Gives `null` at the first cycle that it finds. */
  #acyclic(value: unknown): number | null {
    const stack: Frame[] = [];
    const hash = this.#visit(value, stack);
    return hash === undefined ? this.#run(stack) : hash;
  }

  #run(stack: Frame[]): number | null {
    const { depth } = stack[0];
    let word: number | null | undefined;
    try {
      while (word !== null && stack.length > 0) word = this.#step(stack, word);
      return word as number | null;
    } finally {
      this.depth = depth;
      for (const { value } of stack) this.#settle(value, word === null ? word : undefined);
    }
  }

  /** Takes the hash of the top frame's current part, if there is one, and goes on. */
  #step(stack: Frame[], word: number | undefined): number | null | undefined {
    const frame = stack[stack.length - 1];
    const { parts } = frame;
    if (word !== undefined) {
      frame.hash = parts.fold(frame.hash, frame.index, word);
      if (++frame.index === parts.length) frame.index = 0;
    }
    if (frame.partsLeft-- > 0) return this.#visit(parts.at(frame.index), stack);
    stack.pop();
    this.depth = frame.depth;
    parts.cacheHash?.(frame.hash);
    return this.#finish(frame.value, frame.hash, frame.work);
  }

  /** A hash, `null` for a cycle, or `undefined` once it has pushed a frame. */
  #visit(value: unknown, stack: Frame[]): number | null | undefined {
    const { work } = this;
    const found = this.#examine(value, stack);
    if (found !== BY_HAND) return found;
    const hash = this.#call(value as object, 0, stack.length > 0 ? 2 : 1);
    return this.#finish(value as object, hash, work);
  }

  /** As `#visit`, but leaves a hand-written method for the caller to call. */
  #examine(value: unknown, stack: Frame[]): number | null | undefined | typeof BY_HAND {
    if (!isObject(value)) {
      this.work += typeof value === 'string' ? 1 + bulkCost(value.length) : 1;
      return hashPrimitive(value);
    }
    const { work } = this;
    const known = this.#known?.get(value);
    if (known !== undefined) return (this.work++, known);
    const hash = this.tryDirect(hashObject, value);
    if (hash !== undefined) return this.#finish(value, hash, work);
    const kind = kindOf(value);
    return kind.handWritten ? BY_HAND : this.#open(kind, value, work, stack);
  }

  #open(kind: Kind, value: object, work: number, stack: Frame[]): number | null | undefined {
    const parts = kind.partsOf?.(value);
    if (!parts) return this.#finish(value, this.readWhole(kind.hash, value), work);
    const cached = parts.cachedHash?.();
    if (cached !== undefined) return cached;
    const { depth } = this;
    const { form, length } = parts;
    let index = 0;
    this.descend(parts);
    if (depth > TRACKING_DEPTH && length > 0) {
      this.#settle(value, null);
      // Starting at a random part soon tries a back pointer, where always following `next` would
      // cross the whole graph first. The hash is a sum, so it comes out the same.
      index = (mix(CYCLIC, work) >>> 0) % Math.min(length, WIDE);
    }
    stack.push({ value, parts, work, depth, index, partsLeft: length, hash: form.seed });
    return undefined;
  }

  /** Gives `null` if `budget` is 0 and the method turns out to be cyclic. */
  #call(value: object, budget: number, cost: number): number | null {
    const outerBudget = this.#methodBudget;
    const outerMetCycle = this.#methodMetCycle;
    enterMethod(this, cost);
    const tracked = this.depth++ > TRACKING_DEPTH && budget === 0;
    if (tracked) this.#settle(value, null);
    this.#methodBudget = budget;
    this.#methodMetCycle = false;
    try {
      const hash = mix(METHOD_SEED, userHash((value as Equatable).hashCode(), value, 'hashCode'));
      return this.#methodMetCycle && budget === 0 ? null : hash;
    } finally {
      leaveMethod(cost);
      if (tracked) this.#settle(value, undefined);
      this.depth--;
      this.#methodBudget = outerBudget;
      this.#methodMetCycle = outerMetCycle;
    }
  }

  #finish(value: object, hash: number | null, work: number): number | null {
    if (hash === null || this.work - work > MEMO_WORK) this.#settle(value, hash);
    else if (this.depth > TRACKING_DEPTH) this.#settle(value, undefined);
    return hash;
  }

  #settle(value: object, hash: number | null | undefined): void {
    if (hash === undefined) this.#known?.delete(value);
    else (this.#known ??= new Map()).set(value, hash);
  }

  /** The hash of a cyclic value. */
  #unroll(value: object, budget: number): number {
    if (budget < 0.5) return CYCLIC;
    const unrolled = (this.#unrolled ??= new Map());
    let results = unrolled.get(budget);
    if (!results) unrolled.set(budget, (results = new Map()));
    let hash = results.get(value);
    if (hash === undefined) {
      const kind = kindOf(value);
      hash = kind.partsOf ? this.#share(kind.partsOf(value), budget) : this.#call(value, budget, 2);
      results.set(value, hash);
    }
    return hash;
  }

  #share(parts: Parts, budget: number): number {
    const { form, length } = parts;
    const sampled = length > WIDE && budget < BUDGET && !parts.labels;
    const stride = sampled ? Math.ceil(length / SAMPLES) : 1;
    const cyclic: [index: number, part: object][] = [];
    let hash = mix(form.seed, length);
    // No sample of unordered parts would be the same for equal values.
    for (let i = sampled && form.unordered ? -1 : length - 1; i >= 0; i -= stride) {
      const part = parts.at(i);
      const word = this.#acyclic(part);
      if (word === null) cyclic.push([i, part as object]);
      else hash = parts.fold(hash, i, word);
    }
    const share = Math.ceil((form.inner ? budget : budget - 1) / cyclic.length);
    for (const [i, part] of cyclic) hash = parts.fold(hash, i, this.#unroll(part, share));
    return hash;
  }
}
