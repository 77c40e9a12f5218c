import type { Random } from 'fast-check';
import type { Draw, Range, Script } from './draws';

/** A part that takes more draws than this is too costly to steer, and its draws are not kept. */
export const MAX_DRAWS = 1000;
const TAIL = 64;

/** Thrown through an arbitrary to stop it. */
export const OUT_OF_DRAWS = Symbol('out of draws');

/** Makes draws by a script or by chance, and gives the same ones to whoever asks again. */
export class Tape {
  readonly draws: Draw[] = [];
  /** The last few draws, once `draws` is full. */
  tail: Draw[] = [];
  /** How many more may be left to chance. A filter can reject values for ever. */
  chancesLeft: number;
  readonly #random: Random;
  readonly #script: Script;
  readonly #capacity: number;

  constructor(random: Random, script: Script, chances = Infinity, capacity = Infinity) {
    this.#random = random;
    this.#script = script;
    this.chancesLeft = chances;
    this.#capacity = capacity;
  }

  draw({ min, max }: Range, index: number): bigint {
    const recorded = this.draws[index] as Draw | undefined;
    if (recorded?.min === min && recorded.max === max) return recorded.value;
    let value = this.#script({ min, max }, index);
    if (value === undefined || value < min || value > max) {
      if (this.chancesLeft-- <= 0) throw OUT_OF_DRAWS;
      value = this.#random.nextBigInt(min, max);
    }
    if (index >= this.#capacity) {
      if (this.tail.push({ min, max, value }) > 4 * TAIL) this.tail = this.tail.slice(-TAIL);
    } else if (recorded === undefined) {
      // A clone may be asked for something else, long after: an infinite stream keeps one.
      this.draws[index] = { min, max, value };
    }
    return value;
  }

  /** The last draws of all. */
  ending(): Draw[] {
    return [...this.draws, ...this.tail].slice(-TAIL);
  }
}
