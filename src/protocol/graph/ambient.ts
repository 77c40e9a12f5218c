// The one piece of state that reaches from one call into another. A cycle may pass through a
// hand-written method, so the `eql` or `hashCode` that it calls must join the walk that called it.
// Nothing else joins: getters, readers and tables always run with `walk` cleared.
import { checkDepth, MAX_METHOD_DEPTH } from './limits';

export const ambient: { walk: object | undefined; depth: number } = { walk: undefined, depth: 0 };

/**
 * Before calling a hand-written method, whose caller then calls `leaveMethod` in a `finally`. One
 * that is reached through other objects takes more of the call stack, and has a `cost` of two.
 */
export function enterMethod(walk: object, cost: number): void {
  checkDepth(ambient.depth, MAX_METHOD_DEPTH);
  ambient.depth += cost;
  ambient.walk = walk;
}

export function leaveMethod(cost: number): void {
  ambient.depth -= cost;
  ambient.walk = undefined;
}

/** Calls `action` as if no walk were in progress. */
export function detached<A, B, T>(action: (a: A, b: B) => T, a?: A, b?: B): T {
  const { walk } = ambient;
  ambient.walk = undefined;
  try {
    return action(a as A, b as B);
  } finally {
    ambient.walk = walk;
  }
}
