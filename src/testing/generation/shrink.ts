import { originOf } from './draws';
import { type Part, replaced } from './part';
import type { Trial } from './trials';

/** A counterexample is good enough after this many attempts at a smaller one. */
const MAX_ATTEMPTS = 600;
/** Looking for a smaller part counts as an attempt for each so many draws that the part has. */
const DRAWS_PER_ATTEMPT = 100;

function distances({ draws }: Part): bigint[] {
  return draws.map((draw) => draw.value - originOf(draw)).map((gap) => (gap < 0n ? -gap : gap));
}

/** A filter may answer a smaller draw with a larger value, so each step is checked. */
function isSmaller(part: Part, than: Part): boolean {
  const [mine, theirs] = [distances(part), distances(than)];
  if (mine.length !== theirs.length) return mine.length < theirs.length;
  const at = mine.findIndex((gap, i) => gap !== theirs[i]);
  return at >= 0 && mine[at] < theirs[at];
}

/** `part` with the draw at `index` brought towards its origin, the boldest step first. */
function* smallerAt(part: Part, index: number): Generator<Part> {
  const draw = part.draws[index];
  const origin = originOf(draw);
  const gap = draw.value - origin;
  const sign = gap < 0n ? -1n : 1n;
  const stepped = [2n, 8n, 128n, 4096n].map((fraction) => gap - (gap / fraction || sign));
  for (const nearer of new Set([0n, sign, gap / 1024n, ...stepped, gap - sign])) {
    const smaller = gap === 0n ? undefined : part.with(index, origin + nearer);
    if (smaller && isSmaller(smaller, part)) yield smaller;
  }
}

/** Tries ever smaller forms of a trial that `fails`: fewer rows, then smaller draws. */
export function shrinkTrial(trial: Trial, fails: (trial: Trial) => boolean): void {
  let attemptsLeft = MAX_ATTEMPTS;
  let { rows } = trial;
  const accept = (candidate: Trial['rows']): boolean => {
    const accepted = attemptsLeft-- > 0 && fails({ ...trial, rows: candidate });
    if (accepted) rows = candidate;
    return accepted;
  };
  const shrinkDraw = (r: number, field: number, index: number): boolean => {
    attemptsLeft -= Math.floor(rows[r][field].draws.length / DRAWS_PER_ATTEMPT);
    for (const part of smallerAt(rows[r][field], index)) {
      // A part that several rows share shrinks in all of them.
      const before = rows[r][field];
      const together = rows.map((row) =>
        row[field] === before ? replaced(row, field, part) : row,
      );
      if (accept(together)) return true;
    }
    return false;
  };

  for (let before; before !== rows && attemptsLeft > 0;) {
    before = rows;
    for (let r = rows.length - 1; r >= 0 && rows.length > 1; r--)
      accept(rows.filter((_, i) => i !== r));
    for (const [r, row] of rows.entries()) {
      for (const field of row.keys()) {
        for (let index = 0; attemptsLeft > 0 && index < rows[r][field].draws.length;) {
          if (!shrinkDraw(r, field, index)) index++;
        }
      }
    }
  }
}
