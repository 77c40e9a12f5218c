import type { Hasher, Kind } from '../kind';
import { addPart, mix, newSeed } from '../mix';

export type Entry = readonly [key: unknown, value: unknown];

const MEMBER = newSeed();
const ENTRY = newSeed();

/** A member that is compared by value. */
export const valueMember: Kind<unknown> = {
  hash: (value, parts) => parts.hash(value),
  equal: (a, b, parts) => parts.equal(a, b),
};

/** A map entry: the key as `key` has it, the value by value. */
export function entryMember(key: Kind<unknown>): Kind<Entry> {
  return {
    hash: (entry, parts) => mix(mix(ENTRY, key.hash(entry[0], parts)), parts.hash(entry[1])),
    equal: (a, b, parts) => key.equal(a[0], b[0], parts) && parts.equal(a[1], b[1]),
  };
}

/** The hash that goes with `Comparer.pairOff`. A member has no place, so it is its own salt. */
export function hashUnordered<M>(
  seed: number,
  members: readonly M[],
  member: Kind<M>,
  parts: Hasher,
): number {
  let sum = 0;
  for (let i = 0; i < members.length; i++) {
    const word = member.hash(members[i], parts);
    sum = addPart(sum, mix(MEMBER, word), word);
  }
  parts.work += members.length;
  return mix(seed, sum);
}
