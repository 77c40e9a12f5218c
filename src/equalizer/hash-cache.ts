import type { Kind } from '../protocol/kind';

/** A constructor that returns its argument, so that a subclass adds private fields to that. */
const Adopt = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/**
 * Hashes each instance once. The cache is a private field: it cannot be seen or copied, and
 * unlike a WeakMap it stays fast with millions of instances.
 */
export function withCachedHash(kind: Kind): Kind {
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

  return {
    equatable: true,
    equal: kind.equal,
    hash(instance, parts) {
      let hash = Cached.get(instance);
      if (hash === undefined) {
        const endlessParts = parts.endlessParts;
        hash = kind.hash(instance, parts);
        if (parts.endlessParts === endlessParts) Cached.set(instance, hash);
      }
      return hash;
    },
  };
}
