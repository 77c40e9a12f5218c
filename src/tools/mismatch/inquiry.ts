// Asks an equivalence about two values, and finds what a search for their differences should read.
import { isPlainObject, typeName } from '../../protocol/base/objects';
import { detached } from '../../protocol/engine';
import {
  byIdentity,
  byValue,
  type Equivalence,
  projectionOf,
  requireEquivalence,
} from '../../protocol/equivalence';
import { rulesOf } from '../by-value-with/by-value-with';
import { viewUnder } from '../by-value-with/view-kinds';
import { oneLine } from '../path';
import { preview } from '../preview';
import type { Lead } from './lead';
import { newWalks, type Walks } from './walks';

/** Where two values differ, and why. */
export interface Mismatch {
  /** The keys, indexes, attribute names and map keys that lead to the difference. */
  readonly path: unknown[];
  /** The value at `path` in the first argument. */
  readonly left: unknown;
  /** The value at `path` in the second argument. */
  readonly right: unknown;
  /** One line with the place, the cause and any fix. Its wording may change between releases. */
  readonly message: string;
}

/** Takes two values that are known to be unequal. `preamble` starts each message. */
type Search<Result> = (root: Lead, walks: Walks, preamble?: string) => Result;

function searchValues<Result>(
  a: unknown,
  b: unknown,
  search: Search<Result>,
  preamble?: string,
): Result | undefined {
  const walks = newWalks();
  return walks.equality.equal(a, b, 0) ? undefined : search({ a, b, step: [] }, walks, preamble);
}

function refuserName(equivalence: object): string {
  if (equivalence === byIdentity) return 'byIdentity';
  return isPlainObject(equivalence)
    ? "The equivalence's equal()"
    : `The equal() of ${typeName(equivalence)}`;
}

/**
 * What `search` finds, or `undefined` if the two are the same. An equivalence that cannot be looked into
 * gives a `Mismatch` for the whole values.
 */
export function inquire<Result>(
  a: unknown,
  b: unknown,
  equivalence: Equivalence<unknown> = byValue,
  search: Search<Result>,
): Result | Mismatch | undefined {
  // As a callback of `map`, a bound `explain` or `differences` gets the index here. It means no equivalence.
  if (typeof equivalence === 'number') equivalence = byValue;
  requireEquivalence(equivalence);
  return detached(() => {
    if (equivalence === byValue) return searchValues(a, b, search);
    const rules = rulesOf(equivalence);
    const project = projectionOf(equivalence);
    if (project && !rules)
      return searchValues(project(a), project(b), search, 'In the results of by(fn), ');
    if (equivalence.equal(a, b)) return undefined;
    if (!rules) {
      const message = `${refuserName(equivalence)} said no to ${preview(a)} and ${preview(b)}.`;
      return { path: [], left: a, right: b, message: oneLine(message) };
    }
    // The search reads more than the comparison did, and `strict` has had its say.
    const [left, right] = [a, b].map((value) => viewUnder({ ...rules, strict: false }, value));
    return search({ a: left, b: right, originals: [a, b], step: [] }, newWalks());
  });
}
