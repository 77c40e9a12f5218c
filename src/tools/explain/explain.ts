import { isObject } from '../../protocol/base/objects';
import { detached } from '../../protocol/engine';
import { EqualWalk } from '../../protocol/walks/equal-walk';
import { HashWalk } from '../../protocol/walks/hash-walk';
import { checkDepth, MAX_DEPTH } from '../../protocol/walks/limits';
import { PairSet } from '../../protocol/walks/pair-set';
import { spellPath } from '../path';
import { type Lead, leadsOf } from './leads';
import type { Walks } from './members';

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

/** For getters, or hand-written methods, that answer differently each time. */
const UNSTEADY = 'the values differ, but not when they are read again.';

/** The leads from `root` down to a first difference. One that leads round a cycle is given up. */
function trailFrom(root: Lead, walks: Walks): Lead[] {
  const seen = new PairSet();
  const trail: Lead[] = [];
  const pending: Iterator<Lead>[] = [[root].values()];
  while (pending.length > 0) {
    const next = pending[pending.length - 1].next();
    if (next.done) {
      pending.pop();
      trail.pop();
      continue;
    }
    const { a, b, cause } = next.value;
    if (cause !== undefined) return [...trail, next.value];
    if (isObject(a) && isObject(b) && !seen.add(a, b)) continue;
    if (walks.equality.equal(a, b, 0)) continue;
    // A step may take a second lead, through the group of an object's own fields.
    checkDepth(trail.push(next.value), 2 * MAX_DEPTH);
    pending.push(leadsOf(a, b, walks));
  }
  return [root, { ...root, cause: UNSTEADY }];
}

function sentence(trail: readonly Lead[]): string {
  const place = spellPath(trail.flatMap(({ step }) => step));
  const { cause } = trail[trail.length - 1];
  return place === '' ? cause! : `${place}: ${cause}`;
}

function mismatchOf(a: unknown, b: unknown): Mismatch | undefined {
  const walks: Walks = { equality: new EqualWalk(), hashing: new HashWalk() };
  if (walks.equality.equal(a, b, 0)) return undefined;
  const trail = trailFrom({ a, b, step: [] }, walks);
  let message = sentence(trail);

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
  return {
    path,
    left: trail[end].a,
    right: trail[end].b,
    message: message.replace(/[\n\r\u2028\u2029]+/g, ' '),
  };
}

/**
 * Says where and why two values are not `eql`, or gives `undefined` if they are.
 *
 * @example
 * explain({ at: [1, 2] }, { at: [1, 3] })?.message; // 'at[1]: the values differ: 2 and 3.'
 */
export function explain(a: unknown, b: unknown): Mismatch | undefined {
  return detached(mismatchOf, a, b);
}
