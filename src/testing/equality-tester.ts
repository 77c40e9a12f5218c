import { eql } from '../protocol/eql';
import { isEquatable } from '../protocol/base/equatable';

/**
 * Makes `toEqual` in Jest and Vitest use `eql` wherever both sides are equatable. It leaves every
 * other pair to the runner, so asymmetric matchers and `toMatchObject` keep working.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return isEquatable(a) && isEquatable(b) ? eql(a, b) : undefined;
}
