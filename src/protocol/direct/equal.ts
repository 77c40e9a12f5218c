// As in hash.ts, the loops for arrays and records give what `equalParts` would give.
import { bulkCost, meter } from '../base/meter';
import {
  enumerableSymbols,
  type Fields,
  getOwnPropertySymbols,
  hasOwnProperty,
  isEnumerable,
  isObject,
} from '../base/objects';
import { sharedKind } from '../kinds/classify';
import type { Kind } from '../kinds/kind';
import { labelled, lineUp, type Parts } from '../kinds/parts';
import { arrayKind, RECORD, recordKind } from '../kinds/plain';
import { overBudget } from './budget';

const { keys: keysOf } = Object;

/** Up to this many members are paired off by trying them all, which is quicker than hashing. */
const FEW = 8;

export function equalPart(a: unknown, b: unknown, depth: number): boolean | undefined {
  if (typeof a === 'string') {
    meter.spent += bulkCost(a.length);
    return a === b;
  }
  if (typeof a === 'number') return a === b || (a !== a && b !== b);
  return a === b || (isObject(a) && isObject(b) && equalObjects(a, b, depth));
}

export function equalObjects(a: object, b: object, depth: number): boolean | undefined {
  if (overBudget(depth)) return undefined;
  const kind = sharedKind(a, b);
  return kind !== undefined && equalOfKind(a, b, kind, depth);
}

export function equalOfKind(a: object, b: object, kind: Kind, depth = 0): boolean | undefined {
  if (kind === recordKind) return equalRecords(a as Fields, b as Fields, depth + 1);
  if (kind === arrayKind) return equalArrays(a as unknown[], b as unknown[], depth + 1);
  if (kind.handWritten) return undefined;
  if (kind.equal) return kind.equal(a, b, depth);
  return equalParts(kind.partsOf!(a), kind.partsOf!(b), depth + 1);
}

function equalArrays(
  a: readonly unknown[],
  b: readonly unknown[],
  depth: number,
): boolean | undefined {
  const length = a.length;
  if (length !== b.length) return false;
  meter.spent += length + 1;
  for (let i = 0; i < length; i++) {
    const equal = equalPart(a[i], b[i], depth);
    if (equal !== true) return equal;
  }
  return true;
}

function equalRecords(a: Fields, b: Fields, depth: number): boolean | undefined {
  const otherKeys = keysOf(b);
  meter.spent += otherKeys.length + 1;
  let count = 0;
  for (const key in a) {
    if (!hasOwnProperty.call(a, key)) continue;
    if (count === otherKeys.length) return false;
    if (key !== otherKeys[count++] && !isEnumerable(b, key)) return false;
    const equal = equalPart(a[key], b[key], depth);
    if (equal !== true) return equal;
  }
  if (count !== otherKeys.length) return false;
  // Listing symbols is the dearest step, so it comes last.
  return (
    getOwnPropertySymbols(a).length + getOwnPropertySymbols(b).length === 0 ||
    equalParts(symbolParts(a), symbolParts(b), depth)
  );
}

function symbolParts(record: Fields): Parts {
  return labelled(RECORD, record, enumerableSymbols(record));
}

export function equalParts(left: Parts, parts: Parts, depth: number): boolean | undefined {
  const right = lineUp(left, parts);
  if (right === undefined) return false;
  if (left.form.unordered && left.length > FEW) return undefined;
  meter.spent += left.length + 1;
  if (left.form.unordered) return equalMembers(left, right, depth);
  for (let i = 0; i < left.length; i++) {
    const equal = equalPart(left.at(i), right.at(i), depth);
    if (equal !== true) return equal;
  }
  return true;
}

function equalMembers(left: Parts, right: Pick<Parts, 'at'>, depth: number): boolean | undefined {
  let taken = 0;
  for (let i = 0; i < left.length; i++) {
    for (let j = 0; ; j++) {
      if (j === left.length) return false;
      const equal = (taken >> j) & 1 ? false : equalPart(left.at(i), right.at(j), depth);
      if (equal === undefined) return undefined;
      if (!equal) continue;
      taken |= 1 << j;
      break;
    }
  }
  return true;
}
