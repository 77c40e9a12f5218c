// Finds the tree of places in which two values differ. It goes breadth first and opens each pair of
// objects once, so each is reached by a shortest path.
import { isObject } from '../../protocol/base/objects';
import { sourceOf, View } from '../../protocol/kinds/kind';
import { PairSet } from '../../protocol/walks/pair-set';
import { haveParts } from '../mismatch/causes';
import type { Walks } from '../mismatch/walks';
import { type Change, changesOf } from './changes';
import { ListedPlaces } from './listed-places';

export interface Branch {
  readonly change: Change;
  /** Those inside it, in order. Absent where `change` is itself a difference. */
  branches?: Branch[];
}

/** Work that comparisons which fail may take, for each place that the search looks at. */
const CREDIT_A_PLACE = 8;
/** A getter may make up objects for ever. After every so many pairs, one is checked for that. */
const PAIRS_BETWEEN_CHECKS = 100_000;
/** Crossed pairs may have this many places for each of the others', and some to spare. */
const CROSSED_SHARE = 8;
const SPARE_PLACES = 1024;

const CROSSED = 'the values differ, and each is compared with another elsewhere.';

/** `haveParts` would print an object beside a primitive, with all that the equivalence leaves out. */
function canOpen({ a, b }: Change): boolean {
  return isObject(b) && haveParts(a, b);
}

function withoutRepeats({ change, branches }: Required<Branch>, listed: ListedPlaces): Branch[] {
  const ends = branches.flatMap((branch) => (branch.branches ? [] : [branch.change]));
  const repeats = ends.length > 0 ? listed.add(change, ends) : undefined;
  return branches.filter((branch) => !repeats?.has(branch.change));
}

class Search {
  readonly #walks: Walks;
  readonly #opensCrossed: boolean;
  readonly #opened = new PairSet();
  readonly #lefts = new Set<unknown>();
  readonly #rights = new Set<unknown>();
  readonly #queue: Required<Branch>[] = [];
  readonly #crossed = new Set<Branch>();
  /** How many places the search has looked at. */
  #places = 0;
  /** The work of the comparisons that said no. */
  #wasted = 0;

  constructor(walks: Walks, opensCrossed: boolean) {
    this.#walks = walks;
    this.#opensCrossed = opensCrossed;
  }

  /** Gives `undefined` if it has opened too many crossed pairs. */
  run(root: Change): Branch | undefined {
    const top = this.#enqueue(root);
    const listed = root.a instanceof View ? new ListedPlaces() : undefined;
    let crossedPlaces = 0;
    for (const [count, branch] of this.#queue.entries()) {
      const { change, branches } = branch;
      // Hashing goes depth first, so it throws at the limit on depth before the queue fills the heap.
      if ((count + 1) % PAIRS_BETWEEN_CHECKS === 0) this.#walks.hashing.hash(change.a, 0);
      const before = this.#places;
      this.#open(change, branches);
      if (listed) branch.branches = withoutRepeats(branch, listed);
      if (this.#crossed.has(branch)) crossedPlaces += this.#places - before;
      if (crossedPlaces > CROSSED_SHARE * (this.#places - crossedPlaces) + SPARE_PLACES)
        return undefined;
    }
    return top;
  }

  #open({ a, b }: Change, branches: Branch[]): void {
    for (const change of changesOf(a as object, b as object, this.#walks)) {
      this.#places++;
      const branch = change.type ? { change } : this.#follow(change, branches);
      if (branch) branches.push(branch);
    }
  }

  #follow(change: Change, siblings: Branch[]): Branch | undefined {
    const { a, b, step } = change;
    if (isObject(a) && isObject(b) && (sourceOf(a) === sourceOf(b) || this.#opened.has(a, b)))
      return undefined;
    // Asking the walk skips an equal pair far faster than opening it would. But in a connected graph nearly
    // every pair is unequal, and each no may read it all.
    const isAsked = this.#wasted < CREDIT_A_PLACE * this.#places;
    if (isAsked && this.#areEqual(a, b)) return undefined;
    if (!canOpen(change)) return !isAsked && this.#areEqual(a, b) ? undefined : { change };
    if (this.#lefts.has(a) && this.#rights.has(b)) return this.#followCrossed(change, isAsked);
    if (step.length > 0) return this.#enqueue(change);
    // A group, such as an object's own fields, is no step further from the top.
    this.#open(change, siblings);
    return undefined;
  }

  #followCrossed(change: Change, isAsked: boolean): Branch | undefined {
    if (!this.#opensCrossed) {
      this.#opened.add(change.a as object, change.b as object);
      return !isAsked && this.#areEqual(change.a, change.b)
        ? undefined
        : { change: { ...change, cause: CROSSED } };
    }
    const branch = this.#enqueue(change);
    this.#crossed.add(branch);
    return branch;
  }

  #areEqual(a: unknown, b: unknown): boolean {
    const { equality } = this.#walks;
    const { work } = equality;
    const verdict = equality.equal(a, b, 0);
    if (!verdict) this.#wasted += equality.work - work;
    return verdict;
  }

  #enqueue(change: Change): Branch {
    this.#opened.add(change.a as object, change.b as object);
    this.#lefts.add(change.a);
    this.#rights.add(change.b);
    const branch = { change, branches: [] };
    this.#queue.push(branch);
    return branch;
  }
}

/**
 * For two values that are known to be unequal.
 *
 * A pair is crossed if each of its objects has been opened with another, as where a link has been moved. In
 * a graph one such pair leads to others, until every object has met every other. So where they get out of
 * hand, a second search lists them whole.
 */
export function treeOfDifferences(root: Change, walks: Walks): Branch {
  if (!canOpen(root)) return { change: root };
  return new Search(walks, true).run(root) ?? new Search(walks, false).run(root)!;
}
