import { mix, newSeed } from './base/mix';
import { isObject } from './base/objects';
import { hashPrimitive, sameValueZero } from './base/primitives';
import { equalAny, hashAny } from './engine';

const FINAL = newSeed();

/** A word may be a bare integer. Twice, as users may take any few bits of the result. */
function finish(word: number): number {
  return mix(FINAL, mix(FINAL, word));
}

/**
 * Whether two values are equal by value. Objects with `eql()` and `hashCode()` decide for
 * themselves. Arrays, plain objects, maps, sets, dates and other standard data compare by
 * contents, cycles included. Primitives compare as in a native `Set`, and all else by identity.
 *
 * @example
 * eql({ at: [1, NaN] }, { at: [1, NaN] }); // true
 */
export function eql(a: unknown, b: unknown): boolean {
  return a !== b && isObject(a) && isObject(b) ? equalAny(a, b) : sameValueZero(a, b);
}

/**
 * A signed 32-bit hash that is the same for values that are `eql`. It is seeded anew in each
 * process, so never store it.
 *
 * @example
 * hashCode() { return hashCode([this.#amount, this.#currency]); }
 */
export function hashCode(value: unknown): number {
  return finish(isObject(value) ? hashAny(value) : hashPrimitive(value));
}
