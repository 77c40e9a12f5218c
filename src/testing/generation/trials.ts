import type { Random } from 'fast-check';
import { pick, randomFrom, type Run } from '../run';
import type { Subject } from '../subject';
import { partByChance } from './chance';
import { byChance, small } from './draws';
import { relativeOf } from './neighbours';
import { Part, replaced, type Row } from './part';

/** What one pool starts from. */
export interface Trial {
  readonly rows: readonly Row[];
  /** Whether the first two rows were left wholly to chance. */
  readonly typical?: boolean;
  /** The field whose near neighbours are tried, and the seed that picks them. */
  readonly focus?: { readonly field: number; readonly seed: number };
}

const MAX_ROWS = 12;
const RADII = [1, 2, 4];

/** Takes turns between small values and ones left to chance, as the runs do. */
export function rowForRun({ fields }: Subject, random: Random, run: number): Row {
  // As in fast-check's own runner.
  const bias = 2 + Math.floor(Math.log10(run || 1));
  return fields.map(
    ({ arbitrary }) =>
      (run % 2 === 0
        ? Part.attempt({ arbitrary, random }, small(random, RADII[(run / 2) % RADII.length]))
        : Part.attempt({ arbitrary, random, bias }, byChance)) ??
      partByChance({ arbitrary, random, bias }),
  );
}

/**
 * Random values are almost never equal. So runs take turns between values from a tiny range, which
 * often are, and typical values with their near relatives.
 */
export function* trialsOf(subject: Subject, { seed, numRuns }: Run): Generator<Trial> {
  const random = randomFrom(seed);
  const { length } = subject.fields;
  for (let run = 0; run < numRuns; run++) {
    const typical = run % 2 === 1;
    const rows: Row[] = [];
    for (let count = random.nextInt(2, MAX_ROWS); rows.length < count;) {
      if (typical && rows.length >= 2) {
        const row = pick(rows, random);
        const field = random.nextInt(0, length - 1);
        rows.push(replaced(row, field, relativeOf(row[field], random)));
      } else {
        rows.push(rowForRun(subject, random, run));
      }
    }
    yield {
      rows,
      typical,
      focus: { field: (run >> 1) % length, seed: random.nextInt(0, 2 ** 30) },
    };
  }
}
