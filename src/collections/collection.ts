// What EqMap and EqSet have in common. They share no base class, as Map and Set share none.
import { backMethods } from '../protocol/backed-methods';
import type { Equatable } from '../protocol/equatable';
import { asKind } from '../protocol/equivalence';
import { INSPECT, named, standIn } from '../protocol/inspect';
import type { Kind } from '../protocol/kind';
import { entryMember, hashUnordered } from '../protocol/kinds/unordered';
import { newSeed } from '../protocol/mix';
import { defineHidden, typeName } from '../protocol/objects';
import { entriesOf, keysOf } from './contents';
import type { Table } from './table';

// Ordinary properties, so that a Proxy forwards them and `assert.deepStrictEqual` sees them.
export const SET_TABLE: unique symbol = Symbol('EqSet');
export const MAP_TABLE: unique symbol = Symbol('EqMap');

type TableKey = typeof SET_TABLE | typeof MAP_TABLE;

export type Holder = Partial<Record<TableKey, Table<unknown, unknown>>>;

export function wrongReceiver(name: string, receiver: unknown): never {
  throw new TypeError(
    `An ${name} method was called on ${typeName(receiver)}. Call it on an ${name}, or bind it.`,
  );
}

/** Collections of one sort are equal when they have one equivalence and their contents pair off. */
export function collectionKind(key: TableKey): Kind<Holder> {
  const seed = newSeed();
  const membersOf: (table: Table<unknown, unknown>) => unknown[] =
    key === MAP_TABLE ? entriesOf : keysOf;
  const memberKind = (table: Table<unknown, unknown>): Kind<unknown> => {
    const keyKind = asKind(table.matcher.equivalence);
    return key === MAP_TABLE ? entryMember(keyKind) : keyKind;
  };
  return {
    equatable: true,
    hash(collection, parts) {
      const table = collection[key]!;
      return hashUnordered(seed, membersOf(table), memberKind(table), parts);
    },
    equal(a, b, parts) {
      const left = a[key]!;
      const right = b[key];
      return (
        right?.size === left.size &&
        right.matcher.equivalence === left.matcher.equivalence &&
        parts.pairOff(membersOf(left), membersOf(right), memberKind(left))
      );
    },
  };
}

/** A native collection with the same contents, for `util.inspect` to print. */
function nativeTwin(owner: Holder, key: TableKey): object {
  const entries = entriesOf(owner[key]!);
  return standIn<Map<unknown, unknown> | Set<unknown>>(owner, (previous) => {
    const twin = named<Map<unknown, unknown> | Set<unknown>>(
      typeName(owner),
      key === MAP_TABLE ? Map : Set,
    );
    for (const entry of entries) {
      if (twin instanceof Map) twin.set(...entry);
      else twin.add(entry[0]);
    }
    if (previous?.size !== twin.size) return twin;
    const before = [...previous.entries()].flat();
    return [...twin.entries()].flat().every((item, i) => Object.is(item, before[i]))
      ? previous
      : twin;
  });
}

/** Adds the members that class syntax cannot express. */
export function completePrototype(
  prototype: Equatable,
  key: TableKey,
  kind: Kind,
  iterator: unknown,
): void {
  backMethods(prototype, kind);
  defineHidden(prototype, Symbol.iterator, iterator);
  defineHidden(prototype, INSPECT, function (this: Holder): object {
    return nativeTwin(this, key);
  });
  Object.defineProperty(prototype, Symbol.toStringTag, {
    value: key.description,
    configurable: true,
  });
}
