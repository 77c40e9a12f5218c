import { CYCLIC, type Routines } from '../protocol/kinds/kind';

/** A constructor that returns its argument, so that a subclass adds private fields to that. */
const Adopt = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/**
 * The hashes of one definition's instances. Each is kept in a private field: that cannot be seen or
 * copied, and unlike a WeakMap it stays fast with millions of instances.
 */
export class HashCache {
  readonly get: (instance: object) => number | undefined;
  readonly set: (instance: object, hash: number) => void;

  constructor() {
    /** For engines that add no private field to a frozen object. */
    const overflow = new WeakMap<object, number>();

    class Cached extends Adopt {
      #hash = 0;

      static get(instance: object): number | undefined {
        return #hash in instance ? instance.#hash : overflow.get(instance);
      }

      static set(instance: object, hash: number): void {
        try {
          new Cached(instance).#hash = hash;
        } catch {
          overflow.set(instance, hash);
        }
      }
    }
    this.get = Cached.get;
    this.set = Cached.set;
  }

  /** `hash`, asked once for each instance. */
  around(hash: Routines['hash']): Routines['hash'] {
    return (instance, hasher, depth) => {
      const cached = this.get(instance);
      if (cached !== undefined) return cached;
      const word = hash(instance, hasher, depth);
      if (word !== CYCLIC) this.set(instance, word);
      return word;
    };
  }
}
