// An arbitrary makes a value from a series of random integers. Choosing those integers gives small
// values and near relatives from any arbitrary, and never a value that it could not have produced.
// Every part that the checker uses, shrunk ones included, is made in this way.
import type { Random } from 'fast-check';

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

export interface Draw extends Range {
  readonly value: bigint;
}

/** Proposes the draw at `index`, or leaves it to chance. */
export type Script = (range: Range, index: number) => bigint | undefined;

/** A filter may reject every steered value, so chance takes over after this many. */
export const MAX_STEERED = 100;

export const widthOf = ({ min, max }: Range): bigint => max - min;

/** Zero, or the bound nearest to it. */
export function originOf({ min, max }: Range): bigint {
  return min > 0n ? min : max < 0n ? max : 0n;
}

export const byChance: Script = () => undefined;

/** Draws within `radius` of the origin. Short ranges are choices, not sizes. */
export function small(random: Random, radius: number): Script {
  return (range, index) => {
    if (index > 2 * MAX_STEERED || widthOf(range) < 8n) return undefined;
    const origin = originOf(range);
    const step = random.nextInt(range.min < origin ? -radius : 0, range.max > origin ? radius : 0);
    return origin + BigInt(step);
  };
}

/**
 * Repeats `draws`, matching them by the width of their range, and by offset within it. So the rest
 * stay in step when a list gets shorter, and a letter keeps its place in another alphabet.
 */
export function replay(draws: readonly Draw[]): Script {
  const offsets = new Map<bigint, bigint[]>();
  for (const draw of [...draws].reverse()) {
    const offset = draw.value - draw.min;
    if (!offsets.get(widthOf(draw))?.push(offset)) offsets.set(widthOf(draw), [offset]);
  }
  return (range, index) => {
    const offset = offsets.get(widthOf(range))?.pop();
    if (offset !== undefined) return range.min + offset;
    return index < draws.length + MAX_STEERED ? originOf(range) : undefined;
  };
}

/** A `Random` that asks `draw` for each integer. Its clones ask for the same indexes again. */
export class ScriptedRandom {
  readonly #draw: (range: Range, index: number) => bigint;
  #index: number;

  constructor(draw: (range: Range, index: number) => bigint, index = 0) {
    this.#draw = draw;
    this.#index = index;
  }

  clone(): ScriptedRandom {
    return new ScriptedRandom(this.#draw, this.#index);
  }

  nextInt(min = -(2 ** 31), max = 2 ** 31 - 1): number {
    return Number(this.nextBigInt(BigInt(min), BigInt(max)));
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    return this.#draw({ min, max }, this.#index++);
  }

  // The rest of fast-check 4's interface, which custom arbitraries may call.

  next(bits: number): number {
    return this.nextInt(0, 2 ** bits - 1);
  }

  nextBoolean(): boolean {
    return this.next(1) === 1;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  getState(): undefined {
    return undefined;
  }
}
