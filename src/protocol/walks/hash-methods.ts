// How a hash walk calls hand-written `hashCode` methods, and what it tells one that meets a cycle.
import type { Equatable } from '../base/equatable';
import { mix } from '../base/mix';
import { prototypeOf } from '../base/objects';
import { CYCLIC, type Hash } from '../kinds/kind';
import { METHOD_SEED, userHash } from '../kinds/methods';
import { ambient } from './ambient';
import type { HashWalk } from './hash-walk';
import { MAX_ANSWER_NESTING } from './limits';
import { PLACEHOLDER } from './unroller';

/**
 * The prototypes of hand-written values that have been seen not to cache their hashes. That is only a guess
 * about other instances, so it is used only where nothing else bounds the work. See `answerCyclic`.
 */
const uncached = new WeakSet<object>();

/** Objects with no prototype count as one class, for which any object will do as the key. */
const classOf = (value: object): object => prototypeOf(value) ?? uncached;

export class HashMethods {
  /**
   * A method has just cached the hash of a cyclic value. If the cycle ran through that method, the
   * walk has seen it give other numbers, so a new walk must be asked for a hash that will last.
   */
  isOutdated = false;
  readonly #walk: HashWalk;
  // These three are about the method that is running.
  #owner: object | undefined;
  /** Set once the owner is known to be cyclic. */
  #budget: number | undefined;
  #hasMetCycle = false;

  constructor(walk: HashWalk) {
    this.#walk = walk;
  }

  /**
   * With no `budget`, gives `CYCLIC` if the method asks about a cyclic value. Such a method is called
   * twice: one that caches its hash asks nothing the second time, and will look acyclic ever after.
   */
  call(value: object, depth: number, budget?: number): Hash {
    const walk = this.#walk;
    const { nesting, methodDepth } = walk;
    const outerOwner = this.#owner;
    const outerBudget = this.#budget;
    const outerHasMetCycle = this.#hasMetCycle;
    walk.enterMethod(depth);
    try {
      this.#owner = value;
      this.#budget = budget;
      this.#hasMetCycle = false;
      let hash = (value as Equatable).hashCode();
      if (this.#hasMetCycle) {
        this.#hasMetCycle = false;
        hash = (value as Equatable).hashCode();
        this.isOutdated ||= !this.#hasMetCycle;
        if (this.#hasMetCycle) uncached.add(classOf(value));
        if (walk.memory) walk.memory.isOutdated ||= this.isOutdated;
      }
      return this.#hasMetCycle ? CYCLIC : mix(METHOD_SEED, userHash(hash, value, 'hashCode'));
    } finally {
      ambient.walk = undefined;
      walk.nesting = nesting;
      walk.methodDepth = methodDepth;
      this.#owner = outerOwner;
      this.#budget = outerBudget;
      this.#hasMetCycle = outerHasMetCycle;
    }
  }

  /** The number to give the running method for a cyclic value that it asked about. */
  answerCyclic(value: object): number {
    const { nesting, unroller } = this.#walk;
    if (this.#budget !== undefined) return unroller.hashForMethod(value, this.#budget);
    this.#hasMetCycle = true;
    // The answer matters only to a method that caches it, which needs the one that it would get
    // outside any walk. Unrolling calls more methods, and to answer all of those would read the whole graph.
    const mayCache = nesting === 1 || !unroller.isRunning || !uncached.has(classOf(this.#owner!));
    return mayCache && nesting < MAX_ANSWER_NESTING ? unroller.hash(value) : PLACEHOLDER;
  }
}
