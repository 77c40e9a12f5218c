import { isObject, isPlainObject, typeName } from '../../protocol/base/objects';
import { detached } from '../../protocol/engine';
import {
  byIdentity,
  byValue,
  type Equivalence,
  projectionOf,
  requireEquivalence,
} from '../../protocol/equivalence';
import { EqualWalk } from '../../protocol/walks/equal-walk';
import { HashWalk } from '../../protocol/walks/hash-walk';
import { rulesOf } from '../by-value-with/by-value-with';
import { viewUnder } from '../by-value-with/view-kinds';
import { spellPath } from '../path';
import { preview } from '../preview';
import type { Lead } from './leads';
import type { Walks } from './members';
import { trailFrom } from './trail';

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

function sentence(trail: readonly Lead[]): string {
  const place = spellPath(trail.flatMap(({ step }) => step));
  const { cause } = trail[trail.length - 1];
  return place === '' ? cause! : `${place}: ${cause}`;
}

function newWalks(): Walks {
  return { equality: new EqualWalk(), hashing: new HashWalk() };
}

/** For two values that are known to be unequal. `preamble` starts the message. */
function mismatchOf(root: Lead, walks: Walks, preamble = ''): Mismatch {
  const trail = trailFrom(root, walks);
  let message = preamble + sentence(trail);

  const { leftOver } = trail[trail.length - 1];
  if (leftOver?.every(isObject)) {
    const inner = trailFrom({ a: leftOver[0], b: leftOver[1], step: [] }, walks);
    message += ` Against the one left over on the right: ${sentence(inner)}`;
  }
  // The first letter of a place is the user's, and stays as it is.
  const path = trail.flatMap(({ step }) => step);
  if (path.length === 0) message = message[0].toUpperCase() + message.slice(1);

  let end = trail.length - 1;
  while (end > 0 && trail[end].step.length === 0) end--;
  const { a, b, originals: [left, right] = [a, b] } = trail[end];
  return { path, left, right, message: oneLine(message) };
}

function oneLine(message: string): string {
  return message.replace(/[\n\r\u2028\u2029]+/g, ' ');
}

function explainValues(a: unknown, b: unknown, preamble?: string): Mismatch | undefined {
  const walks = newWalks();
  return walks.equality.equal(a, b, 0)
    ? undefined
    : mismatchOf({ a, b, step: [] }, walks, preamble);
}

function refuserName(equivalence: object): string {
  if (equivalence === byIdentity) return 'byIdentity';
  return isPlainObject(equivalence)
    ? "The equivalence's equal()"
    : `The equal() of ${typeName(equivalence)}`;
}

function explainUnder(
  equivalence: Equivalence<unknown>,
  [a, b]: readonly [unknown, unknown],
): Mismatch | undefined {
  if (equivalence === byValue) return explainValues(a, b);
  const rules = rulesOf(equivalence);
  const project = projectionOf(equivalence);
  if (project && !rules) return explainValues(project(a), project(b), 'In the results of by(fn), ');
  if (equivalence.equal(a, b)) return undefined;
  if (!rules) {
    const message = `${refuserName(equivalence)} said no to ${preview(a)} and ${preview(b)}.`;
    return { path: [], left: a, right: b, message: oneLine(message) };
  }
  // The search reads more than the comparison did, and `strict` has had its say.
  const [left, right] = [a, b].map((value) => viewUnder({ ...rules, strict: false }, value));
  return mismatchOf({ a: left, b: right, originals: [a, b], step: [] }, newWalks());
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
  equivalence: Equivalence<unknown> = byValue,
): Mismatch | undefined {
  // That is the index in `rows.map(explain.bind(null, expected))`.
  if (typeof equivalence === 'number') equivalence = byValue;
  requireEquivalence(equivalence);
  return detached(explainUnder, equivalence, [a, b] as const);
}
