// Why two unequal values differ, where the answer is not in one of their parts.
import { type Holder, MAP_TABLE, SET_TABLE } from '../../collections/holder';
import { definitionOf } from '../../equalizer/definition';
import { type Fields, isObject, prototypeOf, typeName } from '../../protocol/base/objects';
import { kindOf, matchingKind } from '../../protocol/kinds/classify';
import { identityKind } from '../../protocol/kinds/leaf';
import { preview } from '../preview';

/** Characters shown before the first difference of two long strings. */
const CONTEXT = 20;

export function differentValues(a: unknown, b: unknown): string {
  if (typeof a === 'string' && typeof b === 'string') {
    let start = 0;
    while (start < a.length && a[start] === b[start]) start++;
    if (start > 2 * CONTEXT) [a, b] = [a, b].map((text) => `...${text.slice(start - CONTEXT)}`);
  }
  const [left, right] = [preview(a), preview(b)];
  return left === right
    ? `the values differ, though both print as ${left}.`
    : `the values differ: ${left} and ${right}.`;
}

export function differentLengths(left: number, right: number): string {
  return `the lengths differ: ${left} and ${right}.`;
}

function noEquality(value: object): string {
  const name = typeName(value);
  return typeof (value as Fields).equals === 'function' && !('hashCode' in value)
    ? `${name} has equals() but no hashCode(), so an instance equals only itself. Add hashCode(), or use equalize or byValueWith.`
    : `${name} defines no equality, so an instance equals only itself. Use equalize or byValueWith.`;
}

function differentClasses(a: object, b: object): string {
  const [left, right] = [typeName(a), typeName(b)];
  if (left === right) {
    return `two different classes are both named ${left}, as when two copies of a package are loaded. Load one copy.`;
  }
  const fix = [a, b].some((value) => kindOf(value) === identityKind)
    ? ' To convert one, use byValueWith({ replace }).'
    : '';
  return `the classes differ: ${left} and ${right}.${fix}`;
}

function haveDifferentEquivalences(a: Holder, b: Holder): boolean {
  return ([SET_TABLE, MAP_TABLE] as const).some(
    (key) => a[key] && b[key] && a[key].matcher.equivalence !== b[key].matcher.equivalence,
  );
}

function isSealed(value: object): boolean {
  const definition = definitionOf(value);
  return definition?.inspect === false && !definition.deconstruct;
}

/** The cause, or `undefined` if the two are of one kind and their contents must tell. */
export function outerCause(a: unknown, b: unknown): string | undefined {
  if (!isObject(a) || !isObject(b)) return differentValues(a, b);
  const kind = matchingKind(a, b);
  const sameClass = prototypeOf(a) === prototypeOf(b);
  if (kind?.sort === 'hand-written') {
    const refusal = `the hand-written ${kind.method}() of ${typeName(a)} said no`;
    return sameClass ? `${refusal}.` : `${refusal}, and ${differentClasses(a, b)}`;
  }
  if (kind !== undefined && kind !== identityKind) {
    return isSealed(a)
      ? `the two ${typeName(a)} objects differ, and keep their attributes hidden.`
      : undefined;
  }
  if (typeof a === 'function' && typeof b === 'function') {
    return 'these are two functions, and a function equals only itself.';
  }
  if (kindOf(a) === kindOf(b) && !definitionOf(a) && haveDifferentEquivalences(a, b)) {
    return 'the collections have different equivalences. Give both the same one.';
  }
  if (!sameClass) return differentClasses(a, b);
  const lone = [a, b].find((value) => kindOf(value) === identityKind);
  return lone ? noEquality(lone) : 'only one of the two has methods that define its equality.';
}
