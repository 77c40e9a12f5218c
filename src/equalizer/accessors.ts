// `accessor` fields, MobX's `@observable accessor` and Svelte's `$state` all compile to a getter and a
// setter on the prototype. To their users they are fields, so `ownFields` counts them.
import { isObjectPrototype, ownerOf, prototypeOf, typeName } from '../protocol/base/objects';
import { lacksPrivateState } from '../protocol/base/private-state';
import { keySalt } from '../protocol/base/salts';
import type { Attribute } from './attributes';
import { isBuiltinPrototype } from './hidden-state';
import { areSameRead } from './rereading';
import { returnsStored } from './stored-fields';

/** Read in place of an accessor that stores nothing: it throws, or no two reads of it are `eql`. */
export const NOT_A_FIELD: unique symbol = Symbol('not a field');

function readStored(get: () => unknown, instance: object): unknown {
  try {
    const value = get.call(instance);
    return areSameRead(value, get.call(instance), instance) ? value : NOT_A_FIELD;
  } catch (error) {
    if (!lacksPrivateState(error)) return NOT_A_FIELD;
    // Leaving the accessor out would merge values.
    throw new TypeError(
      `ownFields cannot read the private members of a proxy or a copy of ${typeName(instance)}. ` +
        "Use the object itself, as Vue's toRaw gives it.",
      { cause: error },
    );
  }
}

/** The properties that `prototype` lets an instance both get and set, apart from built-in ones. */
export function accessorsOf(prototype: object): Attribute[] {
  const accessors: Attribute[] = [];
  for (
    let owner: object | null = prototype;
    owner !== null && !isObjectPrototype(owner) && !isBuiltinPrototype(owner);
    owner = prototypeOf(owner)
  ) {
    for (const name of Reflect.ownKeys(owner)) {
      const { get, set } = Object.getOwnPropertyDescriptor(owner, name)!;
      if (!get || !set || ownerOf(prototype, name) !== owner) continue;
      accessors.push({
        name,
        salt: keySalt(name),
        read: (instance) => readStored(get, instance),
        isStored: (instance) => returnsStored(get, instance),
      });
    }
  }
  return accessors;
}
