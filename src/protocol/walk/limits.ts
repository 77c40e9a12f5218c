/** Walks start looking for cycles at this depth, so that shallow values allocate nothing. */
export const TRACKING_DEPTH = 16;

/** A result that took more work than this is remembered; a cheaper one is worked out again. */
export const MEMO_WORK = 64;

/** The promised 1,000, with room for the levels that a walk descends before it notices a cycle. */
const MAX_DEPTH = 1100;

/** A walk begun inside another has more stack frames under it than a plain step down. */
export const ROOT_DEPTH = 4;

/** Levels in use by all walks together, as they share one call stack. */
export const stack = { depth: 0 };

export function tooDeep(): RangeError {
  return new RangeError(
    'Value is nested too deeply: the limit is 1000 objects along any walk. ' +
      'Flatten it, or compare it by an id.',
  );
}

/** Returns the depth before the step, which the caller puts back in a `finally`. */
export function descend(levels: number): number {
  const depth = stack.depth;
  if (depth > MAX_DEPTH) throw tooDeep();
  stack.depth = depth + levels;
  return depth;
}
