import type { Comparer, Kind } from '../kind';
import type { HashWalk } from './hash-walk';

/** The members of two collections that share one hash. */
export interface Bucket<M> {
  readonly left: M[];
  readonly right: M[];
}

/** Groups members by hash. Gives `undefined` if the hashes alone show that they cannot pair off. */
export function bucketsOf<M>(
  left: readonly M[],
  right: readonly M[],
  member: Kind<M>,
  walk: HashWalk,
): Bucket<M>[] | undefined {
  const byHash = new Map<number, Bucket<M>>();
  for (const item of left) {
    const hash = walk.whole(member, item);
    const bucket = byHash.get(hash);
    if (bucket) bucket.left.push(item);
    else byHash.set(hash, { left: [item], right: [] });
  }
  for (const item of right) {
    const bucket = byHash.get(walk.whole(member, item));
    if (!bucket || bucket.right.push(item) > bucket.left.length) return undefined;
  }
  return [...byHash.values()];
}

/**
 * Finds a partner for `left[paired]` and swaps it to `right[paired]`; the members before that
 * index are paired already.
 *
 * Inside a cycle an earlier pairing may rest on a false assumption and have taken the partner
 * that this member needs. So a member that finds none hands the search on to the holders of the
 * partners it does match, and a failure is a true one.
 */
export function findPartner<M>(
  { left, right }: Bucket<M>,
  paired: number,
  member: Kind<M>,
  parts: Comparer,
): boolean {
  const seekers = [paired];
  for (let s = 0; s < seekers.length; s++) {
    const seeker = left[seekers[s]];
    for (let i = paired; i < right.length; i++) {
      const candidate = right[i];
      if (member.equal(seeker, candidate, parts)) {
        right[i] = right[paired];
        right[paired] = candidate;
        return true;
      }
    }
    for (let i = 0; i < paired; i++) {
      if (!seekers.includes(i) && member.equal(seeker, right[i], parts)) seekers.push(i);
    }
  }
  return false;
}
