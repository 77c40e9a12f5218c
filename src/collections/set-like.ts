import { byIdentity } from '../protocol/equivalence';
import { builtinKindOf } from '../protocol/kinds/builtins';
import { mapKind, setKind } from '../protocol/kinds/containers';
import { isObject, requireFunction, typeName } from '../protocol/base/objects';
import { Batch } from './batch';
import { isBuiltinMethod, ownMethods } from './built-in-iteration';
import { type Holder, MAP_TABLE, SET_TABLE } from './holder';
import { tableKeys } from './contents';
import type { KeyRoutines } from './matcher';
import { Table } from './table';

/** What set operations take: any `Set` or `Map`, ours or native, or an object that acts as one. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** The argument of a set operation, read once. */
export interface Operand {
  /** What the operation is to look keys up with: a `Batch`, unless the caller's code runs between them. */
  readonly matcher: KeyRoutines;
  readonly size: number;
  has(value: unknown): boolean;
  keys(): Iterable<unknown>;
}

/** The standard's GetSetRecord. The order of these reads and checks is observable. */
function readSetLike(other: SetLike<unknown>): SetLike<unknown> {
  if (!isObject(other)) throw notSetLike(other);
  const size = Math.trunc(+other.size);
  if (Number.isNaN(size)) throw notSetLike(other);
  if (size < 0) throw new RangeError(`A set's size cannot be negative, got ${size}`);
  const has = other.has;
  requireFunction(has, "A set's has");
  const keys = other.keys;
  requireFunction(keys, "A set's keys");
  return { size, has, keys };
}

function notSetLike(other: unknown): TypeError {
  return new TypeError(
    `Expected a set with a numeric size, has() and keys(), got ${typeName(other)}. ` +
      'Wrap a list in new EqSet(list).',
  );
}

/** Reads `next` now and `return` only on an early exit, as the standard does. */
function asIterable(iterator: Iterator<unknown>): Iterable<unknown> {
  if (!isObject(iterator)) {
    throw new TypeError(`A set's keys() must return an iterator, got ${typeName(iterator)}`);
  }
  const next = iterator.next;
  return {
    [Symbol.iterator]: () => ({
      next: () => Reflect.apply(next, iterator, []) as IteratorResult<unknown>,
      return() {
        const close = iterator.return;
        return (close == null ? {} : Reflect.apply(close, iterator, [])) as IteratorResult<unknown>;
      },
    }),
  };
}

function tableOf(other: object): Table<unknown, unknown> | undefined {
  // Asking first keeps a stranger's reads to those that the standard makes.
  const key = SET_TABLE in other ? SET_TABLE : MAP_TABLE;
  const table = key in other && (other as Holder)[key];
  return table instanceof Table && Table.isWhole(table) ? table : undefined;
}

function isNative(other: object): boolean {
  const kind = builtinKindOf(other);
  return kind === setKind || kind === mapKind;
}

/**
 * Operations ask whichever side is larger about membership. So a collection with another idea of
 * equality is first read under the receiver's, or the answer would depend on the sizes.
 */
export function operandOf(
  other: SetLike<unknown>,
  { matcher, keys: ownKeys }: Table<unknown, never>,
): Operand {
  const { size, has, keys } = readSetLike(other);
  const listKeys = (): Iterable<unknown> => asIterable(Reflect.apply(keys, other, []));
  const theirs = tableOf(other);
  const batch = new Batch(matcher, ownKeys, function* () {
    yield* ownKeys;
    if (isBuiltinMethod(keys)) yield* listKeys();
  });
  const inTable = (table: Table<unknown, unknown>) => (value: unknown) =>
    table.lookUp(value, batch) >= 0;

  const equivalence = theirs?.matcher.equivalence ?? (isNative(other) ? byIdentity : undefined);
  if (equivalence !== undefined && equivalence !== matcher.equivalence) {
    const copy = new Table(matcher, false);
    const reader = isBuiltinMethod(keys) ? batch : matcher;
    for (const key of listKeys()) copy.insert(key, reader);
    return { matcher: batch, size: copy.size, has: inTable(copy), keys: () => tableKeys(copy) };
  }
  return theirs && ownMethods.has(has) && ownMethods.has(keys)
    ? { matcher: batch, size, has: inTable(theirs), keys: listKeys }
    : {
        matcher,
        size,
        has: (value) => Boolean(Reflect.apply(has, other, [value])),
        keys: listKeys,
      };
}
