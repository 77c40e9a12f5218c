// Arrays and records are most of what programs hold, so their loops are written out here. They give
// what `hashParts` would give, without allocating the parts.
import { bulkCost, meter } from '../base/meter';
import { addPart } from '../base/mix';
import { type Fields, getOwnPropertySymbols, hasOwnProperty, isObject } from '../base/objects';
import { hashNumber, hashPrimitive, hashString } from '../base/primitives';
import { indexSalt, keyAfter, START } from '../base/salts';
import { kindOf } from '../kinds/classify';
import type { Kind } from '../kinds/kind';
import type { Parts } from '../kinds/parts';
import { ARRAY, arrayKind, RECORD, recordKind } from '../kinds/plain';
import { overBudget } from './budget';

export function hashText(text: string): number {
  meter.spent += bulkCost(text.length);
  return hashString(text);
}

export function hashPart(part: unknown, depth: number): number | undefined {
  if (typeof part === 'number') return hashNumber(part);
  if (typeof part === 'string') return hashText(part);
  return isObject(part) ? hashObject(part, depth) : hashPrimitive(part);
}

export function hashObject(value: object, depth: number): number | undefined {
  return overBudget(depth) ? undefined : hashOfKind(value, kindOf(value), depth);
}

export function hashOfKind(value: object, kind: Kind, depth: number): number | undefined {
  if (kind === recordKind) return hashRecord(value as Fields, depth + 1);
  if (kind === arrayKind) return hashArray(value as unknown[], depth + 1);
  if (kind.handWritten) return undefined;
  return kind.hash ? kind.hash(value, depth) : hashParts(kind.partsOf!(value), depth + 1);
}

function hashArray(array: readonly unknown[], depth: number): number | undefined {
  const length = array.length;
  meter.spent += length + 1;
  let hash = ARRAY.seed;
  for (let i = 0; i < length; i++) {
    const word = hashPart(array[i], depth);
    if (word === undefined) return undefined;
    hash = addPart(hash, indexSalt(i), word);
  }
  return hash;
}

/** `for...in` reads the engine's cached key list, and makes `hasOwnProperty` and the reads free. */
function hashRecord(record: Fields, depth: number): number | undefined {
  if (getOwnPropertySymbols(record).length > 0)
    return hashParts(recordKind.partsOf!(record), depth);
  let hash = RECORD.seed;
  let salted = START;
  for (const key in record) {
    if (!hasOwnProperty.call(record, key)) continue;
    meter.spent++;
    const word = hashPart(record[key], depth);
    if (word === undefined) return undefined;
    salted = keyAfter(salted, key);
    hash = addPart(hash, salted.salt, word);
  }
  return hash;
}

export function hashParts(parts: Parts, depth: number): number | undefined {
  let hash = parts.cachedHash?.();
  if (hash !== undefined) return hash;
  meter.spent += parts.length + 1;
  hash = parts.form.seed;
  for (let i = 0; i < parts.length; i++) {
    const word = hashPart(parts.at(i), depth);
    if (word === undefined) return undefined;
    hash = parts.fold(hash, i, word);
  }
  parts.cacheHash?.(hash);
  return hash;
}
