import { isObject } from '../../protocol/base/objects';
import type { Equivalence } from '../../protocol/equivalence';
import { barrierNote } from '../mismatch/barrier';
import { inquire, type Mismatch } from '../mismatch/inquiry';
import type { Lead } from '../mismatch/lead';
import type { Walks } from '../mismatch/walks';
import { messageAt, sentenceAt } from '../path';
import { trailFrom } from './trail';

function sentence(trail: readonly Lead[]): string {
  return sentenceAt(
    trail.flatMap(({ step, shownStep = step }) => shownStep),
    trail[trail.length - 1].cause!,
  );
}

/** For two values that are known to be unequal. `preamble` starts the message. */
function mismatchOf(root: Lead, walks: Walks, preamble = ''): Mismatch {
  const trail = trailFrom(root, walks);
  let message = preamble + sentence(trail);

  const { leftOver } = trail[trail.length - 1];
  const inner = leftOver?.every(isObject)
    ? trailFrom({ a: leftOver[0], b: leftOver[1], step: [] }, walks)
    : [];
  if (inner.length > 0) message += ` Against the one left over on the right: ${sentence(inner)}`;
  message += barrierNote(trail.concat(inner));
  const path = trail.flatMap(({ step }) => step);

  let end = trail.length - 1;
  while (end > 0 && trail[end].step.length === 0) end--;
  const { a, b, originals: [left, right] = [a, b] } = trail[end];
  return { path, left, right, message: messageAt(path, message) };
}

/**
 * Says where and why `equivalence` takes two values for different, or gives `undefined` if it does
 * not. Under `by(fn)` the answer is about the two results of `fn`.
 *
 * @example
 * explain(oldRow, newRow, byValueWith({ ignoreKeys: ['updatedAt'] }));
 */
export function explain<T>(
  a: T,
  b: T,
  equivalence: Equivalence<T> | undefined,
): Mismatch | undefined;
/**
 * Says where and why two values are not `eql`, or gives `undefined` if they are. An equivalence may
 * follow them.
 *
 * @example
 * explain({ at: [1, 2] }, { at: [1, 3] })?.message; // 'at[1]: the values differ: 2 and 3.'
 */
export function explain(a: unknown, b: unknown): Mismatch | undefined;
export function explain(
  a: unknown,
  b: unknown,
  // The default keeps `explain.length` at 2.
  equivalence: Equivalence<unknown> | undefined = undefined,
): Mismatch | undefined {
  return inquire(a, b, equivalence, mismatchOf);
}
