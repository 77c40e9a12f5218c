import { eqlMethod, hashCodeMethod } from '../protocol/library-methods';
import type { Equatable } from '../protocol/base/equatable';
import type { Equivalence } from '../protocol/equivalence';
import { requireFunction } from '../protocol/base/objects';
import { Batch } from './batch';
import { rehashTable, staleKeysOf } from './changed-keys';
import { checked, collectionKind, completePrototype, wrongReceiver } from './collection';
import { tableKeys } from './contents';
import { eachPosition } from './cursor';
import { SET_TABLE } from './holder';
import { requireIterable } from './iterables';
import { iterate, readKey } from './iterator';
import { matcherFor } from './matcher';
import { type Operand, operandOf, type SetLike } from './set-like';
import * as operations from './set-operations';
import { Table } from './table';

const kind = collectionKind(SET_TABLE, 'EqSet');

/**
 * A `Set` whose members are compared by value, in insertion order. Adding, finding and deleting
 * take constant time on average, plus the time to hash the value.
 *
 * @example
 * new EqSet([[1, 2], [1, 2]]).size; // 1
 */
export class EqSet<T> implements Equatable {
  /** @internal */
  declare [SET_TABLE]: Table<T, never>;
  declare readonly [Symbol.toStringTag]: string;

  /** Adds each of `values`. `equivalence` says what counts as the same; the default is `byValue`. */
  constructor(values?: Iterable<T> | null, equivalence?: Equivalence<T>);
  // The defaults make `EqSet.length` 0, as `Set.length` is.
  constructor(values: Iterable<T> | null | undefined = undefined, equivalence?: Equivalence<T>) {
    const table = (this[SET_TABLE] = new Table<T, never>(matcherFor(equivalence), false));
    if (values == null) return;
    const add = this.add;
    requireFunction(add, 'add');
    const batch = add === ownAdd && new Batch(table.matcher, values);
    for (const value of requireIterable(values)) {
      if (batch) table.insert(value, batch);
      else add.call(this, value);
    }
  }

  /** As on `Set`. Set operations do not consult it. */
  static get [Symbol.species](): typeof EqSet {
    return this;
  }

  /** The number of members. */
  get size(): number {
    return tableOf(this).size;
  }

  /** Adds `value`. If an equal one is there already, that one stays, in its place. */
  add(value: T): this {
    tableOf(this).insert(value);
    return this;
  }

  /** Whether a member equals `value`. */
  has(value: T): boolean {
    return tableOf(this).lookUp(value) >= 0;
  }

  /** The member that equals `value`, or `undefined`. */
  get(value: T): T | undefined {
    const table = tableOf(this);
    const position = table.lookUp(value);
    return position < 0 ? undefined : table.keyAt(position);
  }

  /** The member that equals `value`. If there is none, adds `value` and returns it. */
  intern(value: T): T {
    const table = tableOf(this);
    return table.keyAt(table.insert(value));
  }

  /** Removes the member that equals `value`, and says whether there was one. */
  delete(value: T): boolean {
    return tableOf(this).delete(value);
  }

  /** Removes every member. */
  clear(): void {
    tableOf(this).clear();
  }

  /** Calls `callback` for each member in order, those added meanwhile included. */
  forEach(callback: (value: T, key: T, set: EqSet<T>) => void, thisArg?: unknown): void;
  forEach(callback: (value: T, key: T, set: EqSet<T>) => void, thisArg: unknown = undefined): void {
    const table = tableOf(this);
    requireFunction(callback, 'The callback of forEach');
    eachPosition(table, (position) => {
      const value = table.keyAt(position);
      callback.call(thisArg, value, value, this);
    });
  }

  /** A live iterator over the members, in insertion order. */
  values(): SetIterator<T> {
    return iterate(tableOf(this), readKey);
  }

  /** The same as `values`. */
  keys(): SetIterator<T> {
    return this.values();
  }

  /** The same as `values`. */
  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** A live iterator over `[member, member]` pairs, as on `Set`. */
  entries(): SetIterator<[T, T]> {
    return iterate(tableOf(this), (table, at): [T, T] => [table.keyAt(at), table.keyAt(at)]);
  }

  /** A new set of the members of either. Like every set operation, it uses this set's equivalence. */
  union<U>(other: SetLike<U>): EqSet<T | U> {
    return setOf(apply(operations.union, this, other));
  }

  /** A new set of this set's members that are also in `other`. */
  intersection<U>(other: SetLike<U>): EqSet<T & U> {
    return setOf(apply(operations.intersection, this, other));
  }

  /** A new set of this set's members that are not in `other`. */
  difference<U>(other: SetLike<U>): EqSet<T> {
    return setOf(apply(operations.difference, this, other));
  }

  /** A new set of the members that are in exactly one of the two. */
  symmetricDifference<U>(other: SetLike<U>): EqSet<T | U> {
    return setOf(apply(operations.symmetricDifference, this, other));
  }

  /** Whether every member of this set is in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return apply(operations.isSubsetOf, this, other);
  }

  /** Whether every member of `other` is in this set. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return apply(operations.isSupersetOf, this, other);
  }

  /** Whether the two have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return apply(operations.isDisjointFrom, this, other);
  }

  /** A new `EqSet` with the same members, order and equivalence. Calls none of your code. */
  clone(): EqSet<T> {
    return setOf(tableOf(this).copy());
  }

  /** The members whose hash has changed since they were added. Lookups may miss them. */
  staleKeys(): T[] {
    return staleKeysOf(tableOf(this));
  }

  /** Indexes the members afresh after some have changed. Of those now equal, the first stays. */
  rehash(): this {
    rehashTable(tableOf(this));
    return this;
  }

  /** Whether `other` is an `EqSet` with the same equivalence and equal members, in any order. */
  eql(other: unknown): boolean {
    return eqlMethod(kind, this, other);
  }

  /** The same as `eql`, under the name that Immutable.js and Ramda call. */
  equals(other: unknown): boolean {
    return this.eql(other);
  }

  /** A hash of the members that does not depend on their order. */
  hashCode(): number {
    return hashCodeMethod(kind, this);
  }

  /** An array of the members, which is what `JSON.stringify` writes. */
  toJSON(): T[] {
    return tableKeys(this?.[SET_TABLE] ?? wrongReceiver('EqSet', this));
  }
}

const ownAdd = EqSet.prototype.add;

// In the standard the three are one function.
EqSet.prototype.keys = EqSet.prototype.values;
completePrototype(EqSet.prototype, SET_TABLE, 'EqSet', kind, EqSet.prototype.values);

function tableOf<T>(set: EqSet<T> | undefined): Table<T, never> {
  return checked(set?.[SET_TABLE], 'EqSet', set);
}

function apply<T, R>(
  operation: (table: Table<unknown, never>, other: Operand) => R,
  set: EqSet<T>,
  other: SetLike<unknown>,
): R {
  const table = tableOf(set);
  return operation(table, operandOf(other, table));
}

function setOf<T>(table: Table<unknown, never>): EqSet<T> {
  const set = new EqSet<T>();
  set[SET_TABLE] = table as Table<T, never>;
  return set;
}
