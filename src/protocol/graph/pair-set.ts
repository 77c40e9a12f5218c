/** A map keyed by ordered pairs of objects. Most objects have one partner, which needs no table. */
export class PairMap<T> {
  readonly #entries = new Map<object, { partner: object; value: T; others?: Map<object, T> }>();

  get(a: object, b: object): T | undefined {
    const entry = this.#entries.get(a);
    return entry?.partner === b ? entry.value : entry?.others?.get(b);
  }

  /** Stores `value` unless the pair is there already, and says whether it did. */
  add(a: object, b: object, value: T): boolean {
    if (this.get(a, b) !== undefined) return false;
    const entry = this.#entries.get(a);
    if (entry) (entry.others ??= new Map()).set(b, value);
    else this.#entries.set(a, { partner: b, value });
    return true;
  }
}
