import { isEquatable } from '../protocol/base/equatable';
import { eql } from '../protocol/engine';

/** What engines and compilers say when an object lacks its private fields or its WeakMap entry. */
const LOST_STATE =
  /(?<!#)private (member|field|element|method|name)|receiver|properties of undefined/i;

/**
 * Makes `toEqual` in Jest and Vitest use `eql` wherever both sides are equatable. It leaves every
 * other pair to the runner, so asymmetric matchers and `toMatchObject` keep working.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  if (!isEquatable(a) || !isEquatable(b)) return undefined;
  try {
    return eql(a, b);
  } catch (error) {
    // To print a diff, Jest runs matchers again on its own copies, which have no private state.
    const { name, message } = Object(error) as Error;
    if (name === 'TypeError' && LOST_STATE.test(message)) return false;
    throw error;
  }
}
