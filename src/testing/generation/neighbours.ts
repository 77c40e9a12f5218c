// Parts that are close to a given one, where hand-written comparisons tend to slip.
import type { Random } from 'fast-check';
import { pick } from '../run';
import { type Draw, originOf, widthOf } from './draws';
import type { Part } from './part';
import { spell } from './spelling';

/** Steps to a neighbouring number, to the other letter case, to either zero, and to the ends. */
function changesTo(draw: Draw): bigint[] {
  const { value, min, max } = draw;
  const origin = originOf(draw);
  // The ends are where arbitraries keep null, NaN, infinities and invalid dates.
  return [
    value + 1n,
    value - 1n,
    value + 32n,
    value - 32n,
    origin,
    origin - 1n,
    min,
    max,
    max - 1n,
  ];
}

function anyDraw({ draws }: Part, random: Random): number {
  return random.nextInt(0, draws.length - 1);
}

/** `part` with one draw changed, or else `part`. */
export function relativeOf(part: Part, random: Random): Part {
  if (part.draws.length === 0) return part;
  const index = anyDraw(part, random);
  return part.with(index, pick(changesTo(part.draws[index]), random)) ?? part;
}

/** Every change to the first draw, which is often a length or a choice, and to one other. */
export function neighboursOf(part: Part, random: Random): Part[] {
  if (part.draws.length === 0) return [];
  return [...new Set([0, anyDraw(part, random)])].flatMap((index) =>
    [...new Set(changesTo(part.draws[index]))].flatMap((value) => part.with(index, value) ?? []),
  );
}

/** Strings that a lenient comparison may take for one another, where the arbitrary can spell them. */
export function lookAlikesOf(part: Part): Part[] {
  const text = part.value;
  if (typeof text !== 'string') return [];
  const texts =
    text === ''
      ? ['\u00e9', 'e\u0301', '\u00c9']
      : [text.toUpperCase(), text.toLowerCase(), ` ${text}`];
  return texts.flatMap((other) => (other !== text && spell(part.source, other)) || []);
}

/**
 * `part` with two runs of draws exchanged, which reorders the items of a list or the keys of a
 * dictionary. Each item starts with a draw of one width, though not every such draw starts one.
 */
export function reorderingsOf(part: Part, random: Random): Part[] {
  const { draws } = part;
  if (draws.length < 2) return [];
  return [...new Set([0, 1, 2, anyDraw(part, random)])].flatMap((start) => {
    const alike = [...draws.keys()].filter(
      (i) => i > start && widthOf(draws[i]) === widthOf(draws[start]),
    );
    return alike.slice(0, 3).flatMap((middle, n) => {
      const end = pick([alike[2 * n + 1], undefined], random) ?? draws.length;
      const runs = [
        draws.slice(0, start),
        draws.slice(middle, end),
        draws.slice(start, middle),
        draws.slice(end),
      ];
      return part.from(runs.flat()) ?? [];
    });
  });
}

/**
 * The last relative of `part` that `isNear` accepts as one draw grows, and the one after it. Under a
 * tolerance, those two are equal to each other.
 */
export function edgeOf(part: Part, random: Random, isNear: (other: Part) => boolean): Part[] {
  const wide = [...part.draws.keys()].filter((i) => widthOf(part.draws[i]) > 2n);
  if (wide.length === 0) return [];
  const index = pick(wide, random);
  const reaches = (value: bigint): boolean => {
    const other = part.with(index, value);
    return other !== undefined && isNear(other);
  };
  let within = part.draws[index].value + 1n;
  if (!reaches(within)) return [];
  let beyond = part.draws[index].max + 1n;
  while (beyond - within > 1n) {
    const middle = (within + beyond) >> 1n;
    if (reaches(middle)) within = middle;
    else beyond = middle;
  }
  return [within, beyond].flatMap((value) => part.with(index, value) ?? []);
}
