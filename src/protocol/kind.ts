import type { Layout } from './quick/layout';

/** Hashes the parts of a value, and takes care of cycles, sharing and depth. */
export interface Hasher {
  /** Parts read so far. A kind that reads in bulk adds to it, so that its result is remembered. */
  work: number;
  /** Rises whenever a part may reach a cycle. A hash made meanwhile holds for this walk only. */
  readonly endlessParts: number;
  hash(part: unknown): number;
}

/** Compares the parts of two values, and takes care of cycles, sharing and depth. */
export interface Comparer {
  /** As `Hasher.work`. */
  work: number;
  equal(a: unknown, b: unknown): boolean;
  /** Whether the members pair off one to one, in any order. */
  pairOff<M>(left: readonly M[], right: readonly M[], member: Kind<M>): boolean;
}

/** One kind of value: its hash and its equality side by side, so that they can be seen to agree. */
export interface Kind<T = object> {
  hash(value: T, parts: Hasher): number;
  equal(a: T, b: T, parts: Comparer): boolean;
  /** Set where values have `eql()`. Such a value may be asked about one of any other such kind. */
  readonly equatable?: boolean;
  /** The fixed list of fields that `value` has, if it is worth a routine of its own. */
  layoutOf?(value: T): Layout | undefined;
}
