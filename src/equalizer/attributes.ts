import {
  dataValue,
  enumerableKeys,
  type Fields,
  isObject,
  isPlainObject,
  prototypeOf,
  requireFunction,
  typeName,
} from '../protocol/base/objects';
import { keySalt } from '../protocol/base/salts';
import { isStoredField, returnsStored } from './stored-fields';

/**
 * In place of the attributes: compare all own enumerable fields, by name and value, in any order.
 *
 * @example
 * class Settings extends Equalizer(ownFields) {}
 */
export const ownFields: unique symbol = Symbol('ownFields');

export interface Attribute {
  readonly name: string | symbol;
  readonly salt: number;
  /** The property that a name reads. `read` need then be asked only about `undefined` and functions. */
  readonly key?: PropertyKey;
  readonly read: (instance: object) => unknown;
  /** Whether `read` only returns what is there, and runs none of the caller's code. May err towards no. */
  readonly isStored: (instance: object) => boolean;
  /** For a name: throws unless `instance` has it as a field or a getter. Runs no getter. */
  readonly verify?: (instance: object) => void;
}

export function quote(name: string | symbol): string {
  return typeof name === 'string' ? `'${name}'` : name.toString();
}

function namedAttribute(spelling: unknown): Attribute {
  if (typeof spelling !== 'string' && typeof spelling !== 'symbol') {
    const type = spelling === null ? 'null' : typeof spelling;
    throw new TypeError(`attribute must be a string or symbol, got ${type}`);
  }
  if (spelling === ownFields) {
    throw new TypeError('ownFields takes the place of all the attributes. Pass it alone.');
  }
  const optional = typeof spelling === 'string' && spelling.endsWith('?');
  const key = optional ? spelling.slice(0, -1) : spelling;
  const read = (instance: object): unknown => {
    const value = (instance as Fields)[key];
    if (value === undefined ? !optional : typeof value === 'function') verify(instance);
    return value;
  };
  const verify = (instance: object): void => {
    if (!optional && !(key in instance)) {
      throw new TypeError(
        `${typeName(instance)} has no attribute ${quote(key)}. Check the spelling, ` +
          "end the name with '?' if it may be absent, or use a reader for a #private field.",
      );
    }
    if (isMethod(instance, key)) {
      throw new TypeError(
        `Attribute ${quote(key)} of ${typeName(instance)} is a method. To compare its result, ` +
          `use a reader: equalize(Class, { ${String(key)}: (self) => self.${String(key)}() }).`,
      );
    }
  };
  const isStored = (instance: object): boolean => isStoredField(instance, key);
  return { name: key, key, read, isStored, verify, salt: keySalt(key) };
}

/** A method bound in the constructor is still one; data that merely shares its name is not. */
function isMethod(instance: object, key: PropertyKey): boolean {
  return [instance, prototypeOf(instance)].every(
    (start) => typeof dataValue(start, key) === 'function',
  );
}

/** Reads an array of names or a record of readers. */
export function parseAttributes(spec: unknown): Attribute[] {
  let attributes: Attribute[] = [];
  if (Array.isArray(spec)) {
    attributes = Array.from(spec, namedAttribute);
  } else if (isObject(spec) && isPlainObject(spec)) {
    attributes = enumerableKeys(spec).map((name) => {
      const reader = (spec as Record<PropertyKey, Attribute['read']>)[name];
      requireFunction(reader, `The reader of ${quote(name)}`);
      const isStored = (instance: object): boolean => returnsStored(reader, instance);
      return { name, read: reader, isStored, salt: keySalt(name) };
    });
  } else if (spec !== undefined) {
    throw new TypeError(
      `attributes must be an array of names, a record of readers or ownFields, got ${typeName(spec)}`,
    );
  }
  if (attributes.length === 0) throw new TypeError('at least one attribute is required');
  return attributes;
}
