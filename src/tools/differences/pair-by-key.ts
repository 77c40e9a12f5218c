import type { ByIndex } from '../mismatch/part-readers';
import { partner, type Partnering } from '../mismatch/partner';
import type { Walks } from '../mismatch/walks';

function repeatsIn(hashes: readonly number[]): number[] {
  const lastIndexes = new Map(hashes.map((hash, i) => [hash, i]));
  return hashes.filter((hash, i) => lastIndexes.get(hash) !== i);
}

/**
 * Pairs off two lists of indexes by their `keys`. Keys on one side may be equal to each other. Then whole
 * `entries` that are equal pair off first, and are left out of the result.
 */
export function pairByKey(
  indexes: readonly (readonly number[])[],
  keys: readonly ByIndex[],
  entries: readonly ByIndex[],
  walks: Walks,
): Partnering {
  const hashes = indexes.map((side, n) => side.map((i) => walks.hashing.hashWhole(keys[n](i))));
  const repeated = new Set(hashes.flatMap(repeatsIn));
  const doubtful = indexes.map((side, n) => side.filter((_, k) => repeated.has(hashes[n][k])));
  const { pairs } = partner(doubtful, entries, walks, Infinity);
  const rest = indexes.map((side, n) => {
    const paired = new Set(pairs.map((pair) => pair[n]));
    return side.filter((i) => !paired.has(i));
  });
  return partner(rest, keys, walks, Infinity);
}

/** The left's indexes in order, each with its partner's if it has one. */
export function inLeftOrder({ pairs, left }: Partnering): [left: number, right?: number][] {
  return [...pairs, ...left.map((i): [number] => [i])].sort(([i], [j]) => i - j);
}
