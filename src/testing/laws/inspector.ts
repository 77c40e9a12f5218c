import type { Trial } from '../generation/trials';
import { sameParts } from '../own-parts';
import type { Pool } from '../pool';
import type { Sample } from '../sample';
import type { Subject } from '../subject';

/** A broken law. The texts call the values a, b and c. */
export interface Finding {
  readonly values: readonly (Sample | { readonly value: unknown })[];
  readonly problem: string;
  readonly fix: string;
  /** The fields at fault, by position. */
  readonly fields?: readonly number[];
  readonly cause?: unknown;
}

export type Finder = (pool: Pool) => Finding | undefined;

export interface Verdict {
  readonly finding: Finding;
  readonly trial: Trial;
  /** Spots the same fault in a pool, while shrinking. */
  readonly find: Finder;
  /** What the whole series showed, where one example does not. */
  readonly summary?: string;
}

/** Checks one law over one series of pools. */
export interface Inspector {
  observe(pool: Pool): void;
  verdict(): Verdict | undefined;
}

/** For a law that a single pool can refute. */
export function inEveryPool(find: Finder): Inspector {
  let verdict: Verdict | undefined;
  return {
    observe(pool) {
      const finding = verdict ? undefined : find(pool);
      if (finding) verdict = { finding, find, trial: pool.trial };
    },
    verdict: () => verdict,
  };
}

export function differingFields({ fields }: Subject, ...samples: Sample[]): number[] {
  return [...fields.keys()].filter((i) =>
    samples.some(({ parts }) => !sameParts(parts[i], samples[0].parts[i])),
  );
}

/** Of the pairs that `fail`, the one that differs in the fewest fields, as it shows the fault best. */
export function closestPair(
  { subject, samples }: Pool,
  fail: (i: number, j: number) => boolean,
): { i: number; j: number; values: Sample[]; fields: number[] } | undefined {
  let closest: ReturnType<typeof closestPair>;
  for (let i = 0; i < samples.length; i++) {
    for (let j = 0; j < samples.length; j++) {
      if (i === j || !fail(i, j)) continue;
      const values = [samples[i], samples[j]];
      const fields = differingFields(subject, ...values);
      if (!closest || fields.length < closest.fields.length) closest = { i, j, values, fields };
    }
  }
  return closest;
}
