import { HIDDEN_STATE, OWN_FIELDS } from '../../equalizer/own-fields';
import type { Fields } from '../../protocol/base/objects';
import { sameValueZero } from '../../protocol/base/primitives';
import { typedArrayLength, typedArrayName } from '../../protocol/kinds/binary';
import { kindOf } from '../../protocol/kinds/classify';
import type { Indexed, Parts } from '../../protocol/kinds/parts';
import { ViewParts } from '../by-value-with/view-parts';
import { stateOf } from '../preview';
import { differentLengths, differentValues, outerCause } from './causes';
import { keyAt } from './part-readers';

/** Two values in one place, which may be the difference or may hold it. */
export interface Lead {
  readonly a: unknown;
  readonly b: unknown;
  /** The user's own two values, where `a` and `b` stand for them under `byValueWith`. */
  readonly originals?: readonly [unknown, unknown] | undefined;
  /** What the path gains: one key, or nothing where the lead stays within its owners. */
  readonly step: readonly unknown[];
  /** What a message prints for `step`, where that is not the step itself. It may hold a view. */
  readonly shownStep?: readonly unknown[];
  /** Set where the lead is the difference. */
  readonly cause?: string;
  /** Two set members that were left over, whose own difference may say more. */
  readonly leftOver?: readonly [unknown, unknown];
}

/** For part `index` of both. `linedUp` has those of `right` in the order of `left`'s. */
export function partLead(left: Parts, right: Parts, linedUp: Indexed, index: number): Lead {
  const key = keyAt(left, index);
  const step = key === OWN_FIELDS || key === HIDDEN_STATE ? [] : [key];
  const originals =
    left instanceof ViewParts
      ? ([(left.source as Fields)[key], (right.source as Fields)[key]] as const)
      : undefined;
  return { a: left.at(index), b: linedUp.at(index), originals, step };
}

function contentLead(a: object, b: object): Lead {
  const [left, right] = [stateOf(a), stateOf(b)] as ArrayLike<unknown>[];
  if (typedArrayName.call(left) === undefined)
    return { a, b, step: [], cause: differentValues(a, b) };
  const [length, otherLength] = [left, right].map((items) => typedArrayLength.call(items));
  if (length !== otherLength)
    return { a, b, step: [], cause: differentLengths(length, otherLength) };
  let i = 0;
  while (i < length && sameValueZero(left[i], right[i])) i++;
  return { a: left[i], b: right[i], step: [i] };
}

/** The one lead of two unequal values that have no parts to compare, or `undefined` if they have. */
export function soleLead(a: unknown, b: unknown): Lead | undefined {
  const cause = outerCause(a, b);
  if (cause !== undefined) return { a, b, step: [], cause };
  return kindOf(a as object).sort === 'composite'
    ? undefined
    : contentLead(a as object, b as object);
}
