import { isObject } from '../base/objects';
import type { Hash, Meter } from '../kinds/kind';
import type { Ancestry } from './ancestry';
import { Holdings } from './holdings';
import { batchLimits, MEMO_WORK, SMALL_WORK } from './limits';
import { Results } from './results';

/** A pair that is equal if the first `mark` assumptions of its walk hold. */
interface Provisional {
  readonly a: object;
  readonly b: object;
  readonly mark: number;
}

/** The two sides of a comparison. */
interface Sides {
  readonly ancestry: Ancestry;
  readonly otherAncestry: Ancestry;
}

/**
 * The costly results that the walks of one batch hand on to each other. Each key has a new walk.
 *
 * Any object's result is written here, as it may be a later key. It is given out only for an object
 * that a key holds. A key may not change during the batch, so that result is still true.
 *
 * It keeps two generations. When the newer is full the older is dropped, and a result that is used moves
 * to the newer. So memory is bounded, and what the keys still share is not lost.
 */
export class BatchMemory {
  readonly holdings = new Holdings();
  /** How often it has spared a walk some work. */
  recalls = 0;
  /** A method has changed its answer, by caching it, so the batch needs a new memory. See `HashMethods`. */
  isOutdated = false;
  #newer = new Results();
  #older: Results | undefined;
  readonly #provisional: Provisional[] = [];
  /** One key's methods may lead to another key, which no link then shows to be held. */
  readonly #unlistedKeys: Iterator<unknown>;
  readonly #keys = new Holdings();
  #keysListed = 0;
  #walk: Meter = { work: 0 };
  #earlierWork = 0;
  #mostFromOneKey = 0;

  /** `keys` lists those of the batch, if that can be done ahead of their turns. */
  constructor(keys: Iterator<unknown> = [].values()) {
    this.#unlistedKeys = keys;
  }

  get #size(): number {
    return this.#newer.size + this.holdings.size;
  }

  /** Calls `read`, which must be all the use that is made of `walk`. */
  during<T>(walk: Meter, read: () => T): T {
    // There is always room for a few of the largest keys.
    if (this.#size > Math.max(batchLimits.generation, 2 * this.#mostFromOneKey)) this.#age();
    const size = this.#size;
    this.#walk = walk;
    const result = read();
    for (const { a, b } of this.#provisional.splice(0))
      this.#newer.keepVerdict(a, b, true, this.#isKnownHeld);
    this.#earlierWork += walk.work + MEMO_WORK;
    this.#mostFromOneKey = Math.max(this.#mostFromOneKey, this.#size - size);
    return result;
  }

  /** `ancestry` has led to `value`. */
  isHeld(value: object, ancestry: Ancestry): boolean {
    return ancestry.holds(value) || this.#isKnownHeld(value);
  }

  hashOf(value: object, ancestry: Ancestry, budget: number = 0): Hash | undefined {
    const recent = this.#newer.hashOf(value, budget);
    const hash = recent ?? this.#older?.hashOf(value, budget);
    if (hash === undefined || !this.isHeld(value, ancestry)) return undefined;
    if (recent === undefined) this.#newer.keepHash(value, hash, budget);
    this.recalls++;
    return hash;
  }

  keepHash(value: object, hash: Hash, budget: number = 0): void {
    this.#newer.keepHash(value, hash, budget);
  }

  keepVerdict(a: object, b: object, verdict: boolean, mark: number): void {
    if (verdict) this.#provisional.push({ a, b, mark });
    else this.#newer.keepVerdict(a, b, false, this.#isKnownHeld);
  }

  verdictOf(a: object, b: object, { ancestry, otherAncestry }: Sides): boolean | undefined {
    const recent = this.#newer.verdictOf(a, b);
    const verdict = recent ?? this.#older?.verdictOf(a, b);
    if (verdict === undefined || !this.isHeld(a, ancestry) || !this.isHeld(b, otherAncestry))
      return undefined;
    if (recent === undefined) this.#newer.keepVerdict(a, b, verdict, this.#isKnownHeld);
    this.recalls++;
    return verdict;
  }

  rollBack(mark: number): void {
    while ((this.#provisional.at(-1)?.mark ?? 0) > mark) this.#provisional.pop();
  }

  #age(): void {
    this.#older = this.#newer;
    this.#newer = new Results();
    this.holdings.age();
  }

  /** Keys are listed only as far as the question needs, and no faster than the walks work. */
  readonly #isKnownHeld = (value: object): boolean => {
    if (this.holdings.has(value)) return true;
    const allowance = 2 * (this.#earlierWork + this.#walk.work) + SMALL_WORK;
    while (!this.#keys.has(value)) {
      if (this.#keysListed > allowance) return false;
      const { done, value: key } = this.#unlistedKeys.next();
      if (done) return false;
      this.#keysListed++;
      if (isObject(key)) this.#keys.add(key);
    }
    return true;
  };
}
