let seedsDrawn = 0;

/**
 * A secret 32-bit word. `Math.random` is the one source that every runtime allows at import;
 * the counter keeps seeds apart where a test has stubbed it.
 */
export function newSeed(): number {
  return (Math.random() * 2 ** 32) ^ Math.imul(++seedsDrawn, 0x9e3779b9);
}

const FIRST_MULTIPLIER = newSeed() | 1;
const SECOND_MULTIPLIER = newSeed() | 1;

/**
 * Folds a word into a hash. A multiply passes a top-bit difference through unchanged, where the
 * next word could cancel it; the shift brings it down for a second, secret multiply to scatter.
 *
 * `hash` and `word` enter alike, so every sequence must start from a seed mixed with its length.
 * Otherwise a nested value could equal its parent's running hash and zero it.
 */
export function mix(hash: number, word: number): number {
  let mixed = Math.imul(hash ^ word, FIRST_MULTIPLIER);
  mixed = Math.imul(mixed ^ (mixed >>> 16), SECOND_MULTIPLIER);
  return mixed ^ (mixed >>> 16);
}
