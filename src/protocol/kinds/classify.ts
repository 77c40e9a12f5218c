import {
  type Fields,
  hasOwnProperty,
  isArray,
  isPlainObject,
  isUntagged,
  OBJECT_PROTOTYPE,
  prototypeOf,
} from '../base/objects';
import { arrayKind } from './array';
import { builtinKindOf, dateKind } from './builtins';
import { partsKind } from './composite';
import { isOrdinaryMap, isOrdinarySet, mapKind, setKind } from './containers';
import { type Kind, View } from './kind';
import { identityKind } from './leaf';
import { eqlKind, kindByMethods } from './methods';
import { Parts } from './parts';
import { recordKind } from './record';

const { get } = Reflect;
const DATE_PROTOTYPE = Date.prototype;
const SET_PROTOTYPE = Set.prototype;
const MAP_PROTOTYPE = Map.prototype;

/**
 * The first row of the table of values that fits. Each branch looks for the methods itself, so that
 * engines tune each lookup to the values that reach it.
 */
export function kindOf(value: object): Kind {
  const fields = value as Fields;
  if (isArray(value)) return kindByMethods(value, fields.hashCode, fields.eql) ?? arrayKind;
  const prototype = prototypeOf(value);
  if (prototype !== OBJECT_PROTOTYPE && prototype !== null) {
    if (prototype === View.prototype) return (value as View).kind;
    const common = commonBuiltin(value, prototype);
    if (common) return kindByMethods(value, fields.hashCode, fields.eql) ?? common;
    return (
      kindByMethods(value, fields.hashCode, fields.eql) ??
      builtinKindOf(value) ??
      otherKindOf(value)
    );
  }
  // Records come in any number of shapes. `Reflect.get` uses no cache for them to overflow.
  const hashCode: unknown = get(value, 'hashCode');
  const mayHaveEql = hashCode !== undefined || hasOwnProperty.call(value, 'eql');
  return (
    (mayHaveEql ? kindByMethods(value, hashCode, get(value, 'eql')) : undefined) ??
    (typeof value === 'object' && isUntagged(value) ? recordKind : identityKind)
  );
}

/** Spares three built-ins the search of `builtinKindOf`. */
function commonBuiltin(value: object, prototype: object): Kind | false {
  if (prototype === DATE_PROTOTYPE) return dateKind;
  if (prototype === SET_PROTOTYPE) return isOrdinarySet(value) && setKind;
  return prototype === MAP_PROTOTYPE && isOrdinaryMap(value) && mapKind;
}

function otherKindOf(value: object): Kind {
  if (value instanceof Parts) return partsKind;
  return typeof value === 'object' && isPlainObject(value) ? recordKind : identityKind;
}

function hasEql(kind: Kind): boolean {
  return kind.sort === 'composite' ? kind.methods !== undefined : kind === eqlKind;
}

/**
 * The kind that compares `a` with `b`, or `undefined` if their kinds alone make them unequal. An
 * `eql()` method may be asked about anything else that has one.
 */
export function sharedKind(a: object, b: object): Kind | undefined {
  const kind = kindOf(a);
  const other = kindOf(b);
  if (kind === other) return kind;
  return hasEql(kind) && hasEql(other) ? eqlKind : undefined;
}

/** As `sharedKind`, but also `undefined` where `a` refuses `b` without reading a part. */
export function matchingKind(a: object, b: object): Kind | undefined {
  const kind = kindOf(a);
  return kind.sort === 'composite' && !kind.matches(a, b) ? undefined : sharedKind(a, b);
}
