import { kindOf } from '../protocol/classify';
import { eql } from '../protocol/eql';
import { arrayKind } from '../protocol/kinds/array';
import { eqlKind } from '../protocol/kinds/methods';
import type { Fields } from '../protocol/kinds/record';
import { isEnumerable, isObject, prototypeOf } from '../protocol/objects';
import { tooDeep } from '../protocol/walk/limits';
import { PairSet } from '../protocol/walk/pair-set';
import { type Definition, definitionOf, ownKeysOf, valuesOf } from './definition';

/** No stack is at risk here. This only stops a getter that makes up new objects for ever. */
const MAX_DEPTH = 100_000;

type Parts = [mine: readonly unknown[], theirs: readonly unknown[]];

/** The values that must match for `a` to subsume `b`, or `undefined` if it cannot. */
function partsOf(definition: Definition, a: object, b: object): Parts | undefined {
  const prototype = prototypeOf(a);
  if (!Object.prototype.isPrototypeOf.call(prototype, b)) return undefined;
  const keys = ownKeysOf(definition, a);
  if (!keys.every((key) => isEnumerable(b, key))) return undefined;
  // Only a subclass may have more fields.
  if (prototype === prototypeOf(b) && keys.length !== ownKeysOf(definition, b).length)
    return undefined;
  const read = (instance: object): unknown[] => [
    ...valuesOf(definition, instance),
    ...keys.map((key) => (instance as Fields)[key]),
  ];
  return [read(a), read(b)];
}

/** As `partsOf`, for any two objects. Those that `eql` decides have no parts left to match. */
function nestedPartsOf(a: object, b: object): Parts | undefined {
  const kind = kindOf(a);
  if (kind === arrayKind && kindOf(b) === arrayKind) return [a, b] as Parts;
  const definition = kind === eqlKind ? undefined : definitionOf(a);
  if (definition) return partsOf(definition, a, b);
  return eql(a, b) ? [[], []] : undefined;
}

export function subsumes(definition: Definition, instance: object, other: unknown): boolean {
  if (!isObject(other)) return false;
  const seen = new PairSet();
  const pending = [{ parts: partsOf(definition, instance, other), depth: 0 }];
  for (let next; (next = pending.pop());) {
    const { parts, depth } = next;
    if (parts === undefined || parts[0].length !== parts[1].length) return false;
    if (depth > MAX_DEPTH) throw tooDeep();
    for (const [i, a] of parts[0].entries()) {
      const b = parts[1][i];
      if (a === b || !isObject(a) || !isObject(b)) {
        if (!eql(a, b)) return false;
      } else if (!seen.has(a, b)) {
        seen.add(a, b);
        pending.push({ parts: nestedPartsOf(a, b), depth: depth + 1 });
      }
    }
  }
  return true;
}
