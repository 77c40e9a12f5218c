import { equalityMethod, type MethodName, refuseHiddenMethods } from '../base/equatable';
import { newSeed } from '../base/mix';
import { type Fields, typeName } from '../base/objects';
import { hashNumber } from '../base/primitives';
import type { Composite, HandWritten, Kind } from './kind';

export const METHOD_SEED = newSeed();

/** On a `hashCode` method of ours: the kind behind it. */
export const KIND = Symbol('kind');

type Method = ((...args: never) => unknown) & { readonly [KIND]?: Composite };

/** Checks what a user's hash function returned, and makes a word of it. */
export function userHash(hash: unknown, owner: object, method: string): number {
  if (typeof hash === 'number') return hashNumber(hash);
  throw new TypeError(
    `${typeName(owner)}.${method}() must return a number, got ${typeName(hash)}. ` +
      'Return hashCode([...the parts that decide equality]).',
  );
}

export const eqlKind: HandWritten = { sort: 'hand-written', method: 'eql' };

export const equalsKind: HandWritten = { sort: 'hand-written', method: 'equals' };

/** The kind behind two methods of ours. They are bypassed only while neither is overridden. */
export function libraryKind(hashCode: unknown, eql: unknown): Composite | undefined {
  const kind = typeof hashCode === 'function' ? (hashCode as Method)[KIND] : undefined;
  const methods = kind?.methods;
  return methods !== undefined && methods.hashCode === hashCode && methods.eql === eql
    ? kind
    : undefined;
}

/** The kind that the properties `hashCode` and `eql` give `value`, if any. */
export function kindByMethods(value: object, hashCode: unknown, eql: unknown): Kind | undefined {
  return hashCode !== undefined || eql !== undefined
    ? (libraryKind(hashCode, eql) ?? handWrittenKind(value, hashCode, eql))
    : undefined;
}

function handWrittenKind(value: object, hashCode: unknown, eql: unknown): Kind | undefined {
  const method = equalityMethod(value as Fields, hashCode, eql);
  if (method === undefined || (method === 'equals' && eql !== undefined))
    refuseHiddenMethods(value);
  if (method !== undefined) {
    if (servesOthers(value, hashCode as Method, method)) return undefined;
    return method === 'eql' ? eqlKind : equalsKind;
  }
  if (typeof hashCode !== 'function' && typeof eql !== 'function') return undefined;
  // A class with a static helper of that name is not trying to be a value.
  if (typeof value === 'function') return undefined;
  const [present, missing] = typeof eql === 'function' ? ['eql', 'hashCode'] : ['hashCode', 'eql'];
  throw new TypeError(
    `${typeName(value)} has ${present}() but no ${missing}(). ` +
      `Add ${missing}(), or remove ${present}() and let equalize define both.`,
  );
}

/** The last `hashCode` seen to take no argument. Reading a function's length is slow. */
let lastOwnHash: Method | undefined;

/** A comparer's `hashCode(v)` and `equals(a, b)`, and a class's statics, are about other values. */
function servesOthers(value: object, hashCode: Method, method: MethodName): boolean {
  const methods = value as Record<MethodName, Method>;
  if (typeof value !== 'function') {
    if (hashCode !== lastOwnHash && hashCode.length > 0) return methods[method].length > 1;
    lastOwnHash = hashCode;
    return false;
  }
  const isClass = Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
  return isClass || hashCode.length > 0 || methods[method].length > 1;
}
