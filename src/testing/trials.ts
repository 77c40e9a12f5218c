import { Arbitrary, array, clone, type Random, tuple, type Value } from 'fast-check';
import { byChance, type Draw, relativeOf, type Script, ScriptedRandom, small } from './draws';
import type { Subject } from './subject';

/** The parts of one value, and the same parts generated a second time. */
export type Twins = readonly [parts: readonly unknown[], copies: readonly unknown[]];

/** What one run starts from. */
export interface Trial {
  readonly twins: readonly Twins[];
  /** Whether the first two are left to chance. Otherwise all are small. */
  readonly typical: boolean;
  /** The field whose near neighbours are tried. */
  readonly focus: number;
}

const MAX_VALUES = 12;
const RADII = [1, 2, 4];

/** Shrinks as `inner` does, and generates as `generate` says. */
class Steered<T> extends Arbitrary<T> {
  readonly #inner: Arbitrary<T>;
  readonly #generate: (random: Random, bias: number | undefined) => Value<T>;

  constructor(
    inner: Arbitrary<T>,
    generate: (random: Random, bias: number | undefined) => Value<T>,
  ) {
    super();
    this.#inner = inner;
    this.#generate = generate;
  }

  generate(random: Random, bias: number | undefined): Value<T> {
    return this.#generate(random, bias);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.#inner.canShrinkWithoutContext(value);
  }

  shrink(value: T, context: unknown): ReturnType<Arbitrary<T>['shrink']> {
    return this.#inner.shrink(value, context);
  }
}

/**
 * Random values are almost never equal. So runs take turns between values from a tiny range, which
 * often are, and typical values with their near relatives. The result serves for one series of runs.
 */
export function trialsOf({ fields }: Subject): Arbitrary<Trial> {
  const twins = clone(tuple(...fields.map(({ arbitrary }) => arbitrary)), 2);
  let run = -1;
  let history: Draw[][] = [];
  const isTypical = (): boolean => run % 2 === 1;

  const nextScript = (random: Random): Script => {
    if (!isTypical()) return small(random, RADII[(run / 2) % RADII.length]);
    if (history.length < 2) return byChance;
    return relativeOf(history[random.nextInt(0, history.length - 1)], random);
  };

  const related = new Steered(twins, (random, bias) => {
    const draws: Draw[] = [];
    const scripted = new ScriptedRandom(random, nextScript(random), draws) as unknown as Random;
    history.push(draws);
    try {
      return twins.generate(scripted, isTypical() ? bias : undefined);
    } catch {
      // A constructor in a `map` may reject the edge values that scripts favour.
      return twins.generate(random, undefined);
    }
  });

  // Shrinking follows the last run to be generated, so `run` is still the failing one.
  const trial = array(related, { minLength: 1, maxLength: MAX_VALUES, size: 'max' }).map(
    (twins): Trial => ({ twins, typical: isTypical(), focus: (run >> 1) % fields.length }),
  );
  return new Steered(trial, (random, bias) => {
    run++;
    history = [];
    return trial.generate(random, bias);
  });
}
