import { mix, newSeed } from '../base/mix';
import { kindOf } from '../kinds/classify';
import { type Composite, CYCLIC } from '../kinds/kind';
import { Parts } from '../kinds/parts';
import type { HashWalk } from './hash-walk';
import { MEMO_WORK, RECURSION_DEPTH } from './limits';

/** Stands in for a cyclic part that the budget does not reach. */
export const PLACEHOLDER = newSeed();

/** About how many cyclic objects go into the hash of one. */
const BUDGET = 16;

/** Below the top, a cyclic array or set with more parts than this is not read in full. */
export const WIDE = 64;
const SAMPLES = 8;

/** Many parts will be cyclic, and past the recursion a walk finds a cycle sooner. So they start near it. */
const PART_DEPTH = RECURSION_DEPTH - 3;

/** A cyclic object's acyclic parts as a hash, and the rest with their indexes. */
interface Summary {
  readonly parts: Parts;
  readonly hash: number;
  readonly cyclic: [index: number, part: object][];
}

/**
 * Hashes a cyclic value, which is one from which a cycle can be reached.
 *
 * Equal values may close their loops in different places: `a = [1, a]` equals `b = [1, [1, b]]`. What
 * they share is the infinite tree that they unroll to, here `[1, [1, [1, ...]]]`. So this reads only
 * facts about that tree. A part is cyclic exactly when its subtree is infinite; finite parts count
 * whole, and infinite ones split a budget evenly until it runs out. Meeting an object twice saves
 * work, and changes no number. So `a` and `b` both give the hash of sixteen levels of `[1, ...]`.
 */
export class Unroller {
  isRunning = false;
  readonly #walk: HashWalk;
  readonly #hashesByBudget = new Map<number, Map<object, number>>();
  /** An object may be reached with many budgets, and is read once for all that are below the top's. */
  readonly #summaries = new Map<object, Summary>();

  constructor(walk: HashWalk) {
    this.#walk = walk;
  }

  hash(value: object, budget: number = BUDGET): number {
    if (budget < 0.5) return PLACEHOLDER;
    let hashes = this.#hashesByBudget.get(budget);
    if (!hashes) this.#hashesByBudget.set(budget, (hashes = new Map()));
    const { ancestry, memory, methodDepth, work } = this.#walk;
    ancestry.moveTo(methodDepth);
    let hash = hashes.get(value) ?? (memory?.hashOf(value, ancestry, budget) as number | undefined);
    if (hash !== undefined) return hash;
    const kind = kindOf(value);
    const { open } = ancestry;
    const { isRunning } = this;
    ancestry.enter(value);
    this.isRunning = true;
    try {
      hash =
        kind.sort === 'composite'
          ? this.#hashComposite(kind, value, budget)
          : (this.#walk.methods.call(value, methodDepth, budget) as number);
    } finally {
      ancestry.open = open;
      this.isRunning = isRunning;
    }
    hashes.set(value, hash);
    if (this.#walk.work - work > MEMO_WORK) memory?.keepHash(value, hash, budget);
    return hash;
  }

  /**
   * How many values a hand-written method will ask about is unknown, so each gets half its budget.
   * Its own `super` call gets all, and so do the fields of a method at the top.
   */
  hashForMethod(value: object, budget: number): number {
    const getsAll =
      value instanceof Parts || (budget === BUDGET && kindOf(value).sort === 'composite');
    return this.hash(value, getsAll ? budget : budget / 2);
  }

  #hashComposite(kind: Composite, value: object, budget: number): number {
    const isTop = budget === BUDGET;
    const summary =
      (!isTop && this.#summaries.get(value)) || this.#summarize(kind.partsOf(value), isTop);
    if (!isTop) this.#summaries.set(value, summary);
    const { parts, cyclic } = summary;
    const share = Math.ceil((parts.form.inner ? budget : budget - 1) / cyclic.length);
    let { hash } = summary;
    for (const [i, part] of cyclic) hash = parts.fold(hash, i, this.hash(part, share));
    return hash;
  }

  #summarize(parts: Parts, isTop: boolean): Summary {
    const { form, length } = parts;
    const sampled = length > WIDE && !isTop && !parts.labels;
    const stride = sampled ? Math.ceil(length / SAMPLES) : 1;
    const cyclic: Summary['cyclic'] = [];
    let hash = mix(form.seed, length);
    // No sample of unordered parts would be the same for equal values.
    for (let i = sampled && form.unordered ? -1 : length - 1; i >= 0; i -= stride) {
      this.#walk.work++;
      const part = parts.at(i);
      const word = this.#walk.hash(part, PART_DEPTH);
      if (word === CYCLIC) cyclic.push([i, part as object]);
      else hash = parts.fold(hash, i, word);
    }
    return { parts, hash, cyclic };
  }
}
