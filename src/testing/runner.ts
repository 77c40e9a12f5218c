// fast-check 5 runs properties only asynchronously, and `checkLaws` must throw where it is called.
// So these loops drive the arbitraries, which still do the generating and shrinking.
import { type Arbitrary, Random, readConfigureGlobal, type Value } from 'fast-check';

/** All that is needed to repeat a series of values. */
export interface Run {
  readonly seed: number;
  readonly numRuns: number;
}

export const DEFAULT_RUNS = 100;

/** A counterexample is good enough after this many attempts at a smaller one. */
const MAX_SHRINKS = 5000;

/** Fills in what is missing from fast-check's global settings. */
export function runOf({ seed, numRuns }: Partial<Run>): Run {
  const settings = readConfigureGlobal();
  return {
    seed: seed ?? settings.seed ?? (Math.random() * 2 ** 32) | 0,
    numRuns: numRuns ?? settings.numRuns ?? DEFAULT_RUNS,
  };
}

/** A scrambled counter. Early releases of fast-check 4 call `next` by the name `unsafeNext`. */
function wordsFrom(state: number): object {
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let word = Math.imul(state ^ (state >>> 16), 0x7feb352d);
    word = Math.imul(word ^ (word >>> 15), 0x846ca68b);
    return word ^ (word >>> 16);
  };
  return { next, unsafeNext: next, clone: () => wordsFrom(state) };
}

export function* generate<T>(arbitrary: Arbitrary<T>, { seed, numRuns }: Run): Generator<Value<T>> {
  // A fraction counts too, as `Math.random()` is a natural seed.
  const random = new Random(wordsFrom(seed ^ ((seed % 1) * 2 ** 32)) as never);
  for (let run = 1; run <= numRuns; run++) {
    // As in fast-check's own runners, one value in `bias` leans to the small and the extreme.
    const bias = 2 + Math.floor(Math.log10(run));
    yield arbitrary.generate(random, bias);
  }
}

/** Finds the first value of the run that `fails`, then tries ever smaller ones. */
export function shrinkFailure<T>(
  arbitrary: Arbitrary<T>,
  run: Run,
  fails: (value: T) => boolean,
): void {
  let attemptsLeft = run.numRuns + MAX_SHRINKS;
  const firstFailure = (candidates: Iterable<Value<T>>): Value<T> | undefined => {
    for (const candidate of candidates) {
      if (attemptsLeft-- === 0) break;
      if (fails(candidate.value)) return candidate;
    }
    return undefined;
  };
  let failure = firstFailure(generate(arbitrary, run));
  while (failure) failure = firstFailure(arbitrary.shrink(failure.value_, failure.context));
}
