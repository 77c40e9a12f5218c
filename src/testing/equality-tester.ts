import { equalityMethodOf } from '../protocol/base/equatable';
import { mayLackPrivateState } from '../protocol/base/private-state';
import { eql } from '../protocol/engine';
import { kindOf } from '../protocol/kinds/classify';

/** Runners know Immutable.js's collections, and look inside them for asymmetric matchers. */
function decidesForItself(value: unknown): boolean {
  const method = equalityMethodOf(value);
  if (method !== 'equals') return method === 'eql';
  return !(Symbol.iterator in Object(value)) && kindOf(Object(value)).sort === 'hand-written';
}

/**
 * Makes `toEqual` in Jest and Vitest use `eql` wherever both sides have `hashCode()` and either
 * `eql()` or, unless they are iterable, `equals()`. It leaves every other pair to the runner,
 * so asymmetric matchers and `toMatchObject` keep working.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  if (!decidesForItself(a) || !decidesForItself(b)) return undefined;
  try {
    return eql(a, b);
  } catch (error) {
    // To print a diff, Jest runs matchers again on its own copies, which have no private state.
    if (mayLackPrivateState(error)) return false;
    throw error;
  }
}
