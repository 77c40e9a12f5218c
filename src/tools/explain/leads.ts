// Where to look next inside two unequal values.
import { keysOf } from '../../collections/contents';
import { type Holder, MAP_TABLE, SET_TABLE } from '../../collections/holder';
import { OWN_FIELDS } from '../../equalizer/instance-kind';
import { HIDDEN_STATE } from '../../equalizer/own-fields';
import { sameValueZero } from '../../protocol/base/primitives';
import { typedArrayLength, typedArrayName } from '../../protocol/kinds/binary';
import { dateKind } from '../../protocol/kinds/builtins';
import { kindOf } from '../../protocol/kinds/classify';
import type { Composite, Leaf } from '../../protocol/kinds/kind';
import { lineUp, type Parts } from '../../protocol/kinds/parts';
import { preview } from '../preview';
import { differentLengths, differentValues, outerCause } from './causes';
import { partner, type Walks } from './members';

/** Two values in one place, which may be the difference or may hold it. */
export interface Lead {
  readonly a: unknown;
  readonly b: unknown;
  /** What the path gains: one key, or nothing where the lead stays within its owners. */
  readonly step: readonly unknown[];
  /** Set where the lead is the difference. */
  readonly cause?: string;
  /** Two set members that were left over, whose own difference may say more. */
  readonly leftOver?: readonly [unknown, unknown];
}

const indexesOf = ({ length }: Parts): number[] => Array.from({ length }, (_, i) => i);

function oneSided(key: unknown, side: 'left' | 'right', value: unknown): Lead {
  const [a, b] = side === 'left' ? [value, undefined] : [undefined, value];
  return { a, b, step: [key], cause: `the key is on the ${side} only.` };
}

function loneLabel(mine: Parts, theirs: Parts, side: 'left' | 'right'): Lead | undefined {
  const labels = new Set(theirs.labels);
  const index = mine.labels!.findIndex((label) => !labels.has(label));
  return index < 0 ? undefined : oneSided(mine.labels![index], side, mine.at(index));
}

function* placedLeads(a: object, b: object, left: Parts, parts: Parts): Generator<Lead> {
  const right = lineUp(left, parts);
  if (right === undefined) {
    yield left.labels
      ? (loneLabel(left, parts, 'left') ?? loneLabel(parts, left, 'right'))!
      : { a, b, step: [], cause: differentLengths(left.length, parts.length) };
    return;
  }
  for (let i = 0; i < left.length; i++) {
    const key = left.labels?.[i] ?? i;
    const step = key === OWN_FIELDS || key === HIDDEN_STATE ? [] : [key];
    yield { a: left.at(i), b: right.at(i), step };
  }
}

/** A collection's parts stand for its keys, and under another equivalence are not the keys. */
function storedKeys(owner: Holder, parts: Parts): (index: number) => unknown {
  const table = owner[SET_TABLE] ?? owner[MAP_TABLE];
  const keys = table && (kindOf(owner) as Composite).methods && keysOf(table);
  return (i) => (keys ? keys[i] : parts.form.keyed ? (parts.at(i) as Parts).at(0) : parts.at(i));
}

function* memberLeads(
  owners: readonly object[],
  sides: readonly Parts[],
  walks: Walks,
): Generator<Lead> {
  const [a, b] = owners;
  const [leftKey, rightKey] = sides.map((parts, side) => storedKeys(owners[side], parts));
  const lone = partner(
    sides.map(indexesOf),
    sides.map((parts) => (i) => parts.at(i)),
    walks,
  );
  const [mine, theirs] = sides;

  if (mine.form.keyed) {
    const item =
      (slot: number) =>
      (parts: Parts) =>
      (i: number): unknown =>
        (parts.at(i) as Parts).at(slot);
    const [leftValue, rightValue] = sides.map(item(1));
    const { pairs, left, right } = partner([lone.left, lone.right], sides.map(item(0)), walks);
    if (left.length > 0) yield oneSided(leftKey(left[0]), 'left', leftValue(left[0]));
    if (right.length > 0) yield oneSided(rightKey(right[0]), 'right', rightValue(right[0]));
    for (const [i, j] of pairs) yield { a: leftValue(i), b: rightValue(j), step: [leftKey(i)] };
    return;
  }
  const sizes =
    mine.length === theirs.length ? '' : `the sizes differ, ${mine.length} and ${theirs.length}: `;
  const [i, j] = [lone.left.at(0), lone.right.at(0)];
  const member =
    i !== undefined
      ? `${preview(leftKey(i))} on the left`
      : j !== undefined
        ? `${preview(rightKey(j))} on the right`
        : undefined;
  if (member === undefined) return;
  const comparable = i !== undefined && j !== undefined && mine.at(i) === leftKey(i);
  const leftOver =
    comparable && lone.left.length + lone.right.length === 2
      ? ([mine.at(i), theirs.at(j)] as const)
      : undefined;
  yield { a, b, step: [], cause: `${sizes}the member ${member} has no partner.`, leftOver };
}

function contentLead(a: object, b: object): Lead {
  const kind = kindOf(a) as Leaf;
  const stateOf = kind === dateKind ? undefined : kind.stateOf;
  const [left, right] = [a, b].map((value) => stateOf?.(value) ?? value) as ArrayLike<unknown>[];
  if (typedArrayName.call(left) === undefined)
    return { a, b, step: [], cause: differentValues(a, b) };
  const [length, otherLength] = [left, right].map((items) => typedArrayLength.call(items));
  if (length !== otherLength)
    return { a, b, step: [], cause: differentLengths(length, otherLength) };
  let i = 0;
  while (i < length && sameValueZero(left[i], right[i])) i++;
  return { a: left[i], b: right[i], step: [i] };
}

/** The places inside two unequal values, in order. Some may turn out to be equal. */
export function leadsOf(a: unknown, b: unknown, walks: Walks): Iterator<Lead> {
  const cause = outerCause(a, b);
  if (cause !== undefined) return [{ a, b, step: [], cause }].values();
  const owners = [a, b] as object[];
  const kind = kindOf(owners[0]);
  if (kind.sort !== 'composite') return [contentLead(owners[0], owners[1])].values();
  const sides = owners.map((owner) => kind.partsOf(owner));
  return sides[0].form.unordered
    ? memberLeads(owners, sides, walks)
    : placedLeads(owners[0], owners[1], sides[0], sides[1]);
}
