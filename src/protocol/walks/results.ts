import { type Hash, sourceOf, View } from '../kinds/kind';
import { batchLimits } from './limits';
import { PairSet } from './pair-set';
import { UnionFind } from './union-find';

/**
 * Weak, as a method may make up a large object for each key. Each way to view an object counts apart.
 * One key may give millions of results, so they go in pages. The latest page that has an object counts.
 */
class ByObject<T> {
  readonly #pages: Map<object | false, WeakMap<object, T>>[] = [];
  #writes = 0;

  get(value: object): T | undefined {
    const lens = value instanceof View && value.lens;
    let result: T | undefined;
    for (let i = this.#pages.length - 1; i >= 0 && result === undefined; i--)
      result = this.#pages[i].get(lens)?.get(sourceOf(value));
    return result;
  }

  set(value: object, result: T): void {
    if (this.#writes++ % batchLimits.page === 0) this.#pages.push(new Map());
    const page = this.#pages[this.#pages.length - 1];
    const lens = value instanceof View && value.lens;
    if (!page.has(lens)) page.set(lens, new WeakMap());
    page.get(lens)!.set(sourceOf(value), result);
  }
}

/** Hashes and verdicts, as they were when they were found. `BatchMemory` knows which are still true. */
export class Results {
  size = 0;
  /** By the budget of an `Unroller`, or by 0 for a walk's own. */
  readonly #hashes = new Map<number, ByObject<Hash>>();
  /** A token stands for what an object contained when it was compared. */
  readonly #tokens = new ByObject<object>();
  readonly #equal = new UnionFind();
  readonly #unequal = new PairSet();

  hashOf(value: object, budget: number): Hash | undefined {
    return this.#hashes.get(budget)?.get(value);
  }

  keepHash(value: object, hash: Hash, budget: number): void {
    if (!this.#hashes.has(budget)) this.#hashes.set(budget, new ByObject());
    this.#hashes.get(budget)!.set(value, hash);
    this.size++;
  }

  verdictOf(a: object, b: object): boolean | undefined {
    const left = this.#tokens.get(a);
    const right = left && this.#tokens.get(b);
    if (!left || !right) return undefined;
    return (
      this.#equal.areJoined(left, right) || (this.#unequal.has(left, right) ? false : undefined)
    );
  }

  keepVerdict(a: object, b: object, verdict: boolean, isHeld: (value: object) => boolean): void {
    const left = this.#tokenFor(a, isHeld);
    const right = this.#tokenFor(b, isHeld);
    if (verdict) this.#equal.join(left, right);
    else this.#unequal.add(left, right);
    this.size++;
  }

  /** A scratch object gets a new one each time, or it would join all the values that it has equalled. */
  #tokenFor(value: object, isHeld: (value: object) => boolean): object {
    let token = this.#tokens.get(value);
    if (!token || !isHeld(value)) this.#tokens.set(value, (token = {}));
    return token;
  }
}
