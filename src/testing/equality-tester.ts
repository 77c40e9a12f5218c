import { type Holder, MAP_TABLE } from '../collections/holder';
import { equalityMethodOf } from '../protocol/base/equatable';
import { lacksPrivateState, mayLackWeakMapState } from '../protocol/base/private-state';
import { eql } from '../protocol/engine';
import { kindOf, matchingKind } from '../protocol/kinds/classify';
import { equalMaps } from './equal-maps';

/** What Jest and Vitest give a tester as `this`. */
interface Runner {
  equals?(a: unknown, b: unknown, testers: unknown): boolean;
}

/** Runners know Immutable.js's collections, and look inside them for asymmetric matchers. */
function decidesForItself(value: unknown): boolean {
  const method = equalityMethodOf(value);
  if (method !== 'equals') return method === 'eql';
  return !(Symbol.iterator in Object(value)) && kindOf(Object(value)).sort === 'hand-written';
}

/** Whether both are `EqMap`s of one equivalence, and neither has an `eql` of its own. */
function areMaps(a: object, b: object): boolean {
  return MAP_TABLE in a && matchingKind(a, b)?.sort === 'composite';
}

/**
 * To print a diff, a runner tries its matchers again on copies, which have no private state. Where that
 * state is in a `WeakMap` the error looks like any other bug, and only the caller shows which it is.
 */
function isAboutCopy(error: unknown): boolean {
  return (
    lacksPrivateState(error) ||
    (mayLackWeakMapState(error) && /replace\w*AsymmetricMatcher/.test(String(new Error().stack)))
  );
}

/**
 * Makes `toEqual` in Jest and Vitest use `eql` wherever both sides have `hashCode()` and either
 * `eql()` or, unless they are iterable, `equals()`. It leaves the values of an `EqMap` and every other
 * pair to the runner, so asymmetric matchers and `toMatchObject` keep working.
 *
 * @example
 * expect.addEqualityTesters([equalityTester]);
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined;
export function equalityTester(
  this: Runner | undefined,
  a: unknown,
  b: unknown,
  testers?: unknown,
): boolean | undefined {
  if (!decidesForItself(a) || !decidesForItself(b)) return undefined;
  try {
    return this?.equals && areMaps(Object(a), Object(b))
      ? equalMaps(a as Holder, b as Holder, (left, right) => this.equals!(left, right, testers))
      : eql(a, b);
  } catch (error) {
    if (isAboutCopy(error)) return false;
    throw error;
  }
}
