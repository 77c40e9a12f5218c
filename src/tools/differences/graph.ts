// What the search finds: pairs of objects, each with the places inside it that may differ.
import type { Change } from './changes';

export interface Branch {
  readonly change: Change;
  /** Absent where `change` is itself a difference. All the places of one pair share it. */
  readonly pair?: OpenPair;
}

export interface OpenPair {
  /** Where the search first met the pair, which is by a shortest path. */
  readonly first: Change;
  branches: Branch[];
  /** One for each branch that points to this pair. */
  readonly owners: OpenPair[];
  /** How many differences a copy that shares nothing would have. Unset if the pair leads to a cycle. */
  count: number | undefined;
}

/** A pair that was opened without asking may be equal, and so may a whole cycle of them. */
function dropEqualPairs(pairs: readonly OpenPair[]): OpenPair[] {
  const unequal = new Set(pairs.filter(({ branches }) => branches.some(({ pair }) => !pair)));
  for (const { owners } of unequal) for (const owner of owners) unequal.add(owner);
  for (const owner of unequal)
    owner.branches = owner.branches.filter(({ pair }) => !pair || unequal.has(pair));
  return pairs.filter((pair) => unequal.has(pair));
}

/** Counts from the leaves up, and so never reaches a pair that leads to a cycle. */
function countDifferences(pairs: readonly OpenPair[]): void {
  const waitsFor = new Map<OpenPair, number>();
  for (const { owners } of pairs)
    for (const owner of owners) waitsFor.set(owner, (waitsFor.get(owner) ?? 0) + 1);
  const ready = pairs.filter((pair) => !waitsFor.has(pair));
  for (const next of ready) {
    next.count = next.branches.reduce((sum, { pair }) => sum + (pair ? pair.count! : 1), 0);
    for (const owner of next.owners) {
      const left = waitsFor.get(owner)! - 1;
      waitsFor.set(owner, left);
      if (left === 0) ready.push(owner);
    }
  }
}

/** Gives those of `pairs` that lead to a difference, in their order, each with its count. */
export function unequalPairs(pairs: readonly OpenPair[]): OpenPair[] {
  const unequal = dropEqualPairs(pairs);
  countDifferences(unequal);
  return unequal;
}
