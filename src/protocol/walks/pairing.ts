import { mix } from '../base/mix';
import { isObject } from '../base/objects';
import { hashPrimitive, sameValueZero } from '../base/primitives';
import type { Comparer, Meter } from '../kinds/kind';
import type { Indexed, Parts } from '../kinds/parts';
import type { HashWalk } from './hash-walk';

export type Pair = readonly [unknown, unknown];

/** Yields pairs to compare, and is sent each verdict. Ends with whether all found partners. */
export type Pairing = Generator<Pair, boolean, boolean | undefined>;

const NONE = -1;

/** Up to this many members, counting each is quicker than hashing them. */
const MAX_COUNTED = 8;

/** Whether the members pair off, if they are few and all primitive. */
export function pairOffPrimitives(
  left: Parts,
  right: Parts,
  comparer: Comparer,
): boolean | undefined {
  if (left.length > MAX_COUNTED) return undefined;
  const mine: unknown[] = [];
  const theirs: unknown[] = [];
  for (let i = 0; i < left.length; i++) {
    if (isObject((mine[i] = left.at(i))) || isObject((theirs[i] = right.at(i)))) return undefined;
  }
  for (const member of mine) {
    let surplus = 0;
    for (let i = 0; i < mine.length; i++)
      surplus += +comparer.equal(member, mine[i], 0) - +comparer.equal(member, theirs[i], 0);
    if (surplus !== 0) return false;
  }
  return true;
}

/**
 * Pairs members off one to one, trying only those with equal hashes.
 *
 * Inside a cycle a yes may rest on a false assumption, so an earlier member may have taken the partner
 * that a later one needs. Say `a` took `x` but also matches `y`, and `b` matches only `x`. Giving up
 * at `b` would be a false no, and a no is remembered. So `b` hands the search on to `a`, the holder of
 * `x`, which finds `y`. If the search runs out, the seekers outnumber all the partners that they
 * match. Assumptions only add matches, so no true pairing exists either (Hall's theorem).
 *
 * The holders are not moved along the path that is found: a yes counts only if every assumption
 * holds, and then the seekers are all equal, so it does not matter who holds which.
 *
 * A candidate that fails takes with it all that was found equal inside it, such as the parent that
 * every member points to. So after a failure, the pair that the walk last had to prove twice is
 * compared here, outside any candidate, and the later ones find it remembered.
 */
export function* pairOff(
  left: Parts,
  right: Indexed,
  walk: HashWalk,
  comparer: Meter & { readonly provedTwice: Pair | undefined },
): Pairing {
  const { length, form } = left;
  let start = 0;
  while (start < length && sameValueZero(left.at(start), right.at(start))) start++;
  if (start === length) return true;
  if (start === length - 1) return (yield [left.at(start), right.at(start)])!;

  const hashOf = (member: unknown): number => {
    // A primitive key picks out one entry, so its value need not be hashed.
    const key = form.keyed ? (member as Parts).at(0) : member;
    const { work } = walk;
    const hash = isObject(key) ? walk.hashWhole(member) : hashPrimitive(key);
    comparer.work += walk.work - work;
    return mix(0, hash) >>> 2;
  };
  // The free members of `right`, chained by hash in their own order.
  const heads = new Int32Array(length).fill(NONE);
  const links = heads.slice();
  const hashes = heads.slice();
  /** For each member of `right`, the member of `left` that has taken it. */
  const holders = heads.slice();
  for (let j = length - 1; j >= start; j--) {
    const slot = (hashes[j] = hashOf(right.at(j))) % length;
    links[j] = heads[slot];
    heads[slot] = j;
  }

  members: for (let i = start; i < length; i++) {
    const wanted = hashOf(left.at(i));
    const slot = wanted % length;
    const seekers = [i];
    let taken: number[] | undefined;
    for (let s = 0; s < seekers.length; s++) {
      const seeker = left.at(seekers[s]);
      for (let j = heads[slot], before = NONE; j !== NONE; before = j, j = links[j]) {
        if (hashes[j] !== wanted) continue;
        if (seeker !== right.at(j) && !(yield [seeker, right.at(j)])) {
          if (comparer.provedTwice) yield comparer.provedTwice;
          continue;
        }
        if (before === NONE) heads[slot] = links[j];
        else links[before] = links[j];
        holders[j] = i;
        continue members;
      }
      const candidates: number[] =
        taken ??
        Array.from(holders.keys()).filter((j) => holders[j] !== NONE && hashes[j] === wanted);
      taken = [];
      for (const j of candidates) {
        if (yield [seeker, right.at(j)]) seekers.push(holders[j]);
        else taken.push(j);
      }
    }
    return false;
  }
  return true;
}
