import { Random, readConfigureGlobal } from 'fast-check';

/** All that is needed to repeat a series of values. */
export interface Run {
  readonly seed: number;
  readonly numRuns: number;
  /** When to stop, if fast-check has a time limit. */
  readonly deadline?: number | undefined;
  /** Whether to be stopped then is a failure. */
  readonly mustFinish?: boolean;
}

/** The global settings that matter here. Not every version of fast-check declares them all. */
interface Settings {
  readonly seed?: number;
  readonly numRuns?: number;
  readonly interruptAfterTimeLimit?: number;
  readonly skipAllAfterTimeLimit?: number;
  readonly markInterruptAsFailure?: boolean;
}

export const DEFAULT_RUNS = 100;

// Taken now, as a test may fake the clock.
const { now } = Date;

export function isOutOfTime({ deadline = Infinity }: Run): boolean {
  return now() >= deadline;
}

/** Fills in what is missing from fast-check's global settings. */
export function runOf({ seed, numRuns }: Partial<Run>): Run {
  const settings: Settings = readConfigureGlobal();
  const { interruptAfterTimeLimit = Infinity, skipAllAfterTimeLimit = Infinity } = settings;
  const limit = Math.min(interruptAfterTimeLimit, skipAllAfterTimeLimit);
  return {
    deadline: limit < Infinity ? now() + limit : undefined,
    mustFinish: settings.markInterruptAsFailure === true && limit === interruptAfterTimeLimit,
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

export function randomFrom(seed: number): Random {
  // A fraction counts too, as `Math.random()` is a natural seed.
  return new Random(wordsFrom(seed ^ ((seed % 1) * 2 ** 32)) as never);
}

export function pick<T>(items: readonly T[], random: Random): T {
  return items[random.nextInt(0, items.length - 1)];
}
