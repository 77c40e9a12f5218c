// A subclass copies its parent's attributes when it is equalized, and its stored hashes rest on
// them. So a parent that comes later may add none.
import { isObjectPrototype, prototypeOf } from '../protocol/base/objects';
import { ownFields } from './attributes';
import { DEFINITION, type Definition } from './definition';

interface Heirs {
  /** The attributes that every equalized subclass has. */
  readonly common: readonly PropertyKey[];
  /** The subclass that last narrowed them. */
  readonly name: string;
}

const heirsOf = new WeakMap<object, Heirs>();

function namesOf(definition: Definition): PropertyKey[] {
  const names = definition.attributes.map(({ name }) => name);
  return definition.ownFields ? [...names, ownFields] : names;
}

export function requireNoEarlierHeir(
  name: string,
  prototype: object,
  definition: Definition,
): void {
  const heirs = heirsOf.get(prototype);
  if (heirs === undefined || namesOf(definition).every((key) => heirs.common.includes(key))) return;
  throw new TypeError(
    `${name} is equalized after a subclass (${heirs.name}), which would ignore its attributes. ` +
      `Equalize ${name} first, or give the subclass inherit: false.`,
  );
}

export function recordHeir(name: string, prototype: object, definition: Definition): void {
  if (!definition.inherit) return;
  const names = namesOf(definition);
  let ancestor = prototypeOf(prototype);
  while (
    ancestor !== null &&
    !isObjectPrototype(ancestor) &&
    !Object.hasOwn(ancestor, DEFINITION)
  ) {
    const before = heirsOf.get(ancestor)?.common;
    const common = before?.filter((key) => names.includes(key)) ?? names;
    if (common.length !== before?.length) heirsOf.set(ancestor, { common, name });
    ancestor = prototypeOf(ancestor);
  }
}
