/** Until a call is this deep, or has read this many parts, it keeps no record of anything. */
export const SHALLOW_DEPTH = 8;
export const SMALL_WORK = 2048;

/** A result that took more work than this is remembered; a cheaper one is worked out again. */
export const MEMO_WORK = 64;

/** The work of meeting a cycle, which takes longer to find and to unroll than its parts show. */
export const CYCLE_WORK = 16;

/** Deeper than this, a walk stops recursing, and keeps a stack of its own. */
export const RECURSION_DEPTH = 32;

/** Objects along a walk. The limit only stops a getter that makes up new ones for ever. */
export const MAX_DEPTH = 1_000_000;

/**
 * An object with a getter of its own takes about 400 bytes, so a million made-up pairs would fill the
 * heap before the limit. Past `GETTER_CHECK_DEPTH`, each counts as `GETTER_DEPTH_COST` levels.
 */
export const GETTER_CHECK_DEPTH = 100_000;
export const GETTER_DEPTH_COST = 8;

/** Hand-written methods inside one another. They recurse on the call stack. */
export const MAX_METHOD_NESTING = 1000;

/** Further in, a method is not told the true hash of a cyclic value, as finding that nests more. */
export const MAX_ANSWER_NESTING = 32;

/** For the results that a batch remembers. Tests make them smaller. */
export const batchLimits = {
  /** A generation of this many takes about 20 MB. */
  generation: 2 ** 19,
  /** In one `WeakMap`. That of Node 20 all but stops at twice as many. */
  page: 2 ** 20,
};

/** A walk descends a few levels before it notices a cycle, so each limit has some room. */
export function checkDepth(depth: number, limit: number): void {
  if (depth <= limit + 100) return;
  throw new RangeError(
    `Value is nested too deeply: the limit is ${limit} objects along any walk` +
      `${limit === MAX_DEPTH ? '' : ' through hand-written methods'}. Flatten it, or compare it by an id.`,
  );
}
