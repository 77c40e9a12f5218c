import type { Arbitrary, Random } from 'fast-check';
import { isObject, isPlainObject } from '../../protocol/base/objects';
import { type Draw, replay, type Script, ScriptedRandom } from './draws';
import { MAX_DRAWS, OUT_OF_DRAWS, Tape } from './tape';

/** Where parts come from. fast-check makes one value in `bias` lean to the small and the extreme. */
export interface Source {
  readonly arbitrary: Arbitrary<unknown>;
  readonly random: Random;
  readonly bias?: number;
}

/** Keeps something for each arbitrary in each series of random numbers, so that seeds replay. */
export function perSource<T>(create: () => T): (source: Source) => T {
  const series = new WeakMap<Random, Map<object, T>>();
  return ({ arbitrary, random }) => {
    const byArbitrary = series.get(random) ?? new Map<object, T>();
    series.set(random, byArbitrary);
    if (!byArbitrary.has(arbitrary)) byArbitrary.set(arbitrary, create());
    return byArbitrary.get(arbitrary)!;
  };
}

/** The draws that an attempt may leave to chance. Where chance keeps failing, it soon gets few. */
const allowanceOf = perSource(() => ({ chances: MAX_DRAWS }));
const MIN_CHANCES = 32;
const CHANCES_FOR_SUCCESS = 8;

/** What each `map` and `chain` started from, as far as fast-check has kept that in `context`. */
function originsIn(context: unknown): unknown[] {
  if (!isObject(context) || !(Array.isArray(context) || isPlainObject(context))) return [];
  return Object.entries(context).flatMap(([key, inner]) =>
    key === 'originalValue' ? [inner] : /context|^\d+$/i.test(key) ? originsIn(inner) : [],
  );
}

/** A generated value, with what is needed to make its copies and its relatives. */
export class Part {
  readonly source: Source;
  readonly value: unknown;
  /** Empty for a part that took too many to keep, which then has no relatives. */
  readonly draws: readonly Draw[];
  /** Whether it took too many draws to be made again and again. */
  readonly isCostly: boolean;
  readonly #tape: Tape;
  readonly #rewind: () => Tape;
  readonly #context: unknown;

  /** `rewind` gives a tape that makes the same draws as `tape`. */
  constructor(source: Source, tape: Tape, rewind: () => Tape = () => tape) {
    const random = new ScriptedRandom((range, index) => tape.draw(range, index));
    const { value, context } = source.arbitrary.generate(random as unknown as Random, source.bias);
    tape.chancesLeft = Infinity;
    this.source = source;
    this.value = value;
    this.isCostly = tape.tail.length > 0;
    this.draws = this.isCostly ? [] : [...tape.draws];
    this.#tape = tape;
    this.#rewind = rewind;
    this.#context = context;
  }

  /**
   * Gives `undefined` where a constructor in a `map` rejects the edge values that scripts favour, or
   * a filter rejects too many.
   */
  static attempt(
    source: Source,
    script: Script,
    allowance = allowanceOf(source),
  ): Part | undefined {
    try {
      const part = new Part(source, new Tape(source.random, script, allowance.chances));
      allowance.chances = Math.min(allowance.chances + CHANCES_FOR_SUCCESS, MAX_DRAWS);
      return part;
    } catch (error) {
      if (error === OUT_OF_DRAWS) allowance.chances = Math.max(allowance.chances >> 1, MIN_CHANCES);
      return undefined;
    }
  }

  get mappedFrom(): unknown[] {
    return originsIn(this.#context);
  }

  /** Whether using the value has made more draws, as with `fc.gen()`. It then has a state. */
  get drawsLazily(): boolean {
    return !this.isCostly && this.#tape.draws.length > this.draws.length;
  }

  /** The same draws, generated once more. */
  again(): Part {
    try {
      return isObject(this.value) ? new Part(this.source, this.#rewind(), this.#rewind) : this;
    } catch {
      return this;
    }
  }

  /** What chance made up would be no relative, so it gets few draws. */
  from(draws: readonly Draw[]): Part | undefined {
    return Part.attempt(this.source, replay(draws), { chances: MIN_CHANCES });
  }

  /** The relative with `value` for the draw at `index`, if that is a change and is in range. */
  with(index: number, value: bigint): Part | undefined {
    const draw = this.draws[index];
    if (value === draw.value || value < draw.min || value > draw.max) return undefined;
    return this.from(this.draws.map((other, i) => (i === index ? { ...draw, value } : other)));
  }
}

/** The parts of one value, a part for each field. */
export type Row = readonly Part[];

export function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  return items.map((current, i) => (i === index ? item : current));
}
