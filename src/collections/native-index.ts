/** Half of V8's limit for a `Map`, which counts deleted entries too. */
const KEYS_PER_MAP = 2 ** 23;

/** The positions of keys that the engine hashes. A second `Map` is needed only for millions. */
export class NativeIndex {
  readonly #maps: Map<unknown, number>[] = [];

  find(key: unknown): number {
    for (const map of this.#maps) {
      const position = map.get(key);
      if (position !== undefined) return position;
    }
    return -1;
  }

  add(key: unknown, position: number): void {
    for (const map of this.#maps) {
      if (map.size < KEYS_PER_MAP) {
        map.set(key, position);
        return;
      }
    }
    this.#maps.push(new Map([[key, position]]));
  }

  delete(key: unknown): void {
    for (const map of this.#maps) map.delete(key);
  }
}
