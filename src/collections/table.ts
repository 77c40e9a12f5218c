import { canonical, type Matcher, NATIVE } from './matcher';
import { NativeIndex } from './native-index';
import { Numbering } from './numbering';

/** Takes the place of a removed key until the next compaction. */
export const DELETED: unique symbol = Symbol('deleted');

/** Up to this many entries are scanned: typed arrays cost more to allocate than they would save. */
const SMALL = 8;
/** Beyond this, engines abort the process when an array grows. */
const MAX_CAPACITY = 2 ** 26;

const EMPTY = 0;
const VACATED = -1;

const FIRST_NUMBERING = new Numbering([], 0);

/**
 * An insertion-ordered hash table. Entries sit in parallel arrays, in order. `#slots` indexes them
 * by linear probing and is never more than half full. A slot holds the entry's position plus one in
 * its low bits and the rest of the hash above them, so most misses read nothing else.
 *
 * Only `keys` and `values` are public: they are what a test runner compares and prints.
 */
export class Table<K, V> {
  readonly keys: (K | typeof DELETED)[] = [];
  readonly values: (V | undefined)[] | undefined;

  readonly #matcher: Matcher;
  #hashes: number[] | Int32Array = [];
  #slots: Int32Array | undefined;
  #native: NativeIndex | undefined;
  #capacity = SMALL;
  #size = 0;
  #first = 0;
  #version = 0;
  /** Kept only once the table has been iterated. */
  #numbering: Numbering | undefined;

  constructor(matcher: Matcher, hasValues: boolean) {
    this.#matcher = matcher;
    this.values = hasValues ? [] : undefined;
  }

  get matcher(): Matcher {
    return this.#matcher;
  }

  get size(): number {
    return this.#size;
  }

  /** No entry is before this position, so evicting the oldest never scans earlier evictions. */
  get first(): number {
    return this.#first;
  }

  /** Changes whenever an entry comes, goes or moves. */
  get version(): number {
    return this.#version;
  }

  get numbering(): Numbering {
    return (this.#numbering ??= FIRST_NUMBERING);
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
    return this.#hashes[position];
  }

  hash(key: unknown): number {
    return this.#matcher.hash(key);
  }

  /** The position of the stored equal of `key`, or -1. */
  lookUp(key: unknown): number {
    return this.find(key, this.#matcher.hash(key));
  }

  /** As `lookUp`, with the hash in hand. */
  find(key: unknown, hash: number): number {
    const version = this.#version;
    const position = this.#probe(key, hash, this.#matcher);
    return version === this.#version ? position : this.#findAgain(key, hash);
  }

  /** The position of the stored equal of `key`, which is added if there is none. */
  insert(key: K): number {
    const hash = this.#matcher.hash(key);
    const position = this.find(key, hash);
    return position >= 0 ? position : this.append(key, hash);
  }

  /** Adds a key that `find` has just missed, and returns its position. Calls no user code. */
  append(key: K, hash: number): number {
    if (this.keys.length === this.#capacity) this.#rebuild(false);
    const position = this.keys.length;
    this.keys.push(canonical(key));
    this.values?.push(undefined);
    this.#hashes[position] = hash;
    if (this.#slots !== undefined) this.#link(this.#slots, position, hash);
    this.#size++;
    this.#version = (this.#version + 1) | 0;
    return position;
  }

  /** Removes the stored equal of `key`, and says whether there was one. */
  delete(key: unknown): boolean {
    const position = this.lookUp(key);
    if (position >= 0) this.removeAt(position);
    return position >= 0;
  }

  removeAt(position: number): void {
    const keys = this.keys;
    const key = keys[position];
    keys[position] = DELETED;
    if (this.values) this.values[position] = undefined;
    if (this.#slots !== undefined) this.#unlink(this.#slots, position, key);
    this.#size--;
    this.#version = (this.#version + 1) | 0;
    while (this.#first < keys.length && keys[this.#first] === DELETED) this.#first++;
    if (this.#size < this.#capacity >> 4) this.#rebuild(false);
  }

  clear(): void {
    this.keys.fill(DELETED);
    this.#size = 0;
    this.#rebuild(true);
  }

  /** Takes new hashes, by position, and drops the entries at `dropped`. */
  reindex(hashes: readonly number[], dropped: readonly number[]): void {
    for (const position of dropped) this.keys[position] = DELETED;
    hashes.forEach((hash, position) => (this.#hashes[position] = hash));
    this.#size -= dropped.length;
    this.#rebuild(true);
  }

  #probe(key: unknown, hash: number, judge: Pick<Matcher, 'equal'>): number {
    const slots = this.#slots;
    if (slots === undefined) return this.#scan(key, hash, judge);
    if (hash === NATIVE) return this.#native?.find(key) ?? -1;
    const version = this.#version;
    const mask = slots.length - 1;
    for (let i = hash & mask, slot; (slot = slots[i]) !== EMPTY; i = (i + 1) & mask) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const position = (slot & mask) - 1;
      const stored = this.keys[position];
      if (stored === key || judge.equal(stored, key)) return position;
      if (version !== this.#version) break;
    }
    return -1;
  }

  #scan(key: unknown, hash: number, judge: Pick<Matcher, 'equal'>): number {
    const version = this.#version;
    const hashes = this.#hashes;
    for (let position = 0; position < hashes.length; position++) {
      if (hashes[position] !== hash) continue;
      const stored = this.keys[position];
      if (stored === key) return position;
      if (stored !== DELETED && hash !== NATIVE && judge.equal(stored, key)) return position;
      if (version !== this.#version) break;
    }
    return -1;
  }

  /** A user's `eql` changed the table. Asking once per stored key ends even if it always does. */
  #findAgain(key: unknown, hash: number): number {
    const verdicts = new Map<unknown, boolean>();
    const equal = (stored: unknown): boolean => {
      const verdict = verdicts.get(stored) ?? Boolean(this.#matcher.equal(stored, key));
      verdicts.set(stored, verdict);
      return verdict;
    };
    for (;;) {
      const version = this.#version;
      const position = this.#probe(key, hash, { equal });
      if (version === this.#version) return position;
    }
  }

  #link(slots: Int32Array, position: number, hash: number): void {
    if (hash === NATIVE) {
      (this.#native ??= new NativeIndex()).add(this.keys[position], position);
      return;
    }
    const mask = slots.length - 1;
    let i = hash & mask;
    // Vacated slots are reused, or deleting and adding one key would lengthen its run each time.
    while (slots[i] > EMPTY) i = (i + 1) & mask;
    slots[i] = (hash & ~mask) | (position + 1);
  }

  #unlink(slots: Int32Array, position: number, key: unknown): void {
    const hash = this.#hashes[position];
    if (hash === NATIVE) {
      this.#native?.delete(key);
      return;
    }
    const mask = slots.length - 1;
    let i = hash & mask;
    while ((slots[i] & mask) !== position + 1) i = (i + 1) & mask;
    slots[i] = VACATED;
  }

  /** Closes the gaps and makes room for half as many entries again. */
  #rebuild(hashesChanged: boolean): void {
    const size = this.#size;
    const capacity = capacityFor(size);
    // Allocating comes first, so that running out of memory changes nothing.
    const slots = capacity > SMALL ? new Int32Array(capacity * 2) : undefined;
    const hashes = slots ? new Int32Array(capacity) : [];

    const moves = size < this.keys.length;
    if (moves) this.#closeGaps();
    // Plain growth leaves the native index valid, and it is the dearest part to build.
    const keepsNative = !moves && !hashesChanged && slots && this.#slots;
    if (!keepsNative) this.#native = undefined;

    const oldHashes = this.#hashes;
    for (let position = 0; position < size; position++) {
      const hash = (hashes[position] = oldHashes[position]);
      if (slots && !(hash === NATIVE && keepsNative)) this.#link(slots, position, hash);
    }
    this.#hashes = hashes;
    this.#slots = slots;
    this.#capacity = capacity;
    this.#version = (this.#version + 1) | 0;
  }

  #closeGaps(): void {
    const { keys, values } = this;
    const hashes = this.#hashes;
    const numbering = this.#numbering;
    const serials: number[] = [];
    let kept = 0;
    for (let position = this.#first; position < keys.length; position++) {
      if (keys[position] === DELETED) continue;
      keys[kept] = keys[position];
      hashes[kept] = hashes[position];
      if (values) values[kept] = values[position];
      if (numbering) serials.push(numbering.serialAt(position));
      kept++;
    }
    if (numbering) this.#numbering = new Numbering(serials, numbering.serialAt(keys.length));
    keys.length = kept;
    if (values) values.length = kept;
    this.#first = 0;
  }
}

function capacityFor(size: number): number {
  if (size >= MAX_CAPACITY) {
    throw new RangeError(`A collection holds at most ${MAX_CAPACITY} entries. Split the data.`);
  }
  let capacity = SMALL;
  while (capacity < size * 1.5 && capacity < MAX_CAPACITY) capacity *= 2;
  return capacity;
}
