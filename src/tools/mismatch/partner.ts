import type { Walks } from './walks';

export interface Partnering {
  readonly pairs: [left: number, right: number][];
  /** The indexes that found no partner, on each side. */
  readonly left: number[];
  readonly right: number[];
}

/** A message names one member, and needs to know only whether there is a second. */
const MAX_FAILED_SEARCHES = 2;

/**
 * Pairs off two lists of indexes by the values that the two functions give for them. Members that
 * point to unequal parents all fail, each against every other, so the search may give up after
 * `maxFailures`, and leave the rest unpaired. The first that it leaves on the left truly has no partner.
 */
export function partner(
  [left, right]: readonly (readonly number[])[],
  [leftAt, rightAt]: readonly ((index: number) => unknown)[],
  { equality, hashing }: Walks,
  maxFailures: number = MAX_FAILED_SEARCHES,
): Partnering {
  const free = new Map<number, number[]>();
  // Each list is in reverse, so that taking the first match is cheap.
  for (const j of [...right].reverse()) {
    const hash = hashing.hashWhole(rightAt(j));
    if (!free.get(hash)?.push(j)) free.set(hash, [j]);
  }
  const pairs: [number, number][] = [];
  let failures = 0;
  const unpaired = left.filter((i) => {
    if (failures === maxFailures) return true;
    const candidates = free.get(hashing.hashWhole(leftAt(i))) ?? [];
    let k = candidates.length - 1;
    while (k >= 0 && !equality.equal(leftAt(i), rightAt(candidates[k]), 0)) k--;
    if (k >= 0) pairs.push([i, candidates.splice(k, 1)[0]]);
    else if (candidates.length > 0) failures++;
    return k < 0;
  });
  return {
    pairs,
    left: unpaired,
    right: Array.from(free.values())
      .flat()
      .sort((i, j) => i - j),
  };
}
