import type { Equatable } from '../equatable';

/** Wider arrays and records are left to the walks. */
export const MAX_FIELDS = 24;

export interface Field {
  /** The property to read, unless `read` alone gives the value. */
  readonly key?: PropertyKey;
  /** Beside a `key`, it is asked only about `undefined` and functions, which it may reject. */
  readonly read?: (owner: object) => unknown;
  readonly salt: number;
}

/** A family of values with one fixed list of fields. */
export interface Layout {
  readonly form: 'array' | 'record' | 'instance';
  /** The hash before any field goes in. */
  readonly start: number;
  readonly fields: readonly Field[];
  /** For instances: the methods that they must still have. */
  readonly methods?: Equatable;
  shape?: Shape;
}

/**
 * Routines for one layout, with the same results as the walks. Each gives `undefined` for a value
 * that does not fit, or that has more fields than there is `fuel`.
 */
export interface Shape {
  /** `null` means that the value reaches a cycle. */
  hash(value: object, fuel: number): number | null | undefined;
  equal(a: object, b: object, fuel: number): boolean | undefined;
}
