// The direct path recurses and keeps no record of where it has been. So it gives up past these
// limits, whatever cycles and sharing there are, and a walk starts again from the top.
import { meter } from '../base/meter';

export const MAX_PARTS = 2048;
const MAX_DEPTH = 32;

/** Asked before each object, so a long run of primitives is read to its end. */
export function overBudget(depth: number): boolean {
  return depth > MAX_DEPTH || meter.spent > MAX_PARTS;
}

/**
 * Runs a direct routine at depth 0, with a fresh budget. A call from a getter that the direct path
 * is reading is declined: were each level of such calls tried and then walked, the cost would be exponential.
 */
export function attempt<T>(
  routine: (a: object, b: never, c: never) => T,
  a: object,
  b: object | 0 = 0,
  c: object | 0 = 0,
): T | undefined {
  if (meter.running) return undefined;
  meter.running = true;
  meter.spent = 0;
  try {
    return routine(a, b as never, c as never);
  } finally {
    meter.running = false;
  }
}
