import type { Lead } from '../mismatch/lead';
import type { Walks } from '../mismatch/walks';
import type { Printer } from './printer';

/** A lead to two values that may differ, or to one that has no counterpart. */
export interface Candidate extends Lead {
  /** Set, with a cause, where the value is on one side only. */
  readonly type?: 'added' | 'removed';
  /** Whether `step` is the key of a row, which may repeat, and may be a new object each time. */
  readonly isRow?: boolean;
}

export type KeyOf = (row: object) => unknown;

/** What one call reads its values with. */
export interface Context extends Walks {
  readonly print: Printer;
  readonly keyOf: KeyOf | undefined;
}

export type Side = 'left' | 'right';

export function lone(
  side: Side,
  step: readonly unknown[],
  value: unknown,
  cause: string,
): Candidate {
  return side === 'left'
    ? { type: 'removed', a: value, b: undefined, step, cause }
    : { type: 'added', a: undefined, b: value, step, cause };
}
