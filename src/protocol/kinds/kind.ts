import type { Equatable } from '../base/equatable';
import type { Parts } from './parts';

/** A hash and the equality that goes with it. `undefined` leaves the answer to a slower path. */
export interface Routine<T = object> {
  hash(this: void, value: T, depth: number): number | undefined;
  equal(this: void, a: T, b: T, depth: number): boolean | undefined;
}

/**
 * One kind of value. A kind that holds other values has `partsOf`, and may add a routine as a
 * shortcut. A built-in that holds none has a routine that always answers.
 */
export interface Kind<T = object> extends Partial<Routine<T>> {
  partsOf?(value: T): Parts;
  /** Whether the parts of `a` and `b` may be compared at all. `b` may be any object. */
  matches?(a: T, b: object): boolean;
  /** For a built-in: a value that stands for its inner state. Throws if it has none. */
  stateOf?(value: T): unknown;
  /** Set where values have `eql()`. Such a value may be asked about one of any other such kind. */
  readonly equatable?: boolean;
  /** Set where a user's methods decide. Such a kind has no parts and no routine. */
  readonly handWritten?: boolean;
  /** A routine that declines any value of another kind, so that a table may try it unasked. */
  guarded?: Routine;
  /** Our own methods, where they only ask this kind. */
  methods?: Equatable;
}

/** Gives every kind the same fields, so that engines see one shape. */
export function defineKind<T>(kind: Kind<T>): Kind {
  return {
    hash: undefined,
    equal: undefined,
    partsOf: undefined,
    matches: undefined,
    stateOf: undefined,
    equatable: false,
    handWritten: false,
    guarded: undefined,
    methods: undefined,
    ...kind,
  } as Kind;
}
