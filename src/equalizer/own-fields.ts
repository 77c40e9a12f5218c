// What counts under `ownFields`. Beyond the enumerable fields that depends on the instance's class,
// which may be any subclass of the one that has the definition.
import {
  enumerableKeys,
  type Fields,
  keysOf,
  prototypeOf,
  typeName,
} from '../protocol/base/objects';
import { keySalt } from '../protocol/base/salts';
import { accessorsOf, NOT_A_FIELD } from './accessors';
import type { Attribute } from './attributes';
import type { Definition } from './definition';
import { contentsAdvice, hiddenStateReader } from './hidden-state';

/** Under `ownFields`, the label of the part that holds the enumerable fields. */
export const OWN_FIELDS = Symbol('own fields');
export const HIDDEN_STATE = Symbol('hidden state');

interface Implied {
  /** One attribute for the contents of a built-in parent, or none. */
  readonly hidden: readonly Attribute[];
  readonly accessors: readonly Attribute[];
}

const NONE: Implied = { hidden: [], accessors: [] };
const cache = new WeakMap<Definition, WeakMap<object, Implied>>();

/** The attributes that the class of `instance` has under `definition` without naming them. */
export function impliedAttributes(definition: Definition, instance: object): Implied {
  if (!definition.ownFields) return NONE;
  const prototype = prototypeOf(instance)!;
  let byClass = cache.get(definition);
  if (!byClass) cache.set(definition, (byClass = new WeakMap()));
  let implied = byClass.get(prototype);
  if (!implied) {
    const declared = definition.attributes.map(({ name }) => name);
    const read = hiddenStateReader(prototype, declared.length > 0);
    implied = {
      hidden: read
        ? [{ name: HIDDEN_STATE, salt: keySalt(HIDDEN_STATE), read, isStored: () => true }]
        : [],
      accessors: accessorsOf(prototype).filter(({ name }) => !declared.includes(name)),
    };
    byClass.set(prototype, implied);
  }
  return implied;
}

/** Throws if nothing at all would count, as all instances would then be equal. */
export function requireFields(definition: Definition, instance: object): void {
  if (definition.attributes.length > 0 || keysOf(instance).length > 0) return;
  if (enumerableKeys(instance).length > 0) return;
  const { hidden, accessors } = impliedAttributes(definition, instance);
  if (accessors.some(({ read }) => read(instance) !== NOT_A_FIELD)) return;
  throw new TypeError(
    `${typeName(instance)} uses ownFields but has no own enumerable field. ` +
      (hidden.length > 0
        ? contentsAdvice(instance)
        : 'Give equalize readers for its #private state.'),
  );
}

/** The own enumerable fields that count under `definition`. */
export function ownKeysOf(definition: Definition, instance: object): (string | symbol)[] {
  if (!definition.ownFields) return [];
  requireFields(definition, instance);
  return enumerableKeys(instance);
}

/** The name and value of every field and attribute that counts. */
export function fieldEntries(
  definition: Definition,
  instance: object,
): [string | symbol, unknown][] {
  const entries = new Map<string | symbol, unknown>();
  for (const key of ownKeysOf(definition, instance)) entries.set(key, (instance as Fields)[key]);
  const { accessors } = impliedAttributes(definition, instance);
  for (const { name, read } of [...accessors, ...definition.attributes]) {
    const value = read(instance);
    if (value !== NOT_A_FIELD) entries.set(name, value);
  }
  return Array.from(entries);
}
