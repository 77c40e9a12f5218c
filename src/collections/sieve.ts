import { addPart, mix, newSeed } from '../protocol/base/mix';
import { type Fields, hasOwnProperty, isObject } from '../protocol/base/objects';
import { hashPrimitive } from '../protocol/base/primitives';
import { keyAfter, START } from '../protocol/base/salts';
import { byIdentity } from '../protocol/equivalence';
import { kindOf } from '../protocol/kinds/classify';
import { countPart, type Meter } from '../protocol/kinds/kind';
import { recordKind } from '../protocol/kinds/record';
import { Batch } from './batch';
import { matcherFor } from './matcher';
import { Table } from './table';

const SEED = newSeed();
/** Characters that are read at each end of a longer string. */
const END_LENGTH = 16;
/** A record with one object among this many fields, such as `{ type, payload }`, is an envelope. */
const ENVELOPE_FIELDS = 4;

// Sifting stops when it has wasted more work than this. An item that gets the full hash after all
// uses up the allowance of two.
const OPENING_ALLOWANCE = 2048;
const ALLOWANCE_AN_ITEM = 128;

const isLongText = (value: unknown): value is string =>
  typeof value === 'string' && value.length > 2 * END_LENGTH;

function hashField(value: unknown): number {
  if (!isLongText(value)) return hashPrimitive(value);
  let hash = mix(SEED, value.length);
  for (let i = 0; i < END_LENGTH; i++)
    hash = mix(hash, value.charCodeAt(i) | (value.charCodeAt(value.length - 1 - i) << 16));
  return hash;
}

/** The same for equal records. It reads their primitives, and with `opens` those inside an envelope. */
function shallowHash(record: Fields, meter: Meter, opens: boolean): number {
  let hash = SEED;
  let salted = START;
  let fields = 0;
  let objects = 0;
  let inner: object | undefined;
  for (const key in record) {
    countPart(meter, key);
    if (!hasOwnProperty.call(record, key)) continue;
    const value = record[key];
    fields++;
    salted = keyAfter(salted, key);
    if (!isObject(value)) hash = addPart(hash, salted.salt, hashField(value));
    else if (++objects === 1) inner = value;
  }
  return opens && objects === 1 && fields <= ENVELOPE_FIELDS && isRecord(inner)
    ? mix(hash, shallowHash(inner, meter, false))
    : hash;
}

/** A plain record equals nothing but another. */
function isRecord(value: unknown): value is Fields {
  return isObject(value) && kindOf(value) === recordKind;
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
  );

  /** What has been wasted beyond the allowance. */
  work = -OPENING_ALLOWANCE;
  readonly #seen: Table<unknown, never>;
  readonly #batch: Batch;
  /** The first record with each shallow hash, or `null` once it and all later ones go in `#seen`. */
  readonly #firsts: Table<number, Fields | null | undefined>;

  constructor(seen: Table<unknown, never>, batch: Batch) {
    this.#seen = seen;
    this.#batch = batch;
    this.#firsts = new Table(matcherFor(byIdentity), true);
  }

  /** Gives `undefined` for an item that `seen` must decide on. */
  isNew(item: unknown): boolean | undefined {
    if (this.work > 0) return undefined;
    const verdict = isRecord(item) ? this.#sift(item) : undefined;
    this.work += verdict === undefined ? ALLOWANCE_AN_ITEM : -ALLOWANCE_AN_ITEM;
    if (this.work > 0) for (let i = 0; i < this.#firsts.end; i++) this.#hashInFull(i);
    return verdict;
  }

  #sift(record: Fields): boolean | undefined {
    const position = this.#firsts.insert(shallowHash(record, this, true));
    const first = this.#firsts.valueAt(position);
    if (first === undefined) {
      this.#firsts.setValueAt(position, record);
      return true;
    }
    if (first === null) return undefined;
    if (this.#batch.equal(first, record)) return false;
    // Two unequal values may have much in common, such as long lists, which hashing would read once.
    this.work += this.#batch.lastWork;
    this.#hashInFull(position);
    return undefined;
  }

  #hashInFull(position: number): void {
    const first = this.#firsts.valueAt(position);
    if (first) this.#seen.insert(first, this.#batch);
    this.#firsts.setValueAt(position, null);
  }
}
