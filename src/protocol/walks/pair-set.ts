/** A set of ordered pairs of objects. Most objects have one partner, which needs no set of its own. */
export class PairSet {
  readonly #first = new Map<object, object>();
  readonly #others = new Map<object, Set<object>>();

  has(a: object, b: object): boolean {
    return this.#first.get(a) === b || this.#others.get(a)?.has(b) === true;
  }

  /** Says whether the pair is new. */
  add(a: object, b: object): boolean {
    if (this.has(a, b)) return false;
    if (!this.#first.has(a)) this.#first.set(a, b);
    else if (!this.#others.get(a)?.add(b)) this.#others.set(a, new Set([b]));
    return true;
  }
}
