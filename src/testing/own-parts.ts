// `create` may change or use up what it is given, so each call gets parts of its own.
import { type Fields, isObject, isPlainObject } from '../protocol/base/objects';
import { eql } from '../protocol/engine';
import type { Part } from './generation/part';

export function sameParts(a: unknown, b: unknown): boolean {
  try {
    return eql(a, b);
  } catch {
    return Object.is(a, b); // A part is free to have half a protocol.
  }
}

function isOpen(value: unknown): value is Fields {
  return (
    isObject(value) && (Array.isArray(value) || isPlainObject(value)) && !Object.isFrozen(value)
  );
}

/** `copy`, but holding the original's functions and other things that no copy would equal. */
function keepingIdentities(copy: unknown, original: unknown, seen = new Set<unknown>()): unknown {
  if (sameParts(copy, original) || seen.has(copy)) return copy;
  if (
    !isOpen(copy) ||
    !isOpen(original) ||
    String(Object.keys(copy)) !== String(Object.keys(original))
  )
    return original;
  seen.add(copy);
  for (const key of Object.keys(copy))
    Reflect.set(copy, key, keepingIdentities(copy[key], original[key], seen));
  return copy;
}

function newCopy(part: Part): unknown {
  const { value } = part.again();
  return part.drawsLazily ? value : keepingIdentities(value, part.value);
}

/** A costly part has two copies, which take turns for as long as nothing changes them. */
const copiesOfCostly = new WeakMap<Part, unknown[]>();

export function ownValueOf(part: Part): unknown {
  if (!part.isCostly) return newCopy(part);
  const [older = newCopy(part), newer] = copiesOfCostly.get(part) ?? [];
  const value = sameParts(older, part.value) ? older : newCopy(part);
  copiesOfCostly.set(part, [newer, value]);
  return value;
}
