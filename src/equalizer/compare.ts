import { type Fields, isObject, prototypeOf, typeName } from '../protocol/base/objects';
import { detached } from '../protocol/engine';
import { EqualWalk } from '../protocol/walks/equal-walk';
import { checkDepth, MAX_DEPTH, SHALLOW_DEPTH } from '../protocol/walks/limits';
import { PairSet } from '../protocol/walks/pair-set';
import { builtinAncestor, dateKind } from '../protocol/kinds/builtins';
import { matchingKind } from '../protocol/kinds/classify';
import { arrayKind } from '../protocol/kinds/array';
import type { Leaf } from '../protocol/kinds/kind';
import { definitionOf } from './definition';

const ORDERED_TYPES = ['number', 'bigint', 'string', 'boolean'];
/** A duration has no order without a date, and a month and day none without a year. */
const ORDERED_TEMPORAL = /^Temporal\.(Instant|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth))$/;
const NO_ORDER = 'they are unequal and have no common order';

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

/** For two unequal values of one kind. Gives `undefined` if the kind has no order. */
function compareLeaves(kind: Leaf, a: object, b: object): number | undefined {
  const byState = (): number =>
    compareScalars(kind.stateOf(a) as number, kind.stateOf(b) as number);
  if (kind === dateKind) return byState();
  const builtin = builtinAncestor(prototypeOf(a));
  if (builtin?.kind !== kind) return undefined;
  const { constructor, [Symbol.toStringTag]: tag } = builtin.prototype as Fields;
  if (!ORDERED_TEMPORAL.test(String(tag))) return undefined;
  // One implementation would misread another's value as a record of fields, but can read its text.
  const isForeign = builtinAncestor(prototypeOf(b))?.prototype !== builtin.prototype;
  const other = isForeign ? kind.stateOf(b) : b;
  // Temporal leaves out the calendar and the time zone, which `eql` does not.
  return (constructor as unknown as { compare: typeof compare }).compare(a, other) || byState();
}

function order(a: unknown, b: unknown): number {
  const walk = new EqualWalk();
  if (walk.equal(a, b, 0)) return 0;
  let seen: PairSet | undefined;
  // The first unequal part decides, so this only ever descends, and needs no stack.
  for (let depth = 0; ; checkDepth(++depth, MAX_DEPTH)) {
    if (a == null || b == null) return Math.sign(rankOfAbsence(a) - rankOfAbsence(b));
    if (typeof a === typeof b && ORDERED_TYPES.includes(typeof a)) {
      return compareScalars(a as number, b as number);
    }
    if (!isObject(a) || !isObject(b)) throw unordered(a, b, NO_ORDER);
    const kind = matchingKind(a, b);
    const sign = kind?.sort === 'leaf' ? compareLeaves(kind, a, b) : undefined;
    if (sign !== undefined) return sign;
    // Attributes might order two values that such a method calls equal to a third.
    if (kind?.sort === 'hand-written')
      throw unordered(a, b, 'a hand-written eql() tells them apart, and gives no order');
    if (kind?.sort !== 'composite') throw unordered(a, b, NO_ORDER);
    if (kind !== arrayKind && !(kind.methods && definitionOf(a)?.ownFields === false)) {
      throw unordered(a, b, NO_ORDER);
    }
    if (depth > SHALLOW_DEPTH && !(seen ??= new PairSet()).add(a, b)) {
      throw unordered(a, b, 'a cycle comes before any difference');
    }

    const left = kind.partsOf(a);
    const right = kind.partsOf(b);
    const shared = Math.min(left.length, right.length);
    let i = 0;
    // A walk trusts what it is given at depth 0 not to change, and a reader may refill a part.
    while (i < shared && walk.equal((a = left.at(i)), (b = right.at(i)), 1)) i++;
    if (i === shared) {
      if (left.length === right.length)
        throw unordered(left.source, right.source, 'their parts keep changing');
      return Math.sign(left.length - right.length);
    }
  }
}

/**
 * Orders values for `sort`, and is 0 exactly when they are `eql`. Equalizer objects of one class go
 * by their attributes in order, and arrays by their elements, then by length. Numbers, bigints,
 * strings, booleans, dates and Temporal's dates and times go in their natural order; `null`, then
 * `undefined`, come last.
 *
 * @throws TypeError for any other two values that are not equal.
 * @example
 * points.sort(compare);
 */
export function compare<A>(a: A, b: unknown): number {
  return detached(order, a, b);
}
