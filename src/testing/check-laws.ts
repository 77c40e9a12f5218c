import { Acceptance } from './acceptance';
import type { ArbitraryOf, CheckLawsOptions, Recipe } from './arguments';
import { coincidencesOf } from './generation/coincidences';
import { shrinkTrial } from './generation/shrink';
import { type Trial, trialsOf } from './generation/trials';
import { type Law, LAWS } from './law-violation';
import { reflexive, symmetric, transitive } from './laws/equality';
import { foreign } from './laws/foreign';
import { hashConsistent, hashStable } from './laws/hashing';
import { type Finding, inEveryPool, type Inspector, type Verdict } from './laws/inspector';
import { significant } from './laws/significant';
import { hashSpread } from './laws/spread';
import { Pool } from './pool';
import { report } from './report';
import { DEFAULT_RUNS, isOutOfTime, type Run, runOf } from './run';
import { type Subject, subjectOf, validateOptions } from './subject';

/** Fewer runs than this ask for a quick look, without the search for coincidences. */
const THOROUGH_RUNS = 25;

const INSPECTORS: Record<Law, (subject: Subject, run: Run) => Inspector> = {
  reflexive: () => inEveryPool(reflexive),
  symmetric: () => inEveryPool(symmetric),
  transitive: () => inEveryPool(transitive),
  'hash-stable': hashStable,
  'hash-consistent': () => inEveryPool(hashConsistent),
  foreign: () => inEveryPool(foreign),
  significant,
  'hash-spread': hashSpread,
};

/** More runs than this are taken for "until something turns up". */
const OPEN_ENDED_RUNS = 100_000;

/** Later runs can clear a value of these, so they are judged early only where the runs have no end. */
const SERIES_LAWS: readonly Law[] = ['significant', 'hash-spread'];

/**
 * Shows every pool to every inspector. It pauses after the usual number of runs, each time that
 * doubles, and at the end, to give the number so far.
 */
function* survey(subject: Subject, inspectors: readonly Inspector[], run: Run): Generator<number> {
  const acceptance = new Acceptance(subject);
  const inspect = (trial: Trial): void => {
    const pool = new Pool(subject, trial);
    acceptance.observe(pool);
    for (const inspector of inspectors) inspector.observe(pool);
  };
  let runs = 0;
  let pause = DEFAULT_RUNS;
  for (const trial of trialsOf(subject, run)) {
    inspect(trial);
    const isLast = ++runs >= run.numRuns || isOutOfTime(run);
    if (runs < pause && !isLast) continue;
    if (pause === DEFAULT_RUNS && runs >= THOROUGH_RUNS) {
      for (const coincidence of coincidencesOf(subject, () => isOutOfTime(run)))
        inspect(coincidence);
    }
    yield runs;
    if (isLast || run.numRuns > OPEN_ENDED_RUNS) acceptance.requireEnough();
    if (isLast) return;
    pause *= 2;
  }
}

function shrink(subject: Subject, { finding, find, trial }: Verdict, run: Run): Finding {
  let smallest = finding;
  const fails = (smaller: Trial): boolean => {
    if (isOutOfTime(run)) return false;
    const found = find(new Pool(subject, smaller));
    smallest = found ?? smallest;
    return found !== undefined;
  };
  shrinkTrial(trial, fails);
  // The values at fault may be neighbours that the pool added, which are in none of the trial's rows.
  const alone = { rows: smallest.values.flatMap((value) => ('row' in value ? [value.row] : [])) };
  if (fails(alone)) shrinkTrial(alone, fails);
  return smallest;
}

/**
 * Checks that values' `eql` and `hashCode` obey the laws of equality.
 *
 * @throws LawViolation for the first law that fails.
 * @example
 * checkLaws(fc.integer().map((cents) => new Money(cents)));
 */
export function checkLaws<T>(arbitrary: ArbitraryOf<T>, options?: CheckLawsOptions<T>): void;
/**
 * Checks that `eql` and `hashCode` obey the laws of equality, and that each field counts unless it
 * is `ignored`. This form finds more than a bare arbitrary does, and names the field at fault.
 *
 * @throws LawViolation for the first law that fails.
 * @example
 * checkLaws({
 *   fields: { x: fc.integer(), name: fc.string() },
 *   create: ({ x, name }) => new Place(x, name),
 *   ignored: ['name'],
 * });
 */
export function checkLaws<Input, T>(recipe: Recipe<Input, T>, options?: CheckLawsOptions<T>): void;
export function checkLaws(source: unknown, options: CheckLawsOptions<unknown> = {}): void {
  validateOptions(options);
  const subject = subjectOf(source, options.equivalence);
  const laws = LAWS.filter((law) => !options.skip?.includes(law));
  const run = runOf(options);
  const inspectors = laws.map((law) => INSPECTORS[law](subject, run));
  const isOpenEnded = run.numRuns > OPEN_ENDED_RUNS || run.deadline !== undefined;

  let isFinished = false;
  for (const numRuns of survey(subject, inspectors, run)) {
    isFinished = numRuns >= run.numRuns;
    for (const [i, law] of laws.entries()) {
      if (SERIES_LAWS.includes(law) && numRuns < run.numRuns && !isOpenEnded) continue;
      const verdict = inspectors[i].verdict();
      if (!verdict) continue;
      const finding = shrink(subject, verdict, run);
      const problem = verdict.summary ? `${verdict.summary} ${finding.problem}` : finding.problem;
      throw report(subject, law, { ...finding, problem }, { seed: run.seed, numRuns });
    }
  }
  if (run.mustFinish && !isFinished) {
    throw new Error(
      'checkLaws was interrupted by interruptAfterTimeLimit, and markInterruptAsFailure is set. ' +
        'Raise the limit, or lower numRuns.',
    );
  }
}
