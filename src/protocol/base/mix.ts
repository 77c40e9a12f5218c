// Reading a global is slow inside `node:vm`, where Jest runs.
export const { imul } = Math;

let seedsDrawn = 0;

/**
 * A secret 32-bit word. `Math.random` is the one source that every runtime allows at import;
 * the counter keeps seeds apart where a test has stubbed it.
 */
export function newSeed(): number {
  return (Math.random() * 2 ** 32) ^ imul(++seedsDrawn, 0x9e3779b9);
}

const FIRST_MULTIPLIER = newSeed() | 1;
const SECOND_MULTIPLIER = newSeed() | 1;
const FIRST_INVERSE = /* @__PURE__ */ inverseOf(FIRST_MULTIPLIER);
const SECOND_INVERSE = /* @__PURE__ */ inverseOf(SECOND_MULTIPLIER);

/**
 * Scrambles a word under a salt, or folds it into a running hash. A multiply passes a top-bit
 * difference through unchanged, where the next word could cancel it; the shift brings it down for
 * a second, secret multiply to scatter.
 */
export function mix(salt: number, word: number): number {
  let mixed = imul(salt ^ word, FIRST_MULTIPLIER);
  mixed = imul(mixed ^ (mixed >>> 16), SECOND_MULTIPLIER);
  return mixed ^ (mixed >>> 16);
}

/**
 * Adds a part to a hash, under a salt for its place. The processor works out the terms of a sum side
 * by side. Each place has its own last multiplier, or top-bit differences would nearly cancel.
 */
export function addPart(sum: number, salt: number, word: number): number {
  return (sum + imul(mix(salt, word), salt | 1)) | 0;
}

/** The word that `mix` turns into `hash` under `salt`. */
export function unmix(salt: number, hash: number): number {
  const mixed = imul(hash ^ (hash >>> 16), SECOND_INVERSE);
  return imul(mixed ^ (mixed >>> 16), FIRST_INVERSE) ^ salt;
}

/** Newton's method modulo 2^32: each step doubles the correct bits, from three. */
function inverseOf(odd: number): number {
  let inverse = odd;
  for (let i = 0; i < 4; i++) inverse = imul(inverse, 2 - imul(odd, inverse));
  return inverse;
}
