import { type Hash, type Meter, sourceOf, View } from '../kinds/kind';
import { Holdings } from './holdings';
import { MEMO_WORK } from './limits';
import { PairSet } from './pair-set';
import { UnionFind } from './union-find';

/** Weak, as a method may make up a large object for each key. Each way to view an object counts apart. */
class Results<T> {
  readonly #byLens = new Map<object | false, WeakMap<object, T>>();

  get(value: object): T | undefined {
    return this.#byLens.get(value instanceof View && value.lens)?.get(sourceOf(value));
  }

  set(value: object, result: T): void {
    const lens = value instanceof View && value.lens;
    if (!this.#byLens.has(lens)) this.#byLens.set(lens, new WeakMap());
    this.#byLens.get(lens)!.set(sourceOf(value), result);
  }
}

/** A pair that is equal if the first `mark` assumptions of its walk hold. */
interface Provisional {
  readonly a: object;
  readonly b: object;
  readonly mark: number;
}

/** This many entries take about 30 MB. */
const MAX_SIZE = 2 ** 19;

/**
 * The costly results that the walks of one batch hand on to each other. Each key has a new walk.
 *
 * Any object's result is written here, as it may be a later key. It is given out only for an object
 * that a key holds. A key may not change during the batch, so that result is still true.
 */
export class BatchMemory {
  readonly holdings = new Holdings();
  /** How often it has spared a walk some work. */
  recalls = 0;
  /** A method has changed its answer, by caching it. See `HashMethods`. */
  isOutdated = false;
  /** By the budget of an `Unroller`, or by 0 for a walk's own. */
  readonly #hashes = new Map<number, Results<Hash>>();
  /** A token stands for what an object contained when it was compared. */
  readonly #tokens = new Results<object>();
  readonly #equal = new UnionFind();
  readonly #unequal = new PairSet();
  readonly #provisional: Provisional[] = [];
  #walk: Meter = { work: 0 };
  #earlierWork = 0;
  #results = 0;
  #mostFromOneKey = 0;

  /** The batch should then start a new one. There is always room for a few of its largest keys. */
  get isSpent(): boolean {
    return this.isOutdated || this.#size > Math.max(MAX_SIZE, 4 * this.#mostFromOneKey);
  }

  get #size(): number {
    return this.#results + this.holdings.size;
  }

  /** Calls `read`, which must be all the use that is made of `walk`. */
  during<T>(walk: Meter, read: () => T): T {
    const size = this.#size;
    this.#walk = walk;
    const result = read();
    for (const { a, b } of this.#provisional.splice(0))
      this.#equal.join(this.#tokenFor(a), this.#tokenFor(b));
    this.#earlierWork += walk.work + MEMO_WORK;
    this.#mostFromOneKey = Math.max(this.#mostFromOneKey, this.#size - size);
    return result;
  }

  isHeld(value: object): boolean {
    return this.holdings.has(value, this.#earlierWork + this.#walk.work);
  }

  hashOf(value: object, budget: number = 0): Hash | undefined {
    const hash = this.#hashes.get(budget)?.get(value);
    if (hash === undefined || !this.isHeld(value)) return undefined;
    this.recalls++;
    return hash;
  }

  keepHash(value: object, hash: Hash, budget: number = 0): void {
    if (!this.#hashes.has(budget)) this.#hashes.set(budget, new Results());
    this.#hashes.get(budget)!.set(value, hash);
    this.#results++;
  }

  verdictOf(a: object, b: object): boolean | undefined {
    const left = this.#tokens.get(a);
    const right = left && this.#tokens.get(b);
    if (!left || !right) return undefined;
    const isEqual = this.#equal.areJoined(left, right);
    if (!isEqual && !this.#unequal.has(left, right)) return undefined;
    if (!this.isHeld(a) || !this.isHeld(b)) return undefined;
    this.recalls++;
    return isEqual;
  }

  keepVerdict(a: object, b: object, verdict: boolean, mark: number): void {
    if (verdict) this.#provisional.push({ a, b, mark });
    else this.#unequal.add(this.#tokenFor(a), this.#tokenFor(b));
    this.#results++;
  }

  rollBack(mark: number): void {
    while ((this.#provisional.at(-1)?.mark ?? 0) > mark) this.#provisional.pop();
  }

  /** A scratch object gets a new one each time, or it would join all the values that it has equalled. */
  #tokenFor(value: object): object {
    let token = this.#tokens.get(value);
    if (!token || !this.isHeld(value)) this.#tokens.set(value, (token = {}));
    return token;
  }
}
