/** A set of ordered pairs of objects. */
export class PairSet {
  readonly #partners = new Map<object, Set<object>>();

  has(a: object, b: object): boolean {
    return this.#partners.get(a)?.has(b) === true;
  }

  add(a: object, b: object): void {
    this.#partners.set(a, (this.#partners.get(a) ?? new Set<object>()).add(b));
  }
}
