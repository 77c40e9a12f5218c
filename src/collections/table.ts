import { canonical, type KeyRoutines, type Matcher, NATIVE } from './matcher';
import { NativeIndex } from './native-index';
import { Numbering } from './numbering';

/** Takes the place of a removed key until the next rebuild. */
export const DELETED: unique symbol = Symbol('deleted');

/** `structuredClone` refuses a symbol, and quotes it. A clone would have the data but no methods. */
const UNCLONEABLE = Symbol('Clone toJSON() instead: an EqSet or EqMap');

/** Up to this many entries are scanned: typed arrays cost more to allocate than they would save. */
const SMALL = 8;
/** V8 turns a longer array into a dictionary. */
const MAX_CAPACITY = 2 ** 25;

const EMPTY = 0;
const VACATED = -1;

/** In place of a position: a user's `eql` changed the table during the search. */
const INTERRUPTED = -2;

type Judge = Pick<Matcher, 'equal'>;

/** Storing a non-number fixes the engine's element type, so that all tables' arrays share one. */
function column<T>(capacity: number, blank: T): T[] {
  const array = new Array<T>(capacity);
  array[0] = blank;
  return array;
}

/** Mid-sized tables get more room, as rebuilding costs them more than memory does. */
function capacityFor(size: number): number {
  if (size >= MAX_CAPACITY)
    throw new RangeError(
      `A collection holds at most ${size} entries. Split the data among several.`,
    );
  const wanted = size * (size < 64 || size > 32768 ? 1.5 : 3);
  let capacity = SMALL;
  while (capacity < wanted && capacity < MAX_CAPACITY) capacity *= 2;
  return capacity;
}

/** Vacated slots are reused, or deleting and adding one key would lengthen its run each time. */
function link(slots: Int32Array, position: number, hash: number): void {
  const mask = slots.length - 1;
  let i = hash & mask;
  while (slots[i] > EMPTY) i = (i + 1) & mask;
  slots[i] = (hash & ~mask) | (position + 1);
}

/**
 * An insertion-ordered hash table. Entries sit in parallel arrays, in order. `#slots` indexes them
 * by linear probing and is never more than half full. A slot holds the entry's position plus one in
 * its low bits and the rest of the hash above them, so most misses read nothing else.
 *
 * The public fields are what a test runner compares and prints. They are also all that a deep freeze
 * reaches, so every change writes one of them first, and fails before it has done anything.
 */
export class Table<K, V> {
  readonly uncloneable = UNCLONEABLE;
  keys: (K | typeof DELETED)[];
  values: (V | undefined)[] | undefined;
  /** The position after the last entry. */
  end = 0;

  readonly #matcher: Matcher;
  // Two fields for hashes, because a store that sees both kinds of array is many times slower.
  #smallHashes: number[] | undefined = new Array<number>(SMALL);
  #hashes: Int32Array | undefined;
  #slots: Int32Array | undefined;
  #native: NativeIndex | undefined;
  #size = 0;
  #first = 0;
  #version = 0;
  /** Kept only once the table has been iterated. */
  #numbering: Numbering | undefined;

  constructor(matcher: Matcher, hasValues: boolean) {
    this.#matcher = matcher;
    this.keys = column<K | typeof DELETED>(SMALL, DELETED);
    this.values = hasValues ? column(SMALL, undefined) : undefined;
  }

  /** False for what a deep copier makes of a table, which has only the public fields. */
  static isWhole(table: object): boolean {
    return #matcher in table && table.#matcher !== undefined;
  }

  get matcher(): Matcher {
    return this.#matcher;
  }

  get size(): number {
    return this.#size;
  }

  /** Changes whenever an entry comes, goes or moves. */
  get version(): number {
    return this.#version;
  }

  get numbering(): Numbering {
    return (this.#numbering ??= new Numbering([], 0));
  }

  /** The first entry at or after `position`, or `end`. Earlier evictions are not scanned again. */
  seek(position: number): number {
    if (position < this.#first) position = this.#first;
    while (position < this.end && this.keys[position] === DELETED) position++;
    return position;
  }

  keyAt(position: number): K {
    return this.keys[position] as K;
  }

  valueAt(position: number): V {
    return this.values![position] as V;
  }

  setValueAt(position: number, value: V): void {
    this.values![position] = value;
  }

  hashAt(position: number): number {
    return this.#hashes === undefined ? this.#smallHashes![position] : this.#hashes[position];
  }

  hash(key: unknown): number {
    return this.#matcher.hash(key);
  }

  /** The position of the stored equal of `key`, or -1. A `Batch` may stand in for the matcher. */
  lookUp(key: unknown, matcher: KeyRoutines = this.#matcher): number {
    return this.find(key, matcher.hash(key), matcher);
  }

  /** As `lookUp`, with the hash in hand. */
  find(key: unknown, hash: number, judge: Judge = this.#matcher): number {
    const position = this.#search(key, hash, judge);
    return position === INTERRUPTED ? this.#findAgain(key, hash, judge) : position;
  }

  #search(key: unknown, hash: number, judge: Judge): number {
    const slots = this.#slots;
    if (slots === undefined) return this.#scan(key, hash, judge);
    if (hash === NATIVE) return this.#native?.find(key) ?? -1;
    const mask = slots.length - 1;
    for (let i = hash & mask, slot; (slot = slots[i]) !== EMPTY; i = (i + 1) & mask) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const position = (slot & mask) - 1;
      const version = this.#version;
      const equal = judge.equal(this.keys[position], key);
      if (version !== this.#version) return INTERRUPTED;
      if (equal) return position;
    }
    return -1;
  }

  /** The position of the stored equal of `key`, which is added if there is none. */
  insert(key: K, matcher: KeyRoutines = this.#matcher): number {
    const hash = matcher.hash(key);
    const position = this.find(key, hash, matcher);
    return position >= 0 ? position : this.append(key, hash);
  }

  /** As `insert`, but says whether `key` was added. For a table that has had no deletes. */
  insertIfNew(key: K, matcher?: KeyRoutines): boolean {
    const size = this.#size;
    return this.insert(key, matcher) === size;
  }

  /** Adds a key that `find` has just missed, and returns its position. Calls no user code. */
  append(key: K, hash: number): number {
    if (this.end === this.keys.length) this.#rebuild();
    const position = this.end;
    this.keys[position] = canonical(key);
    const slots = this.#slots;
    if (slots === undefined) {
      this.#smallHashes![position] = hash;
    } else {
      this.#hashes![position] = hash;
      if (hash === NATIVE) (this.#native ??= new NativeIndex()).add(key, position);
      else link(slots, position, hash);
    }
    this.end++;
    this.#size++;
    this.#version = (this.#version + 1) | 0;
    return position;
  }

  /** Removes the stored equal of `key`, and says whether there was one. */
  delete(key: unknown, matcher?: KeyRoutines): boolean {
    const position = this.lookUp(key, matcher);
    if (position >= 0) this.removeAt(position);
    return position >= 0;
  }

  removeAt(position: number): void {
    const key = this.keys[position];
    this.keys[position] = DELETED;
    if (this.values) this.values[position] = undefined;
    const slots = this.#slots;
    const hash = this.hashAt(position);
    if (hash === NATIVE) {
      this.#native?.delete(key);
    } else if (slots !== undefined) {
      const mask = slots.length - 1;
      let i = hash & mask;
      while ((slots[i] & mask) !== position + 1) i = (i + 1) & mask;
      slots[i] = VACATED;
    }
    this.#size--;
    this.#version = (this.#version + 1) | 0;
    if (position === this.#first) this.#first = this.seek(position + 1);
    if (this.#size < this.keys.length >> 4) this.#rebuild();
  }

  clear(): void {
    this.keys[0] = DELETED;
    this.#first = this.end;
    this.#size = 0;
    this.#rebuild();
  }

  /** The same entries under the hashes that they have here. Calls no user code. */
  copy(): Table<K, V> {
    const copy = new Table<K, V>(this.#matcher, this.values !== undefined);
    for (let at = this.seek(0); at < this.end; at = this.seek(at + 1)) {
      const position = copy.append(this.keyAt(at), this.hashAt(at));
      if (this.values) copy.setValueAt(position, this.valueAt(at));
    }
    return copy;
  }

  /** Takes new hashes, by position, and drops the entries at `dropped`. */
  reindex(hashes: readonly number[], dropped: readonly number[]): void {
    for (const position of dropped) this.keys[position] = DELETED;
    this.#size -= dropped.length;
    this.#rebuild(hashes);
  }

  #scan(key: unknown, hash: number, judge: Judge): number {
    const hashes = this.#smallHashes!;
    for (let position = 0; position < this.end; position++) {
      if (hashes[position] !== hash) continue;
      const stored = this.keys[position];
      const version = this.#version;
      const equal = stored !== DELETED && judge.equal(stored, key);
      if (version !== this.#version) return INTERRUPTED;
      if (equal) return position;
    }
    return -1;
  }

  /** Asks once about each stored key, and so ends even if `eql` changes the table every time. */
  #findAgain(key: unknown, hash: number, judge: Judge): number {
    const verdicts = new Map<unknown, boolean>();
    const equal = (stored: unknown): boolean => {
      const verdict = verdicts.get(stored) ?? judge.equal(stored, key);
      verdicts.set(stored, verdict);
      return verdict;
    };
    for (;;) {
      const position = this.#search(key, hash, { equal });
      if (position !== INTERRUPTED) return position;
    }
  }

  /** Moves the entries up, closing gaps. New arrays are allocated before anything changes. */
  #rebuild(newHashes?: readonly number[]): void {
    const capacity = capacityFor(this.#size);
    // A table that turns over at a steady size keeps its arrays.
    const inPlace = capacity > SMALL && capacity === this.keys.length;
    const keys = inPlace ? this.keys : column<K | typeof DELETED>(capacity, DELETED);
    const values = inPlace
      ? this.values
      : this.values && column<V | undefined>(capacity, undefined);
    const slots = capacity > SMALL ? new Int32Array(capacity * 2) : undefined;
    const hashes = inPlace ? this.#hashes : slots && new Int32Array(capacity);
    const smallHashes = slots ? undefined : new Array<number>(SMALL);

    const moves = this.#size < this.end;
    const numbering = moves ? this.#numbering : undefined;
    const serials: number[] = [];
    // Plain growth leaves the native index valid, and it is the dearest part to build.
    const keptNative = moves || newHashes ? undefined : this.#native;
    let native = keptNative;

    let end = 0;
    for (let position = this.#first; position < this.end; position++) {
      const key = this.keys[position];
      if (key === DELETED) continue;
      const hash = newHashes ? newHashes[position] : this.hashAt(position);
      keys[end] = key;
      if (values) values[end] = this.values![position];
      if (numbering) serials.push(numbering.serialAt(position));
      if (slots === undefined) {
        smallHashes![end] = hash;
      } else {
        hashes![end] = hash;
        if (hash !== NATIVE) link(slots, end, hash);
        else if (!keptNative) (native ??= new NativeIndex()).add(key, end);
      }
      end++;
    }

    if (inPlace) {
      keys.fill(DELETED, end, this.end);
      values?.fill(undefined, end, this.end);
    }
    this.keys = keys;
    this.values = values;
    this.#slots = slots;
    this.#hashes = hashes;
    this.#smallHashes = smallHashes;
    this.#native = native;
    if (numbering) this.#numbering = new Numbering(serials, numbering.serialAt(this.end));
    this.#first = 0;
    this.end = end;
    this.#version = (this.#version + 1) | 0;
  }
}
