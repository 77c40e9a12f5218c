import { equalityMethodOf } from '../protocol/base/equatable';
import { lacksPrivateState, mayLackWeakMapState } from '../protocol/base/private-state';
import { eql } from '../protocol/engine';
import { kindOf } from '../protocol/kinds/classify';
import { areMaps, equalMaps } from './equal-maps';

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

/** Vitest 3 keeps only ten frames. The limit is back as it was before any other code can run. */
function wholeStack(): string {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof limit !== 'number') return String(new Error().stack);
  Reflect.set(Error, 'stackTraceLimit', Infinity);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return String(error.stack);
}

/**
 * To print a diff, a runner tries its matchers again on copies, which have no private state. Where that
 * state is in a `WeakMap` the error looks like any other bug, and only the caller shows which it is.
 */
function isAboutCopy(error: unknown): boolean {
  return (
    lacksPrivateState(error) ||
    (mayLackWeakMapState(error) && /replace\w*AsymmetricMatcher/.test(wholeStack()))
  );
}

/**
 * Makes `toEqual` in Jest and Vitest use `eql` wherever both sides have `hashCode()` and either
 * `eql()` or, unless they are iterable, `equals()`. It leaves every other pair to the runner, so
 * asymmetric matchers and `toMatchObject` keep working. The values of an `EqMap` may hold matchers too.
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
    if (eql(a, b)) return true;
    if (!this?.equals || !areMaps(Object(a), Object(b))) return false;
    return equalMaps(Object(a), Object(b), (left, right) => this.equals!(left, right, testers));
  } catch (error) {
    if (isAboutCopy(error)) return false;
    throw error;
  }
}
