import { addPart, mix, newSeed } from '../protocol/base/mix';
import {
  type Fields,
  hasOwnProperty,
  isObject,
  isPlainObject,
  keysOf,
} from '../protocol/base/objects';
import { hashPrimitive } from '../protocol/base/primitives';
import { keyAfter, START } from '../protocol/base/salts';
import { kindOf } from '../protocol/kinds/classify';
import { countPart, type Meter } from '../protocol/kinds/kind';
import { recordKind } from '../protocol/kinds/record';
import { Batch } from './batch';
import { matcherFor, ValueMatcher } from './matcher';
import { Table } from './table';

/** The first record with each shallow hash, or `null` once it has met one that may differ and moved on. */
type Firsts = Table<number, Fields | null | undefined>;

const SEED = newSeed();
/** Characters that are read at each end of a longer string. */
const END_LENGTH = 16;
/** A record with more fields than this is no envelope, as `{ type, payload }` is. */
const ENVELOPE_FIELDS = 8;

// Sifting stops when it has wasted more work than this. An item that gets the full hash after all
// uses up the allowance of two.
const OPENING_ALLOWANCE = 2048;
const ALLOWANCE_AN_ITEM = 128;

const isLongText = (value: unknown): value is string =>
  typeof value === 'string' && value.length > 2 * END_LENGTH;

function hashField(value: unknown): number {
  if (isObject(value)) return SEED;
  if (!isLongText(value)) return hashPrimitive(value);
  let hash = mix(SEED, value.length);
  for (let i = 0; i < END_LENGTH; i++)
    hash = mix(hash, value.charCodeAt(i) | (value.charCodeAt(value.length - 1 - i) << 16));
  return hash;
}

/** The same for equal records. It reads their primitives, and those of envelopes' records to `depth`. */
function shallowHash(record: Fields, depth: number, meter: Meter): number {
  const opens = depth > 0 && keysOf(record).length <= ENVELOPE_FIELDS;
  let hash = SEED;
  let salted = START;
  for (const key in record) {
    countPart(meter, key);
    if (!hasOwnProperty.call(record, key)) continue;
    const value = record[key];
    const word = opens && isRecord(value) ? shallowHash(value, depth - 1, meter) : hashField(value);
    salted = keyAfter(salted, key);
    hash = addPart(hash, salted.salt, word);
  }
  return hash;
}

/** A plain record equals nothing but another. `kindOf` comes last, as it may list a collection. */
function isRecord(value: unknown): value is Fields {
  return isObject(value) && isPlainObject(value) && kindOf(value) === recordKind;
}

/** Whether a shallow hash would leave much of `item` unread. If not, the full one is quicker. */
export function isDocument(item: unknown): boolean {
  return (
    isRecord(item) && Object.values(item).some((value) => isObject(value) || isLongText(value))
  );
}

/**
 * Tells new records from repeats by reading little of them: one whose `id` differs from all the others
 * is new, whatever else it holds. It reads a record again later, so none may change in between.
 */
export class Sieve implements Meter {
  /** As `Batch.specimens`. */
  static readonly specimen: Sieve = new Sieve(
    new Table(matcherFor(), false),
    new Batch(matcherFor(), []),
    [],
  );

  /** What has been wasted beyond the allowance. */
  work = -OPENING_ALLOWANCE;
  readonly #seen: Table<unknown, never>;
  readonly #batch: Batch;
  /** Compares records that have not been hashed. Its noes are unsure, so it shares no memory with `#batch`. */
  readonly #cautious: Batch;
  /** By the depth of their hashes. What none of them tells apart goes in `#seen`. */
  readonly #levels: readonly Firsts[] = [0, 1].map(() => new Table(matcherFor(), true));

  constructor(seen: Table<unknown, never>, batch: Batch, items: Iterable<unknown>) {
    this.#seen = seen;
    this.#batch = batch;
    this.#cautious = new Batch(new ValueMatcher(true), items);
  }

  /** Gives `undefined` for an item that `seen` must decide on. */
  isNew(item: unknown): boolean | undefined {
    if (this.work > 0 || !isRecord(item)) return undefined;
    this.work -= ALLOWANCE_AN_ITEM;
    const isNew = this.#sift(item, 0);
    if (this.work > 0) this.#stop();
    return isNew;
  }

  #sift(record: Fields, depth: number): boolean {
    if (depth === this.#levels.length) {
      this.work += 2 * ALLOWANCE_AN_ITEM;
      return this.#seen.insertIfNew(record, this.#batch);
    }
    const firsts = this.#levels[depth];
    const position = firsts.insert(shallowHash(record, depth, this));
    const first = firsts.valueAt(position);
    if (first === undefined) {
      firsts.setValueAt(position, record);
      return true;
    }
    if (first !== null) {
      if (this.#cautious.equal(first, record)) return false;
      // Two unequal values may have much in common, such as long lists, which hashing would read once.
      this.work += this.#cautious.lastWork;
      firsts.setValueAt(position, null);
      this.#sift(first, depth + 1);
    }
    return this.#sift(record, depth + 1);
  }

  #stop(): void {
    for (const firsts of this.#levels)
      for (const first of firsts.values!) if (first) this.#seen.insert(first, this.#batch);
  }
}
