// Pairs the rows of two arrays or sets by the caller's keys.
import { type Holder, SET_TABLE } from '../../collections/holder';
import { isObject } from '../../protocol/base/objects';
import { byValue } from '../../protocol/equivalence';
import { sourceOf } from '../../protocol/kinds/kind';
import { entryOf, type Parts } from '../../protocol/kinds/parts';
import { rulesOf } from '../by-value-with/by-value-with';
import { type ByIndex, indexesOf, storedKeys } from '../mismatch/part-readers';
import { partner, type Partnering } from '../mismatch/partner';
import { seenKeys } from '../mismatch/shown';
import type { Walks } from '../mismatch/walks';
import { preview } from '../preview';
import { type Candidate, type Context, type KeyOf, lone, type Side } from './candidate';
import { inLeftOrder, pairByKey } from './pair-by-key';

const REFUSED = "the rows differ under their set's equivalence.";

/** One side: an array or a set whose items all have keys. */
interface Rows {
  readonly owner: object;
  readonly parts: Parts;
  /** The caller's own values. */
  readonly own: readonly object[];
  readonly seenAt: ByIndex;
  readonly keys: readonly unknown[];
  /** Whether it is an `EqSet` whose equivalence compares something to which no path leads. */
  readonly isOpaque: boolean;
}

function rowsOf(owner: Holder, parts: Parts, keyOf: KeyOf): Rows | undefined {
  const ownAt = storedKeys(owner, parts);
  const own: object[] = [];
  const keys: unknown[] = [];
  for (let i = 0; i < parts.length; i++) {
    const row = ownAt(i);
    const key = isObject(row) ? keyOf(row) : undefined;
    if (key === undefined) return undefined;
    own.push(row as object);
    keys.push(key);
  }
  const equivalence = owner[SET_TABLE]?.matcher.equivalence ?? byValue;
  const isOpaque = equivalence !== byValue && !rulesOf(equivalence);
  return { owner, parts, own, seenAt: seenKeys(parts, (i) => own[i]), keys, isOpaque };
}

function keyReader({ keys }: Rows): ByIndex {
  return (i) => keys[i];
}

function entryReader({ keys, parts }: Rows): ByIndex {
  return (i) => entryOf([keys[i], parts.at(i)]);
}

function pairRows(sides: readonly Rows[], walks: Walks): Partnering {
  const indexes = sides.map(({ parts }) => indexesOf(parts));
  return sides[0].parts.form.unordered
    ? pairByKey(indexes, sides.map(keyReader), sides.map(entryReader), walks)
    : partner(indexes, sides.map(keyReader), walks, Infinity);
}

function loneRow(side: Side, rows: Rows, i: number, { print }: Context): Candidate {
  const cause = `the row is on the ${side} only: ${print(() => rows.seenAt(i))}.`;
  return { ...lone(side, [rows.keys[i]], rows.own[i], cause), isRow: true };
}

/** Gives `undefined` for rows that are known to be the same. */
function pairedRows(
  left: Rows,
  i: number,
  right: Rows,
  j: number,
  { equality }: Walks,
): Candidate | undefined {
  const originals = [left.own[i], right.own[j]] as const;
  const candidate = {
    a: left.seenAt(i),
    b: right.seenAt(j),
    originals,
    step: [left.keys[i]],
    isRow: true,
  };
  if (!left.isOpaque) return candidate;
  return equality.equal(left.parts.at(i), right.parts.at(j), 0)
    ? undefined
    : { ...candidate, cause: REFUSED };
}

/** Hashes first: the walk remembers them, while each no may read all that the lists reach. */
function areEqual(
  [{ owner: a }, { owner: b }]: readonly Rows[],
  { hashing, equality }: Walks,
): boolean {
  return hashing.hashWhole(a) === hashing.hashWhole(b) && equality.equal(a, b, 0);
}

/**
 * The cause, if the paired rows are in another order. Of the neighbours on the left that have changed places,
 * it names the two that are furthest apart on the right, so one of them is a row that has moved far.
 */
function reordering(pairs: Partnering['pairs'], { keys }: Rows): string | undefined {
  let widest = 0;
  let at = 0;
  for (let k = 1; k < pairs.length; k++) {
    const gap = pairs[k - 1][1] - pairs[k][1];
    if (gap > widest) [widest, at] = [gap, k];
  }
  if (widest === 0) return undefined;
  const [first, second] = [at - 1, at].map((k) => preview(keys[pairs[k][0]]));
  return `the rows are in another order: key ${first} is before key ${second} on the left, and after it on the right.`;
}

function* rowCandidates(
  sides: readonly Rows[],
  isUnequal: boolean,
  context: Context,
): Generator<Candidate> {
  const [{ owner, parts }, other] = sides;
  const partnering = pairRows(sides, context);
  const { pairs, left, right } = partnering;
  const isOrdered = !parts.form.unordered;
  // The equivalence may ignore the keys, so two equal lists may pair off badly. Pairing by index cannot.
  const isByIndex = isOrdered && left.length === 0 && pairs.every(([i, j]) => i === j);
  if (!isUnequal && !isByIndex && areEqual(sides, context)) return;

  for (const [i, j] of inLeftOrder(partnering)) {
    const candidate =
      j === undefined
        ? loneRow('left', sides[0], i, context)
        : pairedRows(sides[0], i, other, j, context);
    if (candidate) yield candidate;
  }
  for (const j of right) yield loneRow('right', other, j, context);
  const cause = isOrdered && reordering(pairs, sides[0]);
  if (cause) yield { a: sourceOf(owner), b: sourceOf(other.owner), step: [], cause };
}

/** Gives `undefined` unless every item has a key. `isUnequal` says that the two are known to differ. */
export function keyedCandidates(
  owners: readonly object[],
  sides: readonly Parts[],
  isUnequal: boolean,
  context: Context,
): Iterable<Candidate> | undefined {
  const { keyOf } = context;
  const left = keyOf && rowsOf(owners[0], sides[0], keyOf);
  const right = left && rowsOf(owners[1], sides[1], keyOf);
  return right && rowCandidates([left, right], isUnequal, context);
}
