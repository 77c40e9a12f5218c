// A runner cannot see inside many values, and does not always pass its testers on. So the values of
// `EqMap`s are compared here, and the runner gets only its own asymmetric matchers.
import { tableEntries } from '../collections/contents';
import { EqMap } from '../collections/eq-map';
import { type Holder, MAP_TABLE } from '../collections/holder';
import { ERROR_KEYS, isError } from '../equalizer/hidden-state';
import { type Fields, isObject, ownerOf, prototypeOf, typeName } from '../protocol/base/objects';
import { arrayKind } from '../protocol/kinds/array';
import { matchingKind } from '../protocol/kinds/classify';
import { mapKind, setKind } from '../protocol/kinds/containers';
import type { Composite } from '../protocol/kinds/kind';
import { identityKind } from '../protocol/kinds/leaf';
import { equalsKind } from '../protocol/kinds/methods';
import { lineUp } from '../protocol/kinds/parts';
import { recordKind } from '../protocol/kinds/record';
import { EqualWalk } from '../protocol/walks/equal-walk';
import { PairSet } from '../protocol/walks/pair-set';
import type { Pair } from '../protocol/walks/pairing';

/** The pairs that must be equal for two objects to be, or `false` if they cannot be. */
type Opened = Pair[] | false;
type AnyMap = ReadonlyMap<unknown, unknown>;

/** Whether both are `EqMap`s of one equivalence, and neither has an `eql` of its own. */
export function areMaps(a: object, b: object): boolean {
  return MAP_TABLE in a && matchingKind(a, b)?.sort === 'composite';
}

function isMatcher(value: unknown): boolean {
  return isObject(value) && typeof (value as Fields).asymmetricMatch === 'function';
}

function itemsOf(a: unknown, b: unknown): Pair {
  return [Array.from(a as Iterable<unknown>), Array.from(b as Iterable<unknown>)];
}

function openMaps(a: Holder, b: Holder): Opened {
  const [mine, theirs] = [a[MAP_TABLE]!, b[MAP_TABLE]!];
  if (mine.size !== theirs.size) return false;
  // Hashed anew, as a key may have changed.
  const unpaired = new EqMap(tableEntries(theirs), theirs.matcher.equivalence);
  const pairs: Pair[] = [];
  for (const [key, value] of tableEntries(mine)) {
    pairs.push([value, unpaired.get(key)]);
    if (!unpaired.delete(key)) return false;
  }
  return pairs;
}

function openAs(kind: Composite, a: object, b: object): Opened {
  const left = kind.partsOf(a);
  const right = lineUp(left, kind.partsOf(b));
  return !!right && Array.from({ length: left.length }, (_, i) => [left.at(i), right.at(i)]);
}

/** For instances of a class with no equality. If nothing of them shows, they are not taken to be equal. */
function openInstances(a: Fields, b: Fields): Opened {
  const pairs = prototypeOf(a) === prototypeOf(b) && openAs(recordKind, a, b);
  if (!pairs) return false;
  if (isError(a)) return [...pairs, ...ERROR_KEYS.map((key): Pair => [(a as Fields)[key], b[key]])];
  if (Symbol.iterator in a) pairs.push(itemsOf(a, b));
  return pairs.length > 0 && pairs;
}

/** Immutable.js marks its classes with keys such as these, for other packages to read. */
const markOf = (sort: 'ITERABLE' | 'KEYED' | 'ORDERED' | 'RECORD'): string =>
  `@@__IMMUTABLE_${sort}__@@`;

/**
 * Its `equals` takes plain objects by identity. Any other, even a subclass's, may compare more than the items.
 * A sequence with no size may never end.
 */
function openImmutable(a: AnyMap, b: AnyMap): Opened {
  const definer = prototypeOf(a) === prototypeOf(b) && ownerOf(a, 'equals');
  if (!definer) return false;
  if (Object.hasOwn(definer, markOf('RECORD'))) return [itemsOf(a, b)];
  if (!Object.hasOwn(definer, markOf('ITERABLE')) || !Number.isFinite(a.size + b.size))
    return false;
  const isMap = markOf('KEYED') in a && !(markOf('ORDERED') in a);
  return isMap && a.size === b.size && Array.from(a.keys()).every((key) => b.has(key))
    ? Array.from(a, ([key, value]) => [value, b.get(key)])
    : [itemsOf(a, b)];
}

/** For values that are not `eql`. A work list cannot try other partners, so their members go in order. */
function openUnequal(a: unknown, b: unknown): Opened {
  const kind = isObject(a) && isObject(b) && typeName(a) === typeName(b) && matchingKind(a, b);
  if (kind === setKind || kind === mapKind) return [itemsOf(a, b)];
  return kind === equalsKind && openImmutable(a as AnyMap, b as AnyMap);
}

/** Gives `undefined` for values that go by `eql`. */
function open(a: object, b: object): Opened | undefined {
  if (areMaps(a, b)) return openMaps(a as Holder, b as Holder);
  const kind = matchingKind(a, b);
  if (kind === arrayKind || kind === recordKind) return openAs(kind, a, b);
  return kind === identityKind && typeof a === 'object'
    ? openInstances(a as Fields, b as Fields)
    : undefined;
}

/** As `eql`, but instances with no equality go by their fields, and asymmetric matchers by `matches`. */
export function equalMaps(a: object, b: object, matches: (...pair: Pair) => boolean): boolean {
  const walk = new EqualWalk();
  const seen = new PairSet();
  const pending: Pair[] = [[a, b]];
  for (const [left, right] of pending) {
    if (left === right) continue;
    if (isMatcher(left) || isMatcher(right)) {
      if (matches(left, right)) continue;
      return false;
    }
    const areObjects = isObject(left) && isObject(right);
    if (areObjects && !seen.add(left, right)) continue;
    const pairs =
      (areObjects ? open(left, right) : undefined) ??
      (walk.equal(left, right, 0) ? [] : openUnequal(left, right));
    if (!pairs) return false;
    for (const pair of pairs) pending.push(pair);
  }
  return true;
}
