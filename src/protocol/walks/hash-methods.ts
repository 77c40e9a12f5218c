// How a hash walk calls hand-written `hashCode` methods, and what it tells one that meets a cycle.
import type { Equatable } from '../base/equatable';
import { mix } from '../base/mix';
import { isPlainObject, prototypeOf } from '../base/objects';
import { CYCLIC, type Hash } from '../kinds/kind';
import { METHOD_SEED, userHash } from '../kinds/methods';
import { ambient } from './ambient';
import type { HashWalk } from './hash-walk';
import { MAX_ANSWER_NESTING } from './limits';
import { PLACEHOLDER } from './unroller';

/** What the instances of one class have done with the hash of a cyclic value. */
interface Habits {
  timesUncached: number;
  hasCached: boolean;
}

/** Outside unrolling, a class is taken not to cache once it has been seen not to this often. */
const TRUSTED_AFTER = 16;

/**
 * By prototype, how often a class has been seen not to cache. That gives only a guess about other
 * instances, and is the one thing that lets a hash depend on earlier calls. See `answerCyclic`.
 */
const uncached = new WeakMap<object, Habits>();

/** Objects with no prototype count as one class, for which any object will do as the key. */
const classOf = (value: object): object => prototypeOf(value) ?? uncached;

/** A method that asks less the second time has cached its hash, or calls a part's method that has. */
function observe(value: object, firstAsks: number, secondAsks: number): void {
  const habits = uncached.get(classOf(value)) ?? { timesUncached: 0, hasCached: false };
  habits.hasCached ||= secondAsks < firstAsks;
  if (secondAsks > 0) habits.timesUncached++;
  uncached.set(classOf(value), habits);
}

/** A wrong no gives a cached hash that an equal value may not get, so it takes more where it spares less. */
function mayCache(value: object, isUnrolling: boolean): boolean {
  const habits = uncached.get(classOf(value));
  if (!habits) return true;
  if (isUnrolling) return habits.timesUncached === 0;
  // Object literals have a prototype in common, and nothing else.
  return habits.hasCached || habits.timesUncached < TRUSTED_AFTER || isPlainObject(value);
}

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
  /** How often it has asked about a cyclic value. */
  #cyclicAsks = 0;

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
    const outerAsks = this.#cyclicAsks;
    walk.enterMethod(depth);
    try {
      this.#owner = value;
      this.#budget = budget;
      this.#cyclicAsks = 0;
      let hash = (value as Equatable).hashCode();
      const firstAsks = this.#cyclicAsks;
      if (firstAsks > 0) {
        this.#cyclicAsks = 0;
        hash = (value as Equatable).hashCode();
        this.isOutdated ||= this.#cyclicAsks === 0;
        observe(value, firstAsks, this.#cyclicAsks);
        if (walk.memory) walk.memory.isOutdated ||= this.isOutdated;
      }
      return this.#cyclicAsks > 0 ? CYCLIC : mix(METHOD_SEED, userHash(hash, value, 'hashCode'));
    } finally {
      ambient.walk = undefined;
      walk.nesting = nesting;
      walk.methodDepth = methodDepth;
      this.#owner = outerOwner;
      this.#budget = outerBudget;
      this.#cyclicAsks = outerAsks;
    }
  }

  /** The number to give the running method for a cyclic value that it asked about. */
  answerCyclic(value: object): number {
    const { nesting, unroller } = this.#walk;
    if (this.#budget !== undefined) return unroller.hashForMethod(value, this.#budget);
    this.#cyclicAsks++;
    // The answer matters only to a method that caches it, which needs the one that it would get
    // outside any walk. To give that to every method would read a parent's whole list for each child,
    // and while unrolling, which calls more methods, the whole graph.
    const needsAnswer =
      nesting === 1 || (nesting < MAX_ANSWER_NESTING && mayCache(this.#owner!, unroller.isRunning));
    return needsAnswer ? unroller.hash(value) : PLACEHOLDER;
  }
}
