import type { ArbitraryOf, CheckOptions, Recipe } from './arguments';
import type { Thrown } from './judge';
import { type Law, LAWS } from './law-violation';
import { reflexive, symmetric, transitive } from './laws/equality';
import { foreign } from './laws/foreign';
import { hashConsistent, hashStable } from './laws/hashing';
import { type Finding, inEveryPool, type Inspector, type Verdict } from './laws/inspector';
import { significant } from './laws/significant';
import { hashSpread } from './laws/spread';
import { Pool } from './pool';
import { report } from './report';
import { generate, type Run, runOf, shrinkFailure } from './runner';
import { outcome } from './show';
import { malformed, type Subject, subjectOf, validateOptions } from './subject';
import { trialsOf } from './trials';

const INSPECTORS: Record<Law, (subject: Subject) => Inspector> = {
  reflexive: () => inEveryPool(reflexive),
  symmetric: () => inEveryPool(symmetric),
  transitive: () => inEveryPool(transitive),
  'hash-stable': hashStable,
  'hash-consistent': () => inEveryPool(hashConsistent),
  foreign: () => inEveryPool(foreign),
  significant,
  'hash-spread': hashSpread,
};

/** Shows every pool to every inspector. */
function survey(subject: Subject, inspectors: readonly Inspector[], run: Run): void {
  let samples = 0;
  let rejection: Thrown | undefined;
  for (const trial of generate(trialsOf(subject), run)) {
    const pool = new Pool(subject, trial.value);
    samples += pool.samples.length;
    rejection ??= pool.rejection;
    for (const inspector of inspectors) inspector.observe(pool);
  }
  if (samples === 0) {
    throw malformed(`create accepted no parts: it ${outcome(rejection)}`, rejection?.error);
  }
}

/** Runs the same trials again, and shrinks the first that shows the fault. */
function shrink(subject: Subject, { finding, find }: Verdict, run: Run): Finding {
  let smallest = finding;
  try {
    shrinkFailure(trialsOf(subject), run, (trial) => {
      const found = find(new Pool(subject, trial));
      smallest = found ?? smallest;
      return found !== undefined;
    });
  } catch {
    // A constructor in a `map` rejected a smaller value. What was found so far stands.
  }
  return smallest;
}

/**
 * Checks that values' `eql` and `hashCode` obey the laws of equality.
 *
 * @throws LawViolation for the first law that fails.
 * @example
 * checkLaws(fc.integer().map((cents) => new Money(cents)));
 */
export function checkLaws<T>(arbitrary: ArbitraryOf<T>, options?: CheckOptions<T>): void;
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
export function checkLaws<Parts, T>(recipe: Recipe<Parts, T>, options?: CheckOptions<T>): void;
export function checkLaws(source: unknown, options: CheckOptions<unknown> = {}): void {
  validateOptions(options);
  const subject = subjectOf(source, options.equivalence);
  const laws = LAWS.filter((law) => !options.skip?.includes(law));
  const inspectors = laws.map((law) => INSPECTORS[law](subject));

  const run = runOf(options);
  survey(subject, inspectors, run);

  for (const [i, law] of laws.entries()) {
    const verdict = inspectors[i].verdict();
    if (!verdict) continue;
    const finding = shrink(subject, verdict, run);
    const problem = verdict.summary ? `${verdict.summary} ${finding.problem}` : finding.problem;
    throw report(subject, law, { ...finding, problem }, run);
  }
}
