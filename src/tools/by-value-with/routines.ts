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
import type { Fallback } from '../../protocol/codegen/layout';
import { recordLearner } from '../../protocol/codegen/records';
import { ARRAY, arrayKind } from '../../protocol/kinds/array';
import { equalParts, hashParts } from '../../protocol/kinds/composite';
import {
  isOrdinaryMap,
  isOrdinarySet,
  lookUpEntries,
  lookUpMembers,
  mapKind,
  SET,
  setKind,
} from '../../protocol/kinds/containers';
import { type Composite, countPart, CYCLIC, type Hash } from '../../protocol/kinds/kind';
import { addMember, hashEntry } from '../../protocol/kinds/parts';
import { RECORD, recordKind } from '../../protocol/kinds/record';
import type { EqualWalk } from '../../protocol/walks/equal-walk';
import type { HashWalk } from '../../protocol/walks/hash-walk';
import { SHALLOW_DEPTH } from '../../protocol/walks/limits';
import { pairOffPrimitives } from '../../protocol/walks/pairing';
import { BAG, ENTRIES } from './forms';
import type { Place } from './place';
import { ViewParts } from './view-parts';
import { isOpen, type Viewer } from './viewer';

type Where<Walk> = [place: Place, viewer: Viewer, walk: Walk, depth: number];
type HashStep<T, Result = Hash> = (value: T, ...where: Where<HashWalk>) => Result;
type EqualStep<T, Result = boolean> = (a: T, b: T, ...where: Where<EqualWalk>) => Result;

/** `part` has been through `replace`. */
export const hashAt: HashStep<unknown> = (part, place, viewer, walk, depth) => {
  if (typeof part === 'number') return hashNumber(part);
  if (!isObject(part)) return walk.hash(part, depth);
  if (!walk.isSmall(depth)) return walk.hash(viewer.view(part, place), depth);
  const shortcut = place.shortcuts?.[depth];
  if (shortcut) {
    walk.ancestry.note(viewer.glimpse(part, place), depth);
    const hash = shortcut.hash(part, walk, depth + 1, { place, viewer });
    if (hash !== undefined) return hash;
  }
  const kind = viewer.kindOf(part);
  if (!isOpen(kind)) return walk.hashAs(kind, part, depth);
  if (kind === recordKind && !viewer.rules.replace && !viewer.rules.ignoreUndefined) {
    const shortcuts = (place.shortcuts ??= Array.from({ length: SHALLOW_DEPTH }));
    shortcuts[depth] = learnRecord(part, shortcuts[depth], place);
  }
  walk.ancestry.note(viewer.glimpse(part, place), depth);
  return hashOpen(kind, part, place, viewer, walk, depth + 1);
};

/** `a` and `b` have been through `replace`. */
export const equalAt: EqualStep<unknown> = (a, b, place, viewer, walk, depth) => {
  if (typeof a === 'number' && a === b) return true;
  if (!isObject(a) && !isObject(b)) return walk.equal(a, b, depth);
  if (!isObject(a) || !isObject(b) || !walk.isSmall(depth))
    return walk.equal(viewer.view(a, place), viewer.view(b, place), depth);
  // Generated code passes over a part that both sides hold, which `strict` must see.
  const shortcut = viewer.rules.strict ? undefined : place.shortcuts?.[depth];
  if (shortcut) {
    walk.note(viewer.glimpse(a, place), viewer.glimpse(b, place), depth);
    const verdict = shortcut.equal(a, b, walk, depth + 1, { place, viewer });
    if (verdict !== undefined) return verdict;
  }
  const kind = viewer.kindOf(a);
  if (a === b) return true;
  if (kind !== viewer.kindOf(b)) return walk.equalObjects(a, b, depth);
  if (!isOpen(kind)) return walk.equalAs(kind, a, b, depth);
  walk.note(viewer.glimpse(a, place), viewer.glimpse(b, place), depth);
  return equalOpen(kind, a, b, place, viewer, walk, depth + 1);
};

const underRules: Fallback<{ place: Place; viewer: Viewer }> = {
  hasContext: true,
  hashField: (part, { key }, walk, depth, { place, viewer }) =>
    hashAt(part, place.under(key!)!, viewer, walk, depth),
  equalFields: (a, b, { key }, walk, depth, { place, viewer }) =>
    equalAt(a, b, place.under(key!)!, viewer, walk, depth),
};
const learnRecord = /* @__PURE__ */ recordLearner(underRules);

type OpenHash = (kind: Composite, source: object, ...where: Where<HashWalk>) => Hash;
type OpenEqual = (kind: Composite, a: object, b: object, ...where: Where<EqualWalk>) => boolean;

export const hashOpen: OpenHash = (kind, source, place, viewer, walk, depth) =>
  loopsOf(kind)?.hash(source, place, viewer, walk, depth) ??
  hashParts(new ViewParts(kind.partsOf(source), viewer, place), walk, depth);

export const equalOpen: OpenEqual = (kind, a, b, place, viewer, walk, depth) => {
  const verdict = loopsOf(kind)?.equal(a, b, place, viewer, walk, depth);
  if (verdict !== undefined) return verdict;
  if (!kind.matches(a, b)) return false;
  const left = new ViewParts(kind.partsOf(a), viewer, place);
  return equalParts(left, new ViewParts(kind.partsOf(b), viewer, place), walk, depth);
};

/** Shortcuts past `ViewParts`. They give `undefined` for what they do not serve. */
interface Loops<T = object> {
  readonly hash: HashStep<T, Hash | undefined>;
  readonly equal: EqualStep<T, boolean | undefined>;
}

function loopsOf(kind: Composite): Loops | undefined {
  if (kind === recordKind) return recordLoops as Loops;
  if (kind === arrayKind) return arrayLoops as Loops;
  return kind === setKind ? setLoops : kind === mapKind ? mapLoops : undefined;
}

const recordLoops: Loops<Fields> = {
  hash(record, place, viewer, walk, depth) {
    if (hasSymbols(record)) return undefined;
    let hash = RECORD.seed;
    let isCyclic = false;
    let salted = START;
    for (const key in record) {
      // The loop has listed all the keys, so those after a cycle count too.
      countPart(walk, key);
      const inner = hasOwnProperty.call(record, key) && place.under(key);
      if (!inner || isCyclic) continue;
      const part = viewer.replace(record[key]);
      if (part === undefined && viewer.rules.ignoreUndefined) continue;
      const word = hashAt(part, inner, viewer, walk, depth);
      salted = keyAfter(salted, key);
      if (word === CYCLIC) isCyclic = true;
      else hash = addPart(hash, salted.salt, word);
    }
    return isCyclic ? CYCLIC : hash;
  },

  /** Serves records that list the same keys in the same order. */
  equal(a, b, place, viewer, walk, depth) {
    const otherKeys = keysOf(b);
    walk.work += otherKeys.length;
    let count = 0;
    for (const key in a) {
      if (!hasOwnProperty.call(a, key)) continue;
      if (key !== otherKeys[count++]) return undefined;
      const inner = place.under(key);
      if (!inner) continue;
      if (!equalAt(viewer.replace(a[key]), viewer.replace(b[key]), inner, viewer, walk, depth))
        return false;
    }
    return (count === otherKeys.length && !hasSymbols(a) && !hasSymbols(b)) || undefined;
  },
};

const arrayLoops: Loops<readonly unknown[]> = {
  hash(array, { items, unordered }, viewer, walk, depth) {
    walk.work += array.length;
    let hash = (unordered ? BAG : ARRAY).seed;
    for (let i = 0; i < array.length; i++) {
      const word = hashAt(viewer.replace(array[i]), items, viewer, walk, depth);
      if (word === CYCLIC) return word;
      hash = unordered ? addMember(hash, word) : addPart(hash, indexSalt(i), word);
    }
    return hash;
  },

  /** Of unordered arrays whose order differs, serves only short ones of primitives. Tags gain a third. */
  equal(a, b, { items, unordered }, viewer, walk, depth) {
    if (a.length !== b.length) return false;
    walk.work += a.length;
    for (let i = 0; i < a.length; i++) {
      if (!equalAt(viewer.replace(a[i]), viewer.replace(b[i]), items, viewer, walk, depth))
        return unordered && (viewer.rules.replace ? undefined : countItems(a, b, walk));
    }
    return true;
  },
};

function countItems(a: object, b: object, walk: EqualWalk): boolean | undefined {
  return pairOffPrimitives(arrayKind.partsOf(a), arrayKind.partsOf(b), walk);
}

// What is looked up must be what is compared, so these two look nothing up under `replace`.

const setLoops: Loops = {
  hash(set, { items }, viewer, walk, depth) {
    if (!isOrdinarySet(set)) return undefined;
    let hash = SET.seed;
    for (const member of set) {
      walk.work++;
      const word = hashAt(viewer.replace(member), items, viewer, walk, depth);
      if (word === CYCLIC) return word;
      hash = addMember(hash, word);
    }
    return hash;
  },

  equal: (a, b, _place, { rules }, walk) => (rules.replace ? undefined : lookUpMembers(a, b, walk)),
};

const mapLoops: Loops = {
  hash(map, { items, elsewhere }, viewer, walk, depth) {
    if (!isOrdinaryMap(map)) return undefined;
    let hash = ENTRIES.seed;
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
  },

  equal: (a, b, { items }, viewer, walk, depth) =>
    viewer.rules.replace
      ? undefined
      : lookUpEntries(a, b, walk, (x, y) => equalAt(x, y, items, viewer, walk, depth)),
};
