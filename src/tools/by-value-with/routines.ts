// Hashes and compares under the rules, and gives what a view's parts would give. While a walk is
// small the rules go down the recursion as an argument, and no view is made.
import { addPart } from '../../protocol/base/mix';
import {
  type Fields,
  hasOwnProperty,
  hasSymbols,
  isObject,
  keysOf,
} from '../../protocol/base/objects';
import { hashNumber } from '../../protocol/base/primitives';
import { indexSalt, keyAfter, START } from '../../protocol/base/salts';
import { ARRAY } from '../../protocol/kinds/array';
import { equalParts, hashParts } from '../../protocol/kinds/composite';
import {
  isOrdinaryMap,
  isOrdinarySet,
  lookUpEntries,
  lookUpMembers,
} from '../../protocol/kinds/containers';
import { CYCLIC, type Hash } from '../../protocol/kinds/kind';
import { addMember, type Form, hashEntry } from '../../protocol/kinds/parts';
import { RECORD } from '../../protocol/kinds/record';
import type { EqualWalk } from '../../protocol/walks/equal-walk';
import type { HashWalk } from '../../protocol/walks/hash-walk';
import { BAG, formOf, MAP, SET } from './forms';
import type { Place } from './place';
import type { Viewer } from './viewer';

/** `part` has been through `replace`. */
export function hashAt(
  part: unknown,
  place: Place,
  viewer: Viewer,
  walk: HashWalk,
  depth: number,
): Hash {
  if (typeof part === 'number') return hashNumber(part);
  if (!isObject(part)) return walk.hash(part, depth);
  if (!walk.isSmall(depth)) return walk.hash(viewer.view(part, place), depth);
  const kind = viewer.kindOf(part);
  const form = formOf(kind, place);
  return form
    ? hashForm(form, part, place, viewer, walk, depth + 1)
    : walk.hashAs(kind, part, depth);
}

/** `a` and `b` have been through `replace`. */
export function equalAt(
  a: unknown,
  b: unknown,
  place: Place,
  viewer: Viewer,
  walk: EqualWalk,
  depth: number,
): boolean {
  if (typeof a === 'number' && a === b) return true;
  if (!isObject(a) && !isObject(b)) return walk.equal(a, b, depth);
  if (!isObject(a) || !isObject(b) || !walk.isSmall(depth)) {
    return walk.equal(viewer.view(a, place), viewer.view(b, place), depth);
  }
  const kind = viewer.kindOf(a);
  if (a === b) return true;
  if (kind !== viewer.kindOf(b)) return walk.equalObjects(a, b, depth);
  const form = formOf(kind, place);
  return form
    ? equalForm(form, a, b, place, viewer, walk, depth + 1)
    : walk.equalAs(kind, a, b, depth);
}

export function hashForm(
  form: Form,
  source: object,
  place: Place,
  viewer: Viewer,
  walk: HashWalk,
  depth: number,
): Hash {
  if (form === RECORD) {
    if (!hasSymbols(source)) return hashRecord(source as Fields, place, viewer, walk, depth);
  } else if (form === ARRAY || form === BAG) {
    return hashArray(form, source as unknown[], place, viewer, walk, depth);
  } else if (form === SET) {
    if (isOrdinarySet(source)) return hashSet(source, place, viewer, walk, depth);
  } else if (isOrdinaryMap(source)) {
    return hashMap(source, place, viewer, walk, depth);
  }
  return hashParts(viewer.partsOf(source, form, place), walk, depth);
}

/** The loops give `undefined` for a pair that they do not serve. */
export function equalForm(
  form: Form,
  a: object,
  b: object,
  place: Place,
  viewer: Viewer,
  walk: EqualWalk,
  depth: number,
): boolean {
  let verdict: boolean | undefined;
  if (form === RECORD) {
    verdict = equalRecords(a as Fields, b as Fields, place, viewer, walk, depth);
  } else if (form === ARRAY || form === BAG) {
    verdict = equalArrays(form, a as unknown[], b as unknown[], place, viewer, walk, depth);
  } else if (!viewer.rules.replace) {
    // What is looked up must be what is compared, so nothing may replace it.
    verdict =
      form === SET
        ? lookUpMembers(a, b, walk)
        : lookUpEntries(a, b, walk, (mine, theirs) =>
            equalAt(mine, theirs, place.items, viewer, walk, depth),
          );
  }
  return (
    verdict ??
    equalParts(viewer.partsOf(a, form, place), viewer.partsOf(b, form, place), walk, depth)
  );
}

function hashRecord(
  record: Fields,
  place: Place,
  viewer: Viewer,
  walk: HashWalk,
  depth: number,
): Hash {
  let hash = RECORD.seed;
  let salted = START;
  for (const key in record) {
    if (!hasOwnProperty.call(record, key)) continue;
    walk.work++;
    const inner = place.under(key);
    if (inner === null) continue;
    const part = viewer.replace(record[key]);
    if (part === undefined && viewer.rules.ignoreUndefined) continue;
    const word = hashAt(part, inner, viewer, walk, depth);
    if (word === CYCLIC) return word;
    salted = keyAfter(salted, key);
    hash = addPart(hash, salted.salt, word);
  }
  return hash;
}

/** Serves records that list the same keys in the same order. */
function equalRecords(
  a: Fields,
  b: Fields,
  place: Place,
  viewer: Viewer,
  walk: EqualWalk,
  depth: number,
): boolean | undefined {
  const otherKeys = keysOf(b);
  walk.work += otherKeys.length;
  let count = 0;
  for (const key in a) {
    if (!hasOwnProperty.call(a, key)) continue;
    if (key !== otherKeys[count++]) return undefined;
    const inner = place.under(key);
    if (
      inner &&
      !equalAt(viewer.replace(a[key]), viewer.replace(b[key]), inner, viewer, walk, depth)
    )
      return false;
  }
  return (count === otherKeys.length && !hasSymbols(a) && !hasSymbols(b)) || undefined;
}

function hashArray(
  form: Form,
  array: readonly unknown[],
  { items }: Place,
  viewer: Viewer,
  walk: HashWalk,
  depth: number,
): Hash {
  walk.work += array.length;
  let hash = form.seed;
  for (let i = 0; i < array.length; i++) {
    const word = hashAt(viewer.replace(array[i]), items, viewer, walk, depth);
    if (word === CYCLIC) return word;
    hash = form === BAG ? addMember(hash, word) : addPart(hash, indexSalt(i), word);
  }
  return hash;
}

/** Serves all but unordered arrays whose order differs. */
function equalArrays(
  form: Form,
  a: readonly unknown[],
  b: readonly unknown[],
  { items }: Place,
  viewer: Viewer,
  walk: EqualWalk,
  depth: number,
): boolean | undefined {
  if (a.length !== b.length) return false;
  walk.work += a.length;
  for (let i = 0; i < a.length; i++) {
    if (!equalAt(viewer.replace(a[i]), viewer.replace(b[i]), items, viewer, walk, depth))
      return form === BAG ? undefined : false;
  }
  return true;
}

function hashSet(
  set: ReadonlySet<unknown>,
  { items }: Place,
  viewer: Viewer,
  walk: HashWalk,
  depth: number,
): Hash {
  let hash = SET.seed;
  for (const member of set) {
    walk.work++;
    const word = hashAt(viewer.replace(member), items, viewer, walk, depth);
    if (word === CYCLIC) return word;
    hash = addMember(hash, word);
  }
  return hash;
}

function hashMap(
  map: ReadonlyMap<unknown, unknown>,
  { items, elsewhere }: Place,
  viewer: Viewer,
  walk: HashWalk,
  depth: number,
): Hash {
  let hash = MAP.seed;
  for (const entry of map) {
    walk.work++;
    const word = hashEntry(
      hashAt(viewer.replace(entry[0]), elsewhere, viewer, walk, depth),
      hashAt(viewer.replace(entry[1]), items, viewer, walk, depth),
    );
    if (word === CYCLIC) return word;
    hash = addMember(hash, word);
  }
  return hash;
}
