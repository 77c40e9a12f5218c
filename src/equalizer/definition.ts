import { enumerableKeys, type Fields, isObject, typeName } from '../protocol/base/objects';
import { type Attribute, ownFields, parseAttributes, quote } from './attributes';
import type { EqualizerOptions } from './equalized';

/** On a prototype: its class's definition. */
export const DEFINITION = Symbol('definition');

/** What a class declared, joined with what it inherits. */
export interface Definition extends Required<EqualizerOptions> {
  readonly attributes: readonly Attribute[];
  readonly ownFields: boolean;
}

export function definitionOf(value: object): Definition | undefined {
  return (value as { [DEFINITION]?: Definition })[DEFINITION];
}

function parseOptions(
  options: unknown,
  parent: Definition | undefined,
): Required<EqualizerOptions> {
  if (!isObject(options))
    throw new TypeError(`options must be an object, got ${typeName(options)}`);
  const settings = {
    inspect: parent?.inspect ?? true,
    deconstruct: parent?.deconstruct ?? true,
    inherit: true,
    cacheHash: false,
  };
  for (const name of enumerableKeys(options)) {
    const value = (options as Fields)[name];
    if (!Object.hasOwn(settings, name)) {
      throw new TypeError(
        `unknown option ${quote(name)}; the options are ${Object.keys(settings).join(', ')}`,
      );
    }
    if (typeof value === 'boolean') settings[name as keyof EqualizerOptions] = value;
    else if (value !== undefined) {
      throw new TypeError(`option ${quote(name)} must be true or false, got ${typeName(value)}`);
    }
  }
  return settings;
}

export function define(
  spec: unknown,
  options: unknown,
  parent: Definition | undefined,
): Definition {
  const declared = spec === ownFields ? [] : parseAttributes(spec);
  const settings = parseOptions(options, parent);
  const inherited = settings.inherit ? parent : undefined;
  const attributes = [...(inherited?.attributes ?? []), ...declared];

  const names = new Set<PropertyKey>();
  for (const { name } of attributes) {
    if (names.has(name)) {
      throw new TypeError(
        `attribute ${quote(name)} is repeated. Name it once; inherit: false replaces a parent's attributes.`,
      );
    }
    names.add(name);
  }
  return {
    ...settings,
    attributes,
    ownFields: spec === ownFields || inherited?.ownFields === true,
  };
}

export function valuesOf({ attributes }: Definition, instance: object): unknown[] {
  return attributes.map(({ read }) => read(instance));
}
