// A comparison that packs fields into one string or number confuses values that chance never brings
// together: (',', '') with ('', ','), or 1:00 with 0:60. These searches try such values in bulk: every
// single-character ASCII separator, ratios up to 128, and the common longer separators and larger ratios.
import { askEqual } from '../judge';
import { randomFrom } from '../run';
import { build } from '../sample';
import type { Subject } from '../subject';
import { MAX_STEERED, originOf, type Range, widthOf } from './draws';
import { Part, replaced, type Row } from './part';
import { spell } from './spelling';
import type { Trial } from './trials';

const upTo = (count: number): bigint[] => Array.from({ length: count }, (_, i) => BigInt(i));

/** What one unit of a field may be worth in units of another. */
const RATIOS = [
  ...upTo(129).slice(2),
  ...[360, 365, 366, 1440, 1760, 3600, 5280, 60_000, 86_400, 3_600_000, 86_400_000].map(BigInt),
  ...upTo(13)
    .slice(3)
    .map((n) => 10n ** n),
  ...upTo(33)
    .slice(8)
    .map((n) => 2n ** n),
];

const SEPARATORS = [', ', ': ', '; ', ' - ', ' | ', ' / ', '->', '=>'];

/** A narrower range is taken for a length or a choice, and a wider one for a character or a number. */
const WIDE = 16n;
const MAX_PLACES = 8;

/** The row whose wide draws all come from `fill`, and whose other draws are at their origins. */
function uniformRow({ fields }: Subject, fill: (range: Range) => bigint): Row | undefined {
  const random = randomFrom(0);
  const row = fields.map(({ arbitrary }) =>
    Part.attempt({ arbitrary, random }, (range, index) => {
      if (index > MAX_STEERED) return undefined;
      return widthOf(range) < WIDE ? originOf(range) : fill(range);
    }),
  );
  return row.includes(undefined) ? undefined : (row as Row);
}

/** `row` with each of its first draws in turn raised by `step`. Draws that this adds come from `fill`. */
function raised(row: Row | undefined, step: bigint, fill: (range: Range) => bigint): Row[] {
  const places = (row ?? []).flatMap(({ draws }, field) =>
    draws.map((draw, at) => ({ field, at, draw })),
  );
  return places.slice(0, MAX_PLACES).flatMap(({ field, at, draw }) => {
    if (draw.value + step > draw.max) return [];
    const part = Part.attempt(row![field].source, (range, index) => {
      if (index === at) return draw.value + step;
      if (index > MAX_STEERED) return undefined;
      return widthOf(range) < WIDE ? originOf(range) : fill(range);
    });
    return part ? [replaced(row!, field, part)] : [];
  });
}

/** Lists of rows, of which one from the first list may equal one from the second. */
function* candidates(subject: Subject): Generator<readonly [Row[], Row[]]> {
  const least = uniformRow(subject, originOf);
  if (least === undefined) return;
  const units = raised(least, 1n, originOf);
  if (units.length < 2) return;
  for (const ratio of RATIOS) yield [units, raised(least, ratio, originOf)];

  const one = (range: Range): bigint => originOf(range) + 1n;
  const elevens = raised(uniformRow(subject, one), 10n, one);
  yield [elevens, elevens];

  for (const offset of upTo(128)) {
    const character = (range: Range): bigint => range.min + (offset % (widthOf(range) + 1n));
    const rows = raised(uniformRow(subject, character), 1n, character);
    yield [rows, rows];
  }
  for (const separator of SEPARATORS) {
    const rows = least.flatMap(({ source, value }, field) => {
      const part = typeof value === 'string' && spell(source, separator);
      return part ? [replaced(least, field, part)] : [];
    });
    yield [rows, rows];
  }
}

/** Trials of different rows that the code under test calls equal. */
export function* coincidencesOf(
  subject: Subject,
  mustStop = (): boolean => false,
): Generator<Trial> {
  for (const [firsts, seconds] of candidates(subject)) {
    if (mustStop()) return;
    if (seconds.length === 0) continue;
    const others = seconds.flatMap((row) => build(subject, row).sample ?? []);
    for (const row of firsts) {
      const { sample } = build(subject, row);
      const matches = others.filter(
        (other) =>
          sample && other.row !== row && askEqual(subject, sample.value, other.value) === true,
      );
      if (matches.length > 0) yield { rows: [row, ...matches.map((match) => match.row)] };
    }
  }
}
