/** A map from ordered pairs of objects. Most objects have one partner, which needs no map of its own. */
export class PairMap<T> {
  readonly #first = new Map<object, readonly [partner: object, value: T]>();
  readonly #others = new Map<object, Map<object, T>>();

  hasLeft(a: object): boolean {
    return this.#first.has(a);
  }

  get(a: object, b: object): T | undefined {
    const first = this.#first.get(a);
    return first?.[0] === b ? first[1] : this.#others.get(a)?.get(b);
  }

  /** The pair must be new. */
  add(a: object, b: object, value: T): void {
    if (!this.#first.has(a)) this.#first.set(a, [b, value]);
    else this.#others.set(a, (this.#others.get(a) ?? new Map<object, T>()).set(b, value));
  }
}
