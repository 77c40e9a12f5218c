// Finds the graph of places in which two values differ. It goes breadth first and opens each pair of
// objects once, so each is reached by a shortest path.
import { isObject } from '../../protocol/base/objects';
import { sourceOf } from '../../protocol/kinds/kind';
import { haveParts } from '../mismatch/causes';
import type { Candidate, Context } from './candidate';
import { candidatesOf } from './candidates';
import { addBranch, type Branch, type OpenPair, openPair, unequalPairs } from './graph';
import { PairMap } from './pair-map';
import { Pairings } from './pairings';

/** Work that comparisons which fail may take, for each place that the search looks at. */
const CREDIT_A_PLACE = 8;
/** A getter may make up objects for ever. After every so many pairs, one is checked for that. */
const PAIRS_BETWEEN_CHECKS = 100_000;
/** Crossed pairs may have this many places for each of the others', and some to spare. */
const CROSSED_SHARE = 8;
const SPARE_PLACES = 1024;

const CROSSED = 'the values differ, and each is compared with another elsewhere.';

export interface Findings {
  /** The pairs that lead to a difference. That of the two whole values is first. */
  readonly pairs: readonly OpenPair[];
  readonly pairings: Pairings;
}

class Search {
  readonly #context: Context;
  readonly #opensCrossed: boolean;
  readonly #opened = new PairMap<OpenPair>();
  readonly #rights = new Set<unknown>();
  readonly #queue: OpenPair[] = [];
  readonly #crossed = new Set<OpenPair>();
  readonly #pairings = new Pairings();
  /** How many places the search has looked at. */
  #places = 0;
  /** The work of the comparisons that said no. */
  #wasted = 0;

  constructor(context: Context, opensCrossed: boolean) {
    this.#context = context;
    this.#opensCrossed = opensCrossed;
  }

  /** Gives `undefined` if it has opened too many crossed pairs. */
  run(root: Candidate): Findings | undefined {
    this.#pairings.note(this.#enqueue(root, true), root);
    let crossedPlaces = 0;
    for (const [count, pair] of this.#queue.entries()) {
      // Hashing goes depth first, so it throws at the limit on depth before the queue fills the heap.
      if ((count + 1) % PAIRS_BETWEEN_CHECKS === 0) this.#context.hashing.hash(pair.first.a, 0);
      const before = this.#places;
      this.#open(pair.first, pair.isUnequal, pair);
      if (this.#crossed.has(pair)) crossedPlaces += this.#places - before;
      if (crossedPlaces > CROSSED_SHARE * (this.#places - crossedPlaces) + SPARE_PLACES)
        return undefined;
    }
    return { pairs: unequalPairs(this.#queue), pairings: this.#pairings };
  }

  #open({ a, b }: Candidate, isUnequal: boolean, owner: OpenPair): void {
    for (const candidate of candidatesOf(a as object, b as object, isUnequal, this.#context)) {
      this.#places++;
      this.#pairings.note(owner, candidate);
      const branch = candidate.cause ? { candidate } : this.#follow(candidate, owner);
      if (branch) addBranch(owner, branch);
    }
  }

  #follow(candidate: Candidate, owner: OpenPair): Branch | undefined {
    const { a, b, step } = candidate;
    if (isObject(a) && isObject(b)) {
      if (sourceOf(a) === sourceOf(b)) return undefined;
      const pair = this.#opened.get(a, b);
      if (pair) return { candidate, pair };
    }
    // Asking the walk skips an equal pair far faster than opening it would. But in a connected graph nearly
    // every pair is unequal, and each no may read it all.
    const isAsked = this.#wasted < CREDIT_A_PLACE * this.#places;
    if (isAsked && this.#areEqual(a, b)) return undefined;
    // From here on, a pair that was asked about is known to be unequal.
    if (!haveParts(a, b)) return !isAsked && this.#areEqual(a, b) ? undefined : { candidate };
    if (this.#opened.hasLeft(a as object) && this.#rights.has(b))
      return this.#followCrossed(candidate, isAsked);
    if (step.length > 0) return { candidate, pair: this.#enqueue(candidate, isAsked) };
    // A group, such as an object's own fields, is no step further from the top.
    this.#open(candidate, isAsked, owner);
    return undefined;
  }

  #followCrossed(candidate: Candidate, isAsked: boolean): Branch | undefined {
    if (!this.#opensCrossed) {
      if (!isAsked && this.#areEqual(candidate.a, candidate.b)) return undefined;
      return { candidate: { ...candidate, cause: CROSSED } };
    }
    const pair = this.#enqueue(candidate, isAsked);
    this.#crossed.add(pair);
    return { candidate, pair };
  }

  #areEqual(a: unknown, b: unknown): boolean {
    const { equality } = this.#context;
    const { work } = equality;
    const verdict = equality.equal(a, b, 0);
    if (!verdict) this.#wasted += equality.work - work;
    return verdict;
  }

  #enqueue(first: Candidate, isUnequal: boolean): OpenPair {
    const pair = openPair(first, isUnequal);
    this.#opened.add(first.a as object, first.b as object, pair);
    this.#rights.add(first.b);
    this.#queue.push(pair);
    return pair;
  }
}

/**
 * For two values that are known to be unequal, and that `haveParts`.
 *
 * A pair is crossed if each of its objects has been opened with another, as where a link has been moved. In
 * a graph one such pair leads to others, until every object has met every other. So where they get out of
 * hand, a second search lists them whole.
 */
export function searchPairs(root: Candidate, context: Context): Findings {
  return new Search(context, true).run(root) ?? new Search(context, false).run(root)!;
}
