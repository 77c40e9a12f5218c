// Compares two reads of an accessor. They may be new instances, whose own accessors are then read
// twice in turn, and for a getter such as `get negated()` that has no end.
import { isObject, prototypeOf } from '../protocol/base/objects';
import { sameValueZero } from '../protocol/base/primitives';
import { detached, eql } from '../protocol/engine';

/** Each level reads what is below it three times, so few are allowed. */
const MAX_NESTING = 6;

/** The prototypes of the owners whose reads are being compared, the outermost first. */
const owners: unknown[] = [];
/** While comparisons are being given up: the index in `owners` of the last to give up. */
let culprit: number | undefined;

/** The first class that leads back to itself. An owner that merely holds one keeps its accessor. */
function firstRecurring(): number {
  return Math.max(
    0,
    owners.findIndex((owner, i) => owners.lastIndexOf(owner) > i),
  );
}

export function areSameRead(first: unknown, second: unknown, owner: object): boolean {
  if (first === second || !isObject(first)) return sameValueZero(first, second);
  if (owners.length === MAX_NESTING) culprit ??= firstRecurring();
  if (culprit !== undefined) return false;
  const index = owners.push(prototypeOf(owner)) - 1;
  try {
    return detached(eql, first, second) && culprit === undefined;
  } finally {
    owners.length = index;
    if (culprit === index) culprit = undefined;
  }
}
