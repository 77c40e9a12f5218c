// Why two unequal values differ, where the answer is not in one of their parts.
import { type Holder, MAP_TABLE, SET_TABLE } from '../../collections/holder';
import { definitionOf } from '../../equalizer/definition';
import {
  ANONYMOUS,
  type Fields,
  isObject,
  isObjectPrototype,
  ownConstructor,
  prototypeOf,
  selfNamedClass,
  typeName,
} from '../../protocol/base/objects';
import { kindOf, matchingKind } from '../../protocol/kinds/classify';
import { sourceOf } from '../../protocol/kinds/kind';
import { identityKind } from '../../protocol/kinds/leaf';
import { preview } from '../preview';
import { contrast } from './contrast';

/** For getters, or hand-written methods, that answer differently each time. */
export const UNSTEADY = 'the values differ, but not when they are read again.';

export function differentValues(a: unknown, b: unknown): string {
  const [left, right] = contrast(a, b);
  return left === right
    ? `the values differ, though both print as ${left}.`
    : `the values differ: ${left} and ${right}.`;
}

export function differentLengths(left: number, right: number): string {
  return `the lengths differ: ${left} and ${right}.`;
}

/** The class that made `value`, which is what `equalize` would need. */
function classOf(value: object): unknown {
  const prototype = prototypeOf(value);
  const type = prototype && !isObjectPrototype(prototype) && ownConstructor(prototype);
  return typeof type === 'function' ? type : selfNamedClass(value);
}

export function goesByIdentity(value: object): boolean {
  return typeof value !== 'function' && kindOf(value) === identityKind;
}

function noClass(value: object): string {
  const tag = (value as Fields)[Symbol.toStringTag];
  const what =
    tag === undefined
      ? 'an object that inherits from another object'
      : `an object with the Symbol.toStringTag ${preview(tag)}`;
  return `${what} is not plain, so it equals only itself. To convert it, use byValueWith({ replace }).`;
}

export function hasEqualsAlone(value: object): boolean {
  return typeof (value as Fields).equals === 'function' && !('hashCode' in value);
}

function noEquality(value: object): string {
  const name = typeName(value);
  return hasEqualsAlone(value)
    ? `${name} has equals() but no hashCode(), so an instance equals only itself. Add hashCode(), or use equalize or byValueWith.`
    : `${name} defines no equality, so an instance equals only itself. Use equalize or byValueWith.`;
}

function differentClasses(a: object, b: object): string | undefined {
  const [left, right] = [typeName(a), typeName(b)];
  if (left !== right) {
    const fix = [a, b].some((value) => kindOf(value) === identityKind)
      ? ' To convert one, use byValueWith({ replace }).'
      : '';
    return `the classes differ: ${left} and ${right}.${fix}`;
  }
  if (prototypeOf(a) === prototypeOf(b) || !(classOf(a) ?? classOf(b))) return undefined;
  if (!classOf(a) || !classOf(b)) return `the prototypes differ, though both are named ${left}.`;
  if (left === ANONYMOUS) return 'these are instances of two different classes that have no names.';
  const namesakes = `two different classes are both named ${left}`;
  const inherits = (heir: object, other: object): boolean =>
    Object.prototype.isPrototypeOf.call(prototypeOf(other), heir);
  const side = inherits(a, b) ? 'left' : inherits(b, a) && 'right';
  if (side) {
    return `${namesakes}, and the one on the ${side} is a subclass of the other. Make both values with one class.`;
  }
  return `${namesakes}. A function may have made the class twice, or two copies of a package may be loaded.`;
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
export function outerCause(left: unknown, right: unknown): string | undefined {
  if (!isObject(left) || !isObject(right)) return differentValues(left, right);
  const [a, b] = [sourceOf(left), sourceOf(right)];
  const kind = matchingKind(a, b);
  if (kind?.sort === 'hand-written') {
    const refusal = `the hand-written ${kind.method}() of ${typeName(a)} said no`;
    const classes = differentClasses(a, b);
    return classes ? `${refusal}, and ${classes}` : `${refusal}.`;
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
  const lone = [a, b].filter(goesByIdentity);
  const classless = lone.find((value) => !classOf(value));
  if (classless) return noClass(classless);
  return (
    differentClasses(a, b) ??
    (lone.length > 0
      ? noEquality(lone[0])
      : 'only one of the two has methods that define its equality.')
  );
}

/** Whether the two are of one kind, whose parts must tell. */
export function haveParts(a: unknown, b: unknown): boolean {
  return (
    isObject(a) && isObject(b) && kindOf(a).sort === 'composite' && outerCause(a, b) === undefined
  );
}
