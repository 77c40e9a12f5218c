// All the places inside two values of one kind. `explain`'s leads stop at the first that must differ.
import { kindOf } from '../../protocol/kinds/classify';
import type { Composite } from '../../protocol/kinds/kind';
import { lineUp, type Parts } from '../../protocol/kinds/parts';
import { type Entries, entriesOf, entryLead } from '../mismatch/entries';
import { partLead } from '../mismatch/lead';
import {
  indexesOf,
  isMap,
  keyAt,
  originalsOf,
  partReader,
  storedKeys,
} from '../mismatch/part-readers';
import { partner } from '../mismatch/partner';
import { seenKeys, shown } from '../mismatch/shown';
import { type Candidate, type Context, lone, type Side } from './candidate';
import { keyedCandidates } from './keyed-rows';
import { inLeftOrder, pairByKey } from './pair-by-key';

function loneKey(side: Side, key: unknown, value: unknown, text: string): Candidate {
  return lone(side, [key], value, `the key is on the ${side} only, with the value ${text}.`);
}

function lonePart(side: Side, parts: Parts, index: number, { print }: Context): Candidate {
  const originals = originalsOf(parts);
  const value = originals.at(index);
  const text = print(() => (parts === originals ? value : parts.at(index)));
  return parts.labels
    ? loneKey(side, parts.labels[index], value, text)
    : lone(side, [index], value, `the item is on the ${side} only: ${text}.`);
}

function loneEntry(side: Side, entries: Entries, index: number, { print }: Context): Candidate {
  const text = print(() => entries.valueAt(index));
  return loneKey(side, entries.ownKeyAt(index), entries.ownValueAt(index), text);
}

function* placedCandidates(left: Parts, right: Parts, context: Context): Generator<Candidate> {
  const linedUp = lineUp(left, right);
  if (linedUp) {
    for (let i = 0; i < left.length; i++) yield partLead(left, right, linedUp, i);
    return;
  }
  const unmatched = new Map(indexesOf(right).map((j) => [keyAt(right, j), j]));
  const byKey = { at: (i: number) => right.at(unmatched.get(keyAt(left, i))!) };
  for (let i = 0; i < left.length; i++) {
    yield unmatched.has(keyAt(left, i))
      ? partLead(left, right, byKey, i)
      : lonePart('left', left, i, context);
    unmatched.delete(keyAt(left, i));
  }
  for (const j of unmatched.values()) yield lonePart('right', right, j, context);
}

function* memberCandidates(
  owners: readonly object[],
  sides: readonly Parts[],
  context: Context,
): Generator<Candidate> {
  const unpaired = partner(sides.map(indexesOf), sides.map(partReader), context, Infinity);
  for (const [n, side] of (['left', 'right'] as const).entries()) {
    const memberAt = storedKeys(owners[n], sides[n]);
    const seenAt = seenKeys(sides[n], memberAt);
    for (const i of unpaired[side]) {
      const text = context.print(() => seenAt(i));
      yield lone(side, [], memberAt(i), `the member ${text} on the ${side} has no partner.`);
    }
  }
}

function* entryCandidates(
  owners: readonly object[],
  sides: readonly Parts[],
  context: Context,
): Generator<Candidate> {
  const [left, right] = sides.map((parts, n) => entriesOf(owners[n], parts));
  const keys = [left.keyAt, right.keyAt];
  const partnering = pairByKey(sides.map(indexesOf), keys, sides.map(partReader), context);
  // Each key is `shown` here, as every difference under it prints it again.
  for (const [i, j] of inLeftOrder(partnering)) {
    const candidate =
      j === undefined ? loneEntry('left', left, i, context) : entryLead(left, i, right, j);
    yield { ...candidate, shownStep: [shown(left.seenKeyAt(i))] };
  }
  for (const j of partnering.right)
    yield { ...loneEntry('right', right, j, context), shownStep: [shown(right.seenKeyAt(j))] };
}

/**
 * For two values that `haveParts`: the left's places in its order, then those that only the right has.
 * `isUnequal` says that the two are known to differ.
 */
export function candidatesOf(
  a: object,
  b: object,
  isUnequal: boolean,
  context: Context,
): Iterable<Candidate> {
  const kind = kindOf(a) as Composite;
  const sides = [kind.partsOf(a), kind.partsOf(b)];
  const [left, right] = sides;
  if (left.labels) return placedCandidates(left, right, context);
  if (isMap(left)) return entryCandidates([a, b], sides, context);
  return (
    keyedCandidates([a, b], sides, isUnequal, context) ??
    (left.form.unordered
      ? memberCandidates([a, b], sides, context)
      : placedCandidates(left, right, context))
  );
}
