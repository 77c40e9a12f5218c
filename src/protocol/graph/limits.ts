/** Walks start looking for cycles at this depth, so that shallow values need no tables. */
export const TRACKING_DEPTH = 8;

/** A result that took more work than this is remembered; a cheaper one is worked out again. */
export const MEMO_WORK = 64;

/** Objects along a walk. The limit only stops a getter that makes up new ones for ever. */
export const MAX_DEPTH = 1_000_000;

/**
 * An object with a getter of its own takes about 400 bytes, so a million made-up pairs would fill the
 * heap before the limit. Below this depth, one whose getter makes up objects counts as `HEAVY`.
 */
export const WEIGHING_DEPTH = 100_000;
export const HEAVY = 8;

/** Hand-written methods inside one another. They recurse on the call stack. */
export const MAX_METHOD_DEPTH = 1000;

/** A walk descends a few levels before it notices a cycle, so each limit has some room. */
export function checkDepth(depth: number, limit: number): void {
  if (depth <= limit + 100) return;
  throw new RangeError(
    `Value is nested too deeply: the limit is ${limit} objects along any walk` +
      `${limit === MAX_DEPTH ? '' : ' through hand-written methods'}. Flatten it, or compare it by an id.`,
  );
}
