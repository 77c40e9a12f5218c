import type { Equivalence } from '../../protocol/equivalence';
import { barrierNote } from '../mismatch/barrier';
import { haveParts, UNSTEADY } from '../mismatch/causes';
import { inquire, type Mismatch } from '../mismatch/inquiry';
import type { Lead } from '../mismatch/lead';
import type { Walks } from '../mismatch/walks';
import { messageAt, RowKey, sentenceAt } from '../path';
import type { Candidate, Context } from './candidate';
import { causeFinder, type CauseFinder } from './cause-finder';
import { type DifferenceOptions, optionsFrom } from './options';
import { newPrinter } from './printer';
import { searchPairs } from './search';
import { trailsOf } from './trails';

/** One place in which two values differ. */
export interface Difference extends Mismatch {
  /** `removed` is on the left only, `added` is on the right only, and `changed` is on both. */
  readonly type: 'added' | 'changed' | 'removed';
}

function valuesAt(trail: readonly Candidate[]): readonly [left: unknown, right: unknown] {
  const last = trail[trail.length - 1];
  // What an object inherits from a built-in has no step, and the object stands for it.
  const isInherited = !last.type && last.step.length === 0 && trail.length > 1;
  const { a, b, originals } = isInherited ? trail[trail.length - 2] : last;
  return originals ?? [a, b];
}

/** `trail` leads from the top down to the difference. */
function differenceAt(
  trail: readonly Candidate[],
  causeOf: CauseFinder,
  preamble: string,
): Difference {
  const last = trail[trail.length - 1];
  const path: unknown[] = [];
  const place: unknown[] = [];
  for (const { step, shownStep = step, isRow } of trail) {
    path.push(...step);
    if (isRow) place.push(new RowKey(step[0]));
    else place.push(...shownStep);
  }
  const { cause, step } = causeOf(last);
  place.push(...step);
  // A cause that the search has set gives no advice.
  const note = last.cause === undefined ? barrierNote(trail) : '';
  const message = messageAt(place, preamble + sentenceAt(place, cause!) + note);
  const [left, right] = valuesAt(trail);
  return { type: last.type ?? 'changed', path, left, right, message };
}

function listDifferences(root: Lead, context: Context, preamble = ''): Difference[] {
  const causeOf = causeFinder();
  const trails = haveParts(root.a, root.b) ? trailsOf(searchPairs(root, context)) : [[root]];
  const list = Array.from(trails, (trail) => differenceAt(trail, causeOf, preamble));
  return list.length > 0 ? list : [differenceAt([{ ...root, cause: UNSTEADY }], causeOf, preamble)];
}

/**
 * Lists the places in which `equivalence` takes two values for different. The list is empty exactly
 * when it takes them for the same. Under `by(fn)` the list is about the two results of `fn`. An edited
 * object that leads to a cycle is listed at one of its places only.
 *
 * @example
 * differences(oldRow, newRow, byValueWith({ ignoreKeys: ['updatedAt'] }));
 */
export function differences<T>(
  a: T,
  b: T,
  equivalence: Equivalence<T> | DifferenceOptions<T> | undefined,
): Difference[];
/**
 * Lists the places in which two values differ. Where `keyOf` gives keys for all the items of two arrays or
 * sets, they are paired by those, and a key stands in the path in place of an index. An edited object that
 * leads to a cycle is listed at one of its places only.
 *
 * @example
 * differences(oldOrder, newOrder, { keyOf: (line) => line.sku });
 */
export function differences(
  a: unknown,
  b: unknown,
  options: DifferenceOptions | undefined,
): Difference[];
/**
 * Lists the places in which two values differ. The list is empty exactly when they are `eql`. An
 * equivalence or options may follow them.
 *
 * A shared object is listed at each of its places. If its differences are many or deep, they are listed once,
 * and each other place gets one `changed`. If it leads to a cycle, only the links that may have moved get that.
 *
 * @example
 * differences({ at: [1, 2] }, { at: [1] }).map(({ type, path }) => [type, path]); // [['removed', ['at', 1]]]
 */
export function differences(a: unknown, b: unknown): Difference[];
export function differences(a: unknown, b: unknown, options?: unknown): Difference[] {
  const { keyOf, equivalence } = optionsFrom(options);
  const search = (root: Lead, walks: Walks, preamble?: string): Difference[] =>
    listDifferences(root, { ...walks, print: newPrinter(), keyOf }, preamble);
  const found = inquire(a, b, equivalence, search) ?? [];
  return Array.isArray(found) ? found : [{ type: 'changed', ...found }];
}
