// Steers an arbitrary to a given string. That works where it draws a length and then one character
// at a time, in their order, as fc.string does. What comes out is checked, so elsewhere it just fails.
import { randomFrom } from '../run';
import { originOf } from './draws';
import { Part, type Source } from './part';

const drawsByArbitrary = new WeakMap<object, Map<string, bigint | undefined>>();

function search(source: Source, character: string): bigint | undefined {
  const repeating = (value: bigint): Part | undefined =>
    Part.attempt(source, (range, index) => {
      if (index > 0) return index < 50 ? range.min + value : undefined;
      return originOf(range) || 1n;
    });
  const range = repeating(0n)?.draws[1];
  if (range === undefined) return undefined;
  let [low, high] = [0n, range.max - range.min];
  while (low < high) {
    const middle = (low + high) >> 1n;
    if (String(repeating(middle)?.value) < character) low = middle + 1n;
    else high = middle;
  }
  return range.min + low;
}

export function spell({ arbitrary, random }: Source, text: string): Part | undefined {
  const source = { arbitrary, random };
  const known = drawsByArbitrary.get(arbitrary) ?? new Map<string, bigint | undefined>();
  drawsByArbitrary.set(arbitrary, known);
  const values = Array.from(text, (character) => {
    // The search has its own random numbers, so that a replay does not depend on what is cached.
    if (!known.has(character))
      known.set(character, search({ arbitrary, random: randomFrom(0) }, character));
    return known.get(character);
  });
  const part = Part.attempt(source, (_, index) =>
    index === 0 ? BigInt(values.length) : values[index - 1],
  );
  return part?.value === text ? part : undefined;
}
