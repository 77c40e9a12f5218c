// What the search finds: pairs of objects, each with the places inside it that may differ.
import type { Candidate } from './candidate';

export interface Branch {
  readonly candidate: Candidate;
  /** Absent where `candidate` is itself a difference. All the places of one pair share it. */
  readonly pair?: OpenPair;
}

export interface OpenPair {
  /** Where the search first met the pair, which is by a shortest path. */
  readonly first: Candidate;
  branches: Branch[];
  /** One for each branch that points to this pair. */
  owners: OpenPair[];
  /** False while that is not known. A pair that was opened without asking may be equal. */
  isUnequal: boolean;
  /** How many differences a copy that shares nothing would have. Unset if the pair leads to a cycle. */
  count: number | undefined;
  /** The length of the longest path to one of them. Known once it has a count. */
  height: number;
  /** How many of its branches point to unequal pairs that have no count yet. */
  uncounted: number;
}

export function openPair(first: Candidate, isUnequal: boolean): OpenPair {
  return { first, branches: [], owners: [], isUnequal, count: undefined, height: 0, uncounted: 0 };
}

export function addBranch(owner: OpenPair, branch: Branch): void {
  const { pair } = branch;
  owner.branches.push(branch);
  if (!pair) owner.isUnequal = true;
  // Most pairs have one owner, and a first `push` would make room for 17.
  else if (pair.owners.length === 0) pair.owners = [owner];
  else pair.owners.push(owner);
}

/** Marks each pair that leads to an unequal one, and notes how many of those it has to wait for. */
function markUnequal(pairs: readonly OpenPair[]): void {
  const unequal = pairs.filter(({ isUnequal }) => isUnequal);
  for (const { owners } of unequal) {
    for (const owner of owners) {
      if (!owner.isUnequal) unequal.push(owner);
      owner.isUnequal = true;
      owner.uncounted++;
    }
  }
}

/** Counts from the leaves up, and so never reaches a pair that leads to a cycle. */
function countDifferences(pairs: readonly OpenPair[]): void {
  const ready = pairs.filter(({ uncounted }) => uncounted === 0);
  for (const next of ready) {
    next.count = 0;
    for (const { candidate, pair } of next.branches) {
      next.count += pair ? pair.count! : 1;
      next.height = Math.max(next.height, candidate.step.length + (pair?.height ?? 0));
    }
    for (const owner of next.owners) if (--owner.uncounted === 0) ready.push(owner);
  }
}

/** Gives those of `pairs` that lead to a difference, in their order, each with its count and height. */
export function unequalPairs(pairs: readonly OpenPair[]): OpenPair[] {
  markUnequal(pairs);
  const unequal = pairs.filter(({ isUnequal }) => isUnequal);
  if (unequal.length < pairs.length) {
    for (const owner of unequal)
      owner.branches = owner.branches.filter(({ pair }) => !pair || pair.isUnequal);
  }
  countDifferences(unequal);
  return unequal;
}
