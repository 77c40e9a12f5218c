// Tells a repeated `equalize` call, such as a hot reload makes, from a different one.
import {
  defineHidden,
  enumerableKeys,
  type Fields,
  isObject,
  ownValue,
} from '../protocol/base/objects';
import { ownFields } from './attributes';

/** Registered, because a reload may bring a new copy of this library too. */
const SIGNATURE = Symbol.for('eql-collections.signature');

type Signature = readonly unknown[];

/** A reload makes new functions from the same text. Bound and native ones have none, nor do Hermes's. */
function comparable(value: unknown): unknown {
  if (typeof value !== 'function') return value;
  const source = Function.prototype.toString.call(value);
  return /\[(native code|bytecode)]\s*}$/.test(source) ? value : source;
}

export function signatureOf(attributes: unknown, options: unknown): Signature {
  const spell = (record: unknown, keys: readonly PropertyKey[]): unknown[] =>
    keys.flatMap((key) => [key, comparable((record as Fields)[key])]);
  return [
    ...(isObject(attributes)
      ? spell(attributes, enumerableKeys(attributes))
      : [attributes === ownFields ? 'ownFields' : attributes]),
    ...(isObject(options) ? spell(options, Object.keys(options).sort()) : [options]),
  ];
}

export function sign(prototype: object, signature: Signature): void {
  defineHidden(prototype, SIGNATURE, signature);
}

/** Whether this very definition is on `prototype` already. Throws if a different one is. */
export function isRepeat(name: string, prototype: object, signature: Signature): boolean {
  const earlier = ownValue(prototype, SIGNATURE) as Signature | undefined;
  if (earlier === undefined || !Object.hasOwn(prototype, 'eql')) return false;
  if (earlier.length === signature.length && earlier.every((item, i) => item === signature[i]))
    return true;
  throw new TypeError(
    `${name} already defines eql() through equalize, and this is a second definition that differs. ` +
      'Keep one of them, or equalize a subclass. After changing a definition, restart the program.',
  );
}
