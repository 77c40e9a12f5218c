// Set and Map have loops of their own, as engines inline the built-in methods that they can see.
import { newSeed } from '../base/mix';
import { getterOf, isObject } from '../base/objects';
import { composite, equalParts, hashParts } from './composite';
import { countPart, CYCLIC, type Meter } from './kind';
import { addMember, entryOf, type Form, hashEntry, LazyParts, type Parts } from './parts';

type AnySet = ReadonlySet<unknown>;
type AnyMap = ReadonlyMap<unknown, unknown>;

export const SET: Form = { seed: newSeed(), unordered: true };
const MAP: Form = { seed: newSeed(), unordered: true, keyed: true };

const { values: setIterator, has: setHas } = Set.prototype;
const { entries: mapIterator, has: mapHas, get: mapGet } = Map.prototype;
const setSize = getterOf<number>(Set.prototype, 'size');
const mapSize = getterOf<number>(Map.prototype, 'size');

/** Reads any set or map. An override may show more than the built-in holds, but never less. */
function partsOf(value: AnySet | AnyMap, form: Form): Parts {
  const { keyed } = form;
  let length = 0;
  let iterator: Iterator<unknown> | undefined;
  try {
    iterator = (keyed ? mapIterator : setIterator).call(value);
    length = (keyed ? mapSize : setSize).call(value);
  } catch (error) {
    // A reactive proxy has no inner state, but its methods reach its target's.
    if (!(value instanceof (keyed ? Map : Set))) throw error;
  }
  // A subclass may keep its entries elsewhere, as a draft does.
  if (length === 0 || value.size > length) {
    // Entries are copied, as an iterator is free to fill one array again and again.
    const shown = Array.from(value, (item) => (keyed ? Array.from(item as unknown[]) : item));
    if (shown.length > length) [length, iterator] = [shown.length, shown.values()];
  }
  return new LazyParts(form, length, () => {
    const member: unknown = iterator!.next().value;
    return keyed ? entryOf(member as unknown[]) : member;
  });
}

/** Whether `value` is a real set that iterates as the built-in does. The loops serve only those. */
export function isOrdinarySet(value: object): value is AnySet {
  try {
    return (value as AnySet)[Symbol.iterator] === setIterator && setSize.call(value) >= 0;
  } catch {
    return false;
  }
}

export function isOrdinaryMap(value: object): value is AnyMap {
  try {
    return (value as AnyMap)[Symbol.iterator] === mapIterator && mapSize.call(value) >= 0;
  } catch {
    return false;
  }
}

// A primitive member or key can pair only with itself, so it is looked up. These two give
// `undefined` where there are objects to pair off.

export function lookUpMembers(a: object, b: object, meter: Meter): boolean | undefined {
  if (!isOrdinarySet(a) || !isOrdinarySet(b)) return undefined;
  if (setSize.call(a) !== setSize.call(b)) return false;
  for (const member of a) {
    if (isObject(member)) return undefined;
    countPart(meter, member);
    if (!setHas.call(b, member)) return false;
  }
  return true;
}

export function lookUpEntries(
  a: object,
  b: object,
  meter: Meter,
  equalValues: (a: unknown, b: unknown) => boolean,
): boolean | undefined {
  if (!isOrdinaryMap(a) || !isOrdinaryMap(b)) return undefined;
  if (mapSize.call(a) !== mapSize.call(b)) return false;
  for (const entry of a) {
    if (isObject(entry[0])) return undefined;
    countPart(meter, entry[0]);
    const other: unknown = mapGet.call(b, entry[0]);
    if (other === undefined && !mapHas.call(b, entry[0])) return false;
    if (!equalValues(entry[1], other)) return false;
  }
  return true;
}

export const setKind = composite<AnySet>({
  partsOf: (set) => partsOf(set, SET),

  hash(set, hasher, depth) {
    if (!isOrdinarySet(set)) return hashParts(partsOf(set, SET), hasher, depth);
    let hash = SET.seed;
    for (const member of set) {
      hasher.work++;
      const word = hasher.hash(member, depth);
      if (word === CYCLIC) return word;
      hash = addMember(hash, word);
    }
    return hash;
  },

  equal: (a, b, comparer, depth) =>
    lookUpMembers(a, b, comparer) ?? equalParts(partsOf(a, SET), partsOf(b, SET), comparer, depth),
});

export const mapKind = composite<AnyMap>({
  partsOf: (map) => partsOf(map, MAP),

  hash(map, hasher, depth) {
    if (!isOrdinaryMap(map)) return hashParts(partsOf(map, MAP), hasher, depth);
    let hash = MAP.seed;
    for (const entry of map) {
      hasher.work++;
      const word = hashEntry(hasher.hash(entry[0], depth), hasher.hash(entry[1], depth));
      if (word === CYCLIC) return word;
      hash = addMember(hash, word);
    }
    return hash;
  },

  equal: (a, b, comparer, depth) =>
    lookUpEntries(a, b, comparer, (mine, theirs) => comparer.equal(mine, theirs, depth)) ??
    equalParts(partsOf(a, MAP), partsOf(b, MAP), comparer, depth),
});
