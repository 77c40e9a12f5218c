// Where to look next inside two unequal values.
import { tableKeys } from '../../collections/contents';
import { type Holder, MAP_TABLE, SET_TABLE } from '../../collections/holder';
import { HIDDEN_STATE, OWN_FIELDS } from '../../equalizer/own-fields';
import { type Fields, isObject } from '../../protocol/base/objects';
import { sameValueZero } from '../../protocol/base/primitives';
import { typedArrayLength, typedArrayName } from '../../protocol/kinds/binary';
import { kindOf } from '../../protocol/kinds/classify';
import type { Composite } from '../../protocol/kinds/kind';
import { type Indexed, lineUp, type Parts } from '../../protocol/kinds/parts';
import { ENTRIES } from '../by-value-with/forms';
import { ViewParts } from '../by-value-with/view-parts';
import { preview, stateOf } from '../preview';
import { differentLengths, differentValues, outerCause } from './causes';
import { lookAlike } from './contrast';
import { countOf, partner, type Walks } from './members';

/** Two values in one place, which may be the difference or may hold it. */
export interface Lead {
  readonly a: unknown;
  readonly b: unknown;
  /** The user's own two values, where `a` and `b` stand for them under `byValueWith`. */
  readonly originals?: readonly [unknown, unknown] | undefined;
  /** What the path gains: one key, or nothing where the lead stays within its owners. */
  readonly step: readonly unknown[];
  /** Set where the lead is the difference. */
  readonly cause?: string;
  /** Two set members that were left over, whose own difference may say more. */
  readonly leftOver?: readonly [unknown, unknown];
}

export const indexesOf = ({ length }: Parts): number[] => Array.from({ length }, (_, i) => i);

export function originalsOf(parts: Parts): Parts {
  return parts instanceof ViewParts ? parts.originals : parts;
}

export function keyAt({ labels }: Parts, index: number): PropertyKey {
  return labels?.[index] ?? index;
}

export function partReader(parts: Parts): (index: number) => unknown {
  return (index) => parts.at(index);
}

/** Reads the keys (0) or the values (1) of a map's entries. */
export function entryItems(entries: Parts, slot: 0 | 1): (index: number) => unknown {
  return (index) => (entries.at(index) as Parts).at(slot);
}

export function oneSided(key: unknown, side: 'left' | 'right', value: unknown, hint = ''): Lead {
  const [a, b] = side === 'left' ? [value, undefined] : [undefined, value];
  return { a, b, step: [key], cause: `the key is on the ${side} only.${hint}` };
}

function loneLabel(left: Parts, right: Parts): Lead {
  const without = (mine: Parts, theirs: Parts): PropertyKey[] => {
    const labels = new Set(theirs.labels);
    return mine.labels!.filter((label) => !labels.has(label));
  };
  const valueAt = (parts: Parts, label: PropertyKey): unknown =>
    originalsOf(parts).at(parts.labels!.indexOf(label));
  const [[key], others] = [without(left, right), without(right, left)];
  return key === undefined
    ? oneSided(others[0], 'right', valueAt(right, others[0]))
    : oneSided(key, 'left', valueAt(left, key), lookAlike(key, others));
}

/** For part `index` of both. `linedUp` has those of `right` in the order of `left`'s. */
export function partLead(left: Parts, right: Parts, linedUp: Indexed, index: number): Lead {
  const key = keyAt(left, index);
  const step = key === OWN_FIELDS || key === HIDDEN_STATE ? [] : [key];
  const originals =
    left instanceof ViewParts
      ? ([(left.source as Fields)[key], (right.source as Fields)[key]] as const)
      : undefined;
  return { a: left.at(index), b: linedUp.at(index), originals, step };
}

function* placedLeads(a: object, b: object, left: Parts, parts: Parts): Generator<Lead> {
  const right = lineUp(left, parts);
  if (right === undefined) {
    yield left.labels
      ? loneLabel(left, parts)
      : { a, b, step: [], cause: differentLengths(left.length, parts.length) };
    return;
  }
  for (let i = 0; i < left.length; i++) yield partLead(left, parts, right, i);
}

export function isMap({ form }: Parts): boolean {
  return form.keyed === true || form === ENTRIES;
}

/** A collection's parts stand for its keys, and under another equivalence are not the keys. */
export function storedKeys(owner: Holder, parts: Parts): (index: number) => unknown {
  const table = owner[SET_TABLE] ?? owner[MAP_TABLE];
  const keys = table && (kindOf(owner) as Composite).methods && tableKeys(table);
  if (keys) return (i) => keys[i];
  const originals = originalsOf(parts);
  return isMap(parts) ? entryItems(originals, 0) : partReader(originals);
}

function* memberLeads(
  owners: readonly object[],
  sides: readonly Parts[],
  walks: Walks,
): Generator<Lead> {
  const [a, b] = owners;
  const [leftKey, rightKey] = sides.map((parts, side) => storedKeys(owners[side], parts));
  const lone = partner(sides.map(indexesOf), sides.map(partReader), walks);
  const [mine, theirs] = sides;

  if (isMap(mine)) {
    const [leftValue, rightValue] = sides.map((parts) => entryItems(parts, 1));
    const [leftOwn, rightOwn] = sides.map((parts) => entryItems(originalsOf(parts), 1));
    const keys = sides.map((parts) => entryItems(parts, 0));
    const { pairs, left, right } = partner([lone.left, lone.right], keys, walks);
    if (left.length > 0) {
      const key = leftKey(left[0]);
      yield oneSided(key, 'left', leftOwn(left[0]), lookAlike(key, right.map(rightKey)));
    }
    if (right.length > 0) yield oneSided(rightKey(right[0]), 'right', rightOwn(right[0]));
    for (const [i, j] of pairs) {
      const originals = [leftOwn(i), rightOwn(j)] as const;
      yield { a: leftValue(i), b: rightValue(j), originals, step: [leftKey(i)] };
    }
    return;
  }
  const sizes =
    mine.length === theirs.length ? '' : `the sizes differ, ${mine.length} and ${theirs.length}: `;
  const [i, j] = [lone.left.at(0), lone.right.at(0)];
  if (i === undefined && j === undefined) return;
  const [side, key, part] =
    i === undefined ? ['right', rightKey(j!), theirs.at(j!)] : ['left', leftKey(i), mine.at(i)];
  const otherSide = i === undefined ? mine : theirs;
  const otherCount = countOf(part, otherSide, walks);
  if (otherCount > 0) {
    const counts = sides.map((parts) =>
      parts === otherSide ? otherCount : countOf(part, parts, walks),
    );
    const cause = `the counts of ${preview(key)} differ, ${counts.join(' and ')}.`;
    return yield { a, b, step: [], cause };
  }
  const comparable = i !== undefined && j !== undefined && originalsOf(mine).at(i) === leftKey(i);
  const leftOver =
    comparable && lone.left.length + lone.right.length === 2
      ? ([mine.at(i), theirs.at(j)] as const)
      : undefined;
  // Two objects that are left over get a sentence of their own.
  const hint =
    leftOver?.every(isObject) || i === undefined ? '' : lookAlike(key, lone.right.map(rightKey));
  const cause = `${sizes}the member ${preview(key)} on the ${side} has no partner.${hint}`;
  yield { a, b, step: [], cause, leftOver };
}

function contentLead(a: object, b: object): Lead {
  const [left, right] = [stateOf(a), stateOf(b)] as ArrayLike<unknown>[];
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
export function leadsOf(a: unknown, b: unknown, walks: Walks): IterableIterator<Lead> {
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
