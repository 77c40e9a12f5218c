import { kindOf } from '../protocol/classify';
import { eql } from '../protocol/eql';
import { arrayKind } from '../protocol/kinds/array';
import { dateKind } from '../protocol/kinds/builtins';
import { isObject, prototypeOf, typeName } from '../protocol/objects';
import { PairSet } from '../protocol/walk/pair-set';
import { definitionOf, valuesOf } from './definition';

const ORDERED_TYPES = ['number', 'bigint', 'string', 'boolean'];

function unordered(a: unknown, b: unknown, reason: string): TypeError {
  return new TypeError(
    `Cannot order ${typeName(a)} and ${typeName(b)}: ${reason}. Sort by a part that has an order.`,
  );
}

function rankOfAbsence(value: unknown): number {
  return value === undefined ? 2 : Number(value === null);
}

/** For two primitives of one ordered type. `NaN` comes last. */
function compareScalars(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
}

/** What two objects are ordered by, in order of importance. */
function sortKeysOf(a: object, b: object): (readonly unknown[])[] | undefined {
  const definition = definitionOf(a);
  if (definition) {
    if (definition.ownFields || prototypeOf(a) !== prototypeOf(b)) return undefined;
    return [valuesOf(definition, a), valuesOf(definition, b)];
  }
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return undefined;
  if (kind === dateKind) return [a, b].map((date) => [Date.prototype.getTime.call(date)]);
  return kind === arrayKind ? ([a, b] as unknown[][]) : undefined;
}

/**
 * Orders values for `sort`, and is 0 exactly when they are `eql`. Equalizer objects of one class go
 * by their attributes in order, and arrays by their elements, then by length. Numbers, bigints,
 * strings, booleans and dates go in their natural order; `null`, then `undefined`, come last.
 *
 * @throws TypeError for any other two values that are not equal.
 * @example
 * points.sort(compare);
 */
export function compare(a: unknown, b: unknown): number {
  if (eql(a, b)) return 0;
  let seen: PairSet | undefined;
  // The first unequal part decides, so this only ever descends, and needs no stack.
  for (let depth = 0; ; depth++) {
    if (a == null || b == null) return Math.sign(rankOfAbsence(a) - rankOfAbsence(b));
    if (typeof a === typeof b && ORDERED_TYPES.includes(typeof a)) {
      return compareScalars(a as number, b as number);
    }
    const sortKeys = isObject(a) && isObject(b) ? sortKeysOf(a, b) : undefined;
    if (sortKeys === undefined) throw unordered(a, b, 'they are unequal and have no common order');
    if (depth > 0) {
      if ((seen ??= new PairSet()).has(a, b))
        throw unordered(a, b, 'a cycle comes before any difference');
      seen.add(a, b);
    }

    const [left, right] = sortKeys;
    const shared = Math.min(left.length, right.length);
    let i = 0;
    while (i < shared && eql(left[i], right[i])) i++;
    if (i === shared) {
      if (left.length === right.length)
        throw unordered(a, b, 'only a hand-written eql() tells them apart');
      return Math.sign(left.length - right.length);
    }
    [a, b] = [left[i], right[i]];
  }
}
