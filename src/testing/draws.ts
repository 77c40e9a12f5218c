// An arbitrary makes a value from a series of random integers. Choosing those integers gives small
// values and near relatives from any arbitrary, and never a value that it could not have produced.
import type { Random } from 'fast-check';

export interface Draw {
  readonly min: number | bigint;
  readonly max: number | bigint;
  readonly value: number | bigint;
}

/** Proposes the draw at `index`, or leaves it to chance. */
export type Script = (
  index: number,
  min: number | bigint,
  max: number | bigint,
) => number | bigint | undefined;

/** A filter may reject every small value, so chance takes over in the end. */
const MAX_SMALL_DRAWS = 200;

/** Steps to a neighbouring number, or to the other letter case. */
const NUDGES = [1, -1, 32, -32];

function add(value: number | bigint, step: number | bigint): number | bigint {
  return typeof value === 'bigint' ? value + BigInt(step) : value + Number(step);
}

export const byChance: Script = () => undefined;

/** Draws within `radius` of zero, or of the bound nearest to it. Short ranges are choices, not sizes. */
export function small(random: Random, radius: number): Script {
  return (index, min, max) => {
    if (index > MAX_SMALL_DRAWS || Number(max) - Number(min) < 8) return undefined;
    const origin = min > 0 ? min : max < 0 ? max : typeof min === 'bigint' ? 0n : 0;
    return add(origin, random.nextInt(min < origin ? -radius : 0, max > origin ? radius : 0));
  };
}

/** Repeats `draws` with one nudged, put at an end of its range or drawn again, or two swapped. */
export function relativeOf(draws: readonly Draw[], random: Random): Script {
  const changed: (Draw | undefined)[] = [...draws];
  if (draws.length > 0) {
    const at = random.nextInt(0, draws.length - 1);
    const draw = draws[at];
    // The ends are where arbitraries keep NaN, infinities and invalid dates.
    const values = [...NUDGES.map((nudge) => add(draw.value, nudge)), draw.min, draw.max];
    const change = random.nextInt(0, values.length + 1);
    if (change < values.length) {
      changed[at] = { ...draw, value: values[change] };
    } else if (change === values.length) {
      changed[at] = undefined;
    } else {
      const other = random.nextInt(0, draws.length - 1);
      [changed[at], changed[other]] = [draws[other], draw];
    }
  }
  return (index, min) => {
    const draw = changed[index];
    // By offset, so that a letter keeps its place when an earlier draw picks the other alphabet.
    return draw && add(min, BigInt(draw.value) - BigInt(draw.min));
  };
}

/** A `Random` that follows `script` and records in `draws`. Its clones repeat the same draws. */
export class ScriptedRandom {
  readonly #random: Random;
  readonly #script: Script;
  readonly #draws: Draw[];
  #index: number;

  constructor(random: Random, script: Script, draws: Draw[], index = 0) {
    this.#random = random;
    this.#script = script;
    this.#draws = draws;
    this.#index = index;
  }

  clone(): ScriptedRandom {
    return new ScriptedRandom(this.#random, this.#script, this.#draws, this.#index);
  }

  nextInt(min = -(2 ** 31), max = 2 ** 31 - 1): number {
    return this.#draw(min, max) as number;
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    return this.#draw(min, max) as bigint;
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

  #draw(min: number | bigint, max: number | bigint): number | bigint {
    const index = this.#index++;
    const recorded = this.#draws[index] as Draw | undefined;
    if (recorded?.min === min && recorded.max === max) return recorded.value;
    let value = this.#script(index, min, max);
    if (value === undefined || value < min || value > max) {
      value =
        typeof min === 'bigint'
          ? this.#random.nextBigInt(min, max as bigint)
          : this.#random.nextInt(min, max as number);
    }
    // A clone may be asked for something else, long after: `fc.func` keeps one.
    if (recorded === undefined) this.#draws[index] = { min, max, value };
    return value;
  }
}
