import { addPart, mix, newSeed } from '../base/mix';
import { type Fields, getterFor } from '../base/objects';
import { indexSalt, keySalt } from '../base/salts';
import { CYCLIC, type Hash } from './kind';

const MEMBER = newSeed();

/** A member has no place, so it is its own salt. */
export function addMember(sum: number, word: number): number {
  return addPart(sum, mix(MEMBER, word), word);
}

/** How a family of values holds its parts. Values of different forms are unequal. */
export interface Form {
  /** The hash before any part goes in. */
  readonly seed: number;
  /** The parts pair off one to one, in any order. */
  readonly unordered?: boolean;
  /** The parts are entries, and no two have equal keys. */
  readonly keyed?: boolean;
  /** A grouping inside an object, such as a map entry. It adds no depth. */
  readonly inner?: boolean;
}

/**
 * What a value is made of, read on demand. Hashing, equality and every other walk read this one
 * description, so they agree. `Parts` may itself be a part, and stands for a value with those parts.
 */
export class Parts {
  declare readonly form: Form;
  declare readonly source: object;
  declare readonly length: number;
  /** Labelled parts are matched by label, in any order. The rest go by position. */
  declare readonly labels: readonly PropertyKey[] | undefined;

  constructor(form: Form, source: object, length: number, labels?: readonly PropertyKey[]) {
    this.form = form;
    this.source = source;
    this.length = length;
    this.labels = labels;
  }

  /** For a value that caches its hash. Only acyclic values are given one to keep. */
  cachedHash?(): number | undefined;
  cacheHash?(hash: number): void;

  at(index: number): unknown {
    return (this.source as Fields)[this.labels ? this.labels[index] : index];
  }

  /**
   * The parts that are simply there, with those of groupings in their place. It gives `undefined` for one
   * that the caller's code would work out, and runs no such code.
   */
  *stored(): Generator<unknown> {
    const { form, labels, source } = this;
    for (let i = 0; i < this.length; i++) {
      if (form.keyed) yield* (this.at(i) as Parts).stored();
      else yield labels && getterFor(source, labels[i]) ? undefined : this.at(i);
    }
  }

  /** Adds the hash of one part to `sum`. The order of these calls does not matter. */
  fold(sum: number, index: number, word: number): number {
    const { form, labels } = this;
    if (form.unordered) return addMember(sum, word);
    return addPart(sum, labels ? keySalt(labels[index]) : indexSalt(index), word);
  }
}

export type Indexed = Pick<Parts, 'at'>;

export function labelled(form: Form, source: object, labels: readonly PropertyKey[]): Parts {
  return new Parts(form, source, labels.length, labels);
}

/** Parts that come one after another from `next`, which is called no more than needed. */
export class LazyParts extends Parts {
  readonly #next: () => unknown;

  constructor(form: Form, length: number, next: () => unknown) {
    super(form, [], length);
    this.#next = next;
  }

  override at(index: number): unknown {
    const read = this.source as unknown[];
    while (read.length <= index) read.push(this.#next());
    return read[index];
  }
}

export const ENTRY: Form = { seed: newSeed(), inner: true };

/** A map entry: a key and a value. */
export function entryOf(items: readonly unknown[]): Parts {
  return new Parts(ENTRY, items, 2);
}

/** The hash of an entry, from those of its key and its value. */
export function hashEntry(key: Hash, value: Hash): Hash {
  if (key === CYCLIC || value === CYCLIC) return CYCLIC;
  return addPart(addPart(ENTRY.seed, indexSalt(0), key), indexSalt(1), value);
}

/** The parts of `right` in the order of `left`'s, or `undefined` if the two cannot be equal. */
export function lineUp(left: Parts, right: Parts): Indexed | undefined {
  if (left.form !== right.form || left.length !== right.length) return undefined;
  const { labels } = left;
  if (!labels || labels.every((label, i) => label === right.labels![i])) return right;
  const indexes = new Map(right.labels!.map((label, i) => [label, i]));
  return labels.every((label) => indexes.has(label))
    ? { at: (i) => right.at(indexes.get(labels[i])!) }
    : undefined;
}
