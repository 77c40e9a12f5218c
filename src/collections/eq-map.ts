import { eqlMethod, hashCodeMethod } from '../protocol/library-methods';
import type { Equatable } from '../protocol/base/equatable';
import type { Equivalence } from '../protocol/equivalence';
import { isObject, requireFunction, typeName } from '../protocol/base/objects';
import { Batch } from './batch';
import { listKeysAhead } from './built-in-iteration';
import { rehashTable, staleKeysOf } from './changed-keys';
import { checked, collectionKind, completePrototype, wrongReceiver } from './collection';
import { tableEntries } from './contents';
import { eachPosition } from './cursor';
import { MAP_TABLE } from './holder';
import { requireIterable } from './iterables';
import { iterate, readKey } from './iterator';
import { canonical, matcherFor } from './matcher';
import { Table } from './table';

const kind = collectionKind(MAP_TABLE, 'EqMap');

/**
 * A `Map` whose keys are compared by value, in insertion order. Setting, finding and deleting take
 * constant time on average, plus the time to hash the key.
 *
 * @example
 * new EqMap([[{ x: 1, y: 2 }, 'here']]).get({ y: 2, x: 1 }); // 'here'
 */
export class EqMap<K, V> implements Equatable {
  /** @internal */
  declare [MAP_TABLE]: Table<K, V>;
  declare readonly [Symbol.toStringTag]: string;

  /** Sets each of `entries`. `equivalence` says which keys are the same; the default is `byValue`. */
  constructor(entries?: Iterable<readonly [K, V]> | null, equivalence?: Equivalence<K>);
  // The defaults make `EqMap.length` 0, as `Map.length` is.
  constructor(
    entries: Iterable<readonly [K, V]> | null | undefined = undefined,
    equivalence?: Equivalence<K>,
  ) {
    const table = (this[MAP_TABLE] = new Table<K, V>(matcherFor(equivalence), true));
    if (entries == null) return;
    const set = this.set;
    requireFunction(set, 'set');
    const batch = set === ownSet && new Batch(table.matcher, entries, listKeysAhead);
    for (const entry of requireIterable(entries, 'entries')) {
      if (!isObject(entry)) {
        throw new TypeError(`An entry must be a [key, value] pair, got ${typeName(entry)}`);
      }
      const { 0: key, 1: value } = entry;
      if (batch) table.setValueAt(table.insert(key, batch), value);
      else set.call(this, key, value);
    }
  }

  /** As on `Map`. */
  static get [Symbol.species](): typeof EqMap {
    return this;
  }

  /** Groups `items` by the key that `keyOf` gives each, in order of first appearance. */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    equivalence?: Equivalence<K>,
  ): EqMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    equivalence: Equivalence<K> | undefined = undefined,
  ): EqMap<K, T[]> {
    requireFunction(keyOf, 'The callback of groupBy');
    const groups = new EqMap<K, T[]>(null, equivalence);
    const table = tableOf(groups);
    let index = 0;
    for (const item of requireIterable(items)) {
      const position = table.insert(keyOf(item, index++));
      (table.values![position] ??= []).push(item);
    }
    return groups;
  }

  /** The number of entries. */
  get size(): number {
    return tableOf(this).size;
  }

  /** The value under the key that equals `key`, or `undefined`. */
  get(key: K): V | undefined {
    const table = tableOf(this);
    const position = table.lookUp(key);
    return position < 0 ? undefined : table.valueAt(position);
  }

  /** The stored key that equals `key`, or `undefined`. */
  getKey(key: K): K | undefined {
    const table = tableOf(this);
    const position = table.lookUp(key);
    return position < 0 ? undefined : table.keyAt(position);
  }

  /** Whether a stored key equals `key`. */
  has(key: K): boolean {
    return tableOf(this).lookUp(key) >= 0;
  }

  /** Stores `value`. If an equal key is there already, that key stays, in its place. */
  set(key: K, value: V): this {
    const table = tableOf(this);
    table.setValueAt(table.insert(key), value);
    return this;
  }

  /** The value under `key`. If there is none, stores `value` and returns it. */
  getOrInsert(key: K, value: V): V {
    const table = tableOf(this);
    const hash = table.hash(key);
    const position = table.find(key, hash);
    if (position >= 0) return table.valueAt(position);
    table.setValueAt(table.append(key, hash), value);
    return value;
  }

  /** The value under `key`. If there is none, stores `compute(key)` and returns it. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const table = tableOf(this);
    requireFunction(compute, 'The callback of getOrInsertComputed');
    const hash = table.hash(key);
    const position = table.find(key, hash);
    if (position >= 0) return table.valueAt(position);
    return store(table, key, hash, position, table.version, compute(canonical(key)));
  }

  /**
   * Stores and returns `fn(current)`, where `current` is `undefined` for a new key. Hashes once.
   *
   * @example
   * counts.update(point, (count = 0) => count + 1);
   */
  update(key: K, fn: (current: V | undefined) => V): V {
    const table = tableOf(this);
    requireFunction(fn, 'The callback of update');
    const hash = table.hash(key);
    const position = table.find(key, hash);
    const current = position < 0 ? undefined : table.valueAt(position);
    return store(table, key, hash, position, table.version, fn(current));
  }

  /** Removes the entry whose key equals `key`, and says whether there was one. */
  delete(key: K): boolean {
    return tableOf(this).delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    tableOf(this).clear();
  }

  /** Calls `callback` for each entry in order, those added meanwhile included. */
  forEach(callback: (value: V, key: K, map: EqMap<K, V>) => void, thisArg?: unknown): void;
  forEach(
    callback: (value: V, key: K, map: EqMap<K, V>) => void,
    thisArg: unknown = undefined,
  ): void {
    const table = tableOf(this);
    requireFunction(callback, 'The callback of forEach');
    eachPosition(table, (at) => callback.call(thisArg, table.valueAt(at), table.keyAt(at), this));
  }

  /** A live iterator over the keys, in insertion order. */
  keys(): MapIterator<K> {
    return iterate(tableOf(this), readKey);
  }

  /** A live iterator over the values, in insertion order. */
  values(): MapIterator<V> {
    return iterate(tableOf(this), (table, at) => table.valueAt(at));
  }

  /** A live iterator over `[key, value]` pairs, in insertion order. */
  entries(): MapIterator<[K, V]> {
    return iterate(tableOf(this), (table, at): [K, V] => [table.keyAt(at), table.valueAt(at)]);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** A new `EqMap` with the same entries, order and equivalence. Calls none of your code. */
  clone(): EqMap<K, V> {
    const map = new EqMap<K, V>();
    map[MAP_TABLE] = tableOf(this).copy();
    return map;
  }

  /** The keys whose hash has changed since they were stored. Lookups may miss them. */
  staleKeys(): K[] {
    return staleKeysOf(tableOf(this));
  }

  /** Indexes the keys afresh after some have changed. Those now equal merge: first key, last value. */
  rehash(): this {
    rehashTable(tableOf(this));
    return this;
  }

  /** Whether `other` is an `EqMap` with the same equivalence and equal entries, in any order. */
  eql(other: unknown): boolean {
    return eqlMethod(kind, this, other);
  }

  /** The same as `eql`, under the name that Immutable.js and Ramda call. */
  equals(other: unknown): boolean {
    return this.eql(other);
  }

  /** A hash of the entries that does not depend on their order. */
  hashCode(): number {
    return hashCodeMethod(kind, this);
  }

  /** An array of `[key, value]` pairs, which is what `JSON.stringify` writes. */
  toJSON(): [K, V][] {
    return tableEntries(this?.[MAP_TABLE] ?? wrongReceiver('EqMap', this));
  }
}

const ownSet = EqMap.prototype.set;

completePrototype(EqMap.prototype, MAP_TABLE, 'EqMap', kind, EqMap.prototype.entries);

function tableOf<K, V>(map: EqMap<K, V> | undefined): Table<K, V> {
  return checked(map?.[MAP_TABLE], 'EqMap', map);
}

/** Stores a callback's result. `found` dates from `version`, and the callback may have changed that. */
function store<K, V>(
  table: Table<K, V>,
  key: K,
  hash: number,
  found: number,
  version: number,
  value: V,
): V {
  const position = table.version === version ? found : table.find(key, hash);
  table.setValueAt(position < 0 ? table.append(key, hash) : position, value);
  return value;
}
