import { eql } from '../protocol/engine';
import type { Row } from './generation/part';
import { requireMethods, Thrown } from './judge';
import type { Subject } from './subject';

export interface Sample {
  readonly value: unknown;
  readonly row: Row;
  /** The values of `row`. */
  readonly parts: readonly unknown[];
}

export function sameParts(a: unknown, b: unknown): boolean {
  try {
    return eql(a, b);
  } catch {
    return Object.is(a, b); // A part is free to have half a protocol.
  }
}

/** Gives a `rejection` if `create` throws. */
export function build(subject: Subject, row: Row): { sample?: Sample; rejection?: Thrown } {
  const parts = row.map(({ value }) => value);
  let value: unknown;
  try {
    value = subject.create(parts);
  } catch (error) {
    return { rejection: new Thrown(error) };
  }
  requireMethods(subject, value);
  return { sample: { value, row, parts } };
}

/** The parts of `row` generated separately. One that is compared by identity has no copy, and stays. */
export function copyOf({ hasRecipe }: Subject, row: Row): Row {
  return row.map((part) =>
    !hasRecipe || sameParts(part.value, part.copy.value) ? part.copy : part,
  );
}
