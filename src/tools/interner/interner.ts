import { type Matcher, matcherFor, NATIVE } from '../../collections/matcher';
import { isObject } from '../../protocol/base/objects';
import { byValue, type Equivalence } from '../../protocol/equivalence';
import { RememberingMatcher } from './remembering-matcher';
import { WeakTable } from './weak-table';

/**
 * Makes a function that gives one canonical object for each value: the first that it was given, for
 * as long as something else holds that. `===` and native collections then work by value. Primitives
 * come back as they are. An interned object must not change.
 *
 * @example
 * const intern = interner();
 * intern([1, 2]) === intern([1, 2]); // true
 */
export function interner<T = unknown>(equivalence?: Equivalence<T>): <V extends T>(value: V) => V {
  const isByValue = equivalence === undefined || equivalence === byValue;
  const memory = isByValue ? new RememberingMatcher() : undefined;
  const matcher: Matcher = memory ?? matcherFor(equivalence);
  const table = new WeakTable(matcher);
  return (value) => {
    // Only interned objects are remembered.
    if (!isObject(value) || memory?.remembered?.has(value)) return value;
    const hash = matcher.hash(value);
    if (hash === NATIVE) return value;
    // Read now, as a comparison may run code that interns.
    const costlyHash = memory?.costlyHash;
    const interned = table.intern(value, hash);
    if (costlyHash !== undefined) memory!.remember(interned, costlyHash);
    return interned as typeof value;
  };
}
