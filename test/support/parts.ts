import { Part } from '../../src/testing/generation/part';
import { randomFrom } from '../../src/testing/run';

/** An arbitrary whose value is its draws: one for each `[min, max]`. */
export const drawing = (...ranges) => ({
  generate: (random) => ({ value: ranges.map((range) => random.nextInt(...range)) }),
  shrink: () => [],
});

/** What `arbitrary` makes of the given draws. */
export const partOf = (arbitrary, ...draws) =>
  Part.attempt({ arbitrary, random: randomFrom(1) }, (_, index) => BigInt(draws[index] ?? 0));
