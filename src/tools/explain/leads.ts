// Where to look next inside two unequal values.
import { isObject } from '../../protocol/base/objects';
import { kindOf } from '../../protocol/kinds/classify';
import type { Composite } from '../../protocol/kinds/kind';
import { lineUp, type Parts } from '../../protocol/kinds/parts';
import { differentLengths } from '../mismatch/causes';
import { lookAlike } from '../mismatch/contrast';
import { entriesOf, entryLead } from '../mismatch/entries';
import { type Lead, partLead, soleLead } from '../mismatch/lead';
import { indexesOf, isMap, originalsOf, partReader, storedKeys } from '../mismatch/part-readers';
import { partner } from '../mismatch/partner';
import { seenKeys } from '../mismatch/shown';
import type { Walks } from '../mismatch/walks';
import { preview } from '../preview';

function oneSided(key: unknown, side: 'left' | 'right', value: unknown, hint = ''): Lead {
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

/** How many of `parts` equal `member`. */
function countOf(member: unknown, parts: Parts, { equality, hashing }: Walks): number {
  const hash = hashing.hashWhole(member);
  return Array.from({ length: parts.length }, (_, i) => parts.at(i)).filter(
    (part) => hashing.hashWhole(part) === hash && equality.equal(member, part, 0),
  ).length;
}

function* entryLeads(
  owners: readonly object[],
  sides: readonly Parts[],
  walks: Walks,
): Generator<Lead> {
  const lone = partner(sides.map(indexesOf), sides.map(partReader), walks);
  const [mine, theirs] = sides.map((parts, side) => entriesOf(owners[side], parts));
  const { pairs, left, right } = partner(
    [lone.left, lone.right],
    [mine.keyAt, theirs.keyAt],
    walks,
  );
  if (left.length > 0) {
    const [i] = left;
    const key = mine.seenKeyAt(i);
    const hint = lookAlike(key, right.map(theirs.seenKeyAt));
    yield { ...oneSided(mine.ownKeyAt(i), 'left', mine.ownValueAt(i), hint), shownStep: [key] };
  }
  if (right.length > 0) {
    const [j] = right;
    const lead = oneSided(theirs.ownKeyAt(j), 'right', theirs.ownValueAt(j));
    yield { ...lead, shownStep: [theirs.seenKeyAt(j)] };
  }
  for (const [i, j] of pairs)
    yield { ...entryLead(mine, i, theirs, j), shownStep: [mine.seenKeyAt(i)] };
}

function* memberLeads(
  owners: readonly object[],
  sides: readonly Parts[],
  walks: Walks,
): Generator<Lead> {
  const [a, b] = owners;
  const ownKeys = sides.map((parts, side) => storedKeys(owners[side], parts));
  const [leftSeen, rightSeen] = sides.map((parts, side) => seenKeys(parts, ownKeys[side]));
  const lone = partner(sides.map(indexesOf), sides.map(partReader), walks);
  const [mine, theirs] = sides;
  const sizes =
    mine.length === theirs.length ? '' : `the sizes differ, ${mine.length} and ${theirs.length}: `;
  const [i, j] = [lone.left.at(0), lone.right.at(0)];
  if (i === undefined && j === undefined) return;
  const [side, key, part] =
    i === undefined ? ['right', rightSeen(j!), theirs.at(j!)] : ['left', leftSeen(i), mine.at(i)];
  const otherSide = i === undefined ? mine : theirs;
  const otherCount = countOf(part, otherSide, walks);
  if (otherCount > 0) {
    const counts = sides.map((parts) =>
      parts === otherSide ? otherCount : countOf(part, parts, walks),
    );
    const cause = `the counts of ${preview(key)} differ, ${counts.join(' and ')}.`;
    return yield { a, b, step: [], cause };
  }
  const comparable =
    i !== undefined && j !== undefined && originalsOf(mine).at(i) === ownKeys[0](i);
  const leftOver =
    comparable && lone.left.length + lone.right.length === 2
      ? ([mine.at(i), theirs.at(j)] as const)
      : undefined;
  // Two objects that are left over get a sentence of their own.
  const hint =
    leftOver?.every(isObject) || i === undefined ? '' : lookAlike(key, lone.right.map(rightSeen));
  const cause = `${sizes}the member ${preview(key)} on the ${side} has no partner.${hint}`;
  yield { a, b, step: [], cause, leftOver };
}

/** The places inside two unequal values, in order. Some may turn out to be equal. */
export function leadsOf(a: unknown, b: unknown, walks: Walks): IterableIterator<Lead> {
  const sole = soleLead(a, b);
  if (sole) return [sole].values();
  const owners = [a, b] as object[];
  const kind = kindOf(owners[0]) as Composite;
  const sides = owners.map((owner) => kind.partsOf(owner));
  if (isMap(sides[0])) return entryLeads(owners, sides, walks);
  return sides[0].form.unordered
    ? memberLeads(owners, sides, walks)
    : placedLeads(owners[0], owners[1], sides[0], sides[1]);
}
