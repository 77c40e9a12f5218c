import type { Part, Row } from './generation/part';
import { requireMethods, Thrown } from './judge';
import { ownValueOf } from './own-parts';
import type { Subject } from './subject';

export interface Sample {
  readonly value: unknown;
  readonly row: Row;
  /** The values of `row`. */
  readonly parts: readonly unknown[];
  /** The copies of them that `create` was given. */
  readonly given: readonly unknown[];
}

/** Gives a `rejection` if `create` throws. */
export function build(
  subject: Subject,
  row: Row,
  given: readonly unknown[] = row.map((part) =>
    subject.hasRecipe ? ownValueOf(part) : part.value,
  ),
): { sample?: Sample; rejection?: Thrown } {
  let value: unknown;
  try {
    value = subject.create(given);
  } catch (error) {
    return { rejection: new Thrown(error) };
  }
  requireMethods(subject, value);
  return { sample: { value, row, parts: row.map((part) => part.value), given } };
}

const twins = new WeakMap<Part, Part>();

/** A value that is built separately from the same draws. */
export function copyOf(subject: Subject, { row }: Sample): Sample | undefined {
  if (subject.hasRecipe) return build(subject, row).sample;
  const [part] = row;
  if (!twins.has(part)) twins.set(part, part.again());
  return build(subject, [twins.get(part)!]).sample;
}
