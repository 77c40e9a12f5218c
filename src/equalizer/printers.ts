// Printing serves someone who is debugging, so nothing here throws.
import {
  defineHidden,
  enumerableKeys,
  type Fields,
  isObject,
  typeName,
} from '../protocol/base/objects';
import { INSPECT, named, standIn } from '../protocol/inspect';
import { builtinKindOf, dateKind } from '../protocol/kinds/builtins';
import { NOT_A_FIELD } from './accessors';
import { type Definition, definitionOf } from './definition';
import { isError } from './hidden-state';
import { impliedAttributes } from './own-fields';

/** `toString()` abbreviates what is deeper than this, which also makes it safe on cycles. */
const LEVELS = 3;
const MAX_ELEMENTS = 10;

export type Print = (value: unknown, levels: number) => string;

/** Printed in place of a value that cannot be read. */
class Note {
  readonly text: string;

  constructor(text: string) {
    this.text = `<${text}>`;
  }

  [INSPECT](): string {
    return this.text;
  }
}

export function orNote<T>(read: () => T, reason?: string): T | Note {
  try {
    return read();
  } catch (error) {
    return new Note(reason ?? `threw ${typeName(error)}`);
  }
}

function printedEntries(definition: Definition, instance: object): Map<string | symbol, unknown> {
  const { attributes, ownFields } = definition;
  const entries = new Map<string | symbol, unknown>();
  for (const key of ownFields ? enumerableKeys(instance) : []) {
    entries.set(
      key,
      orNote(() => (instance as Fields)[key]),
    );
  }
  const { accessors } = impliedAttributes(definition, instance);
  for (const { name, key, read } of [...accessors, ...attributes]) {
    const absent = key !== undefined && !(key in instance);
    const value = orNote(() => read(instance), absent ? 'unset' : undefined);
    if (value !== NOT_A_FIELD) entries.set(name, value);
  }
  return entries;
}

/** An object of the same class name with only the attributes, for `util.inspect` to print. */
export function inspectable(definition: Definition, instance: object): object {
  const base = isError(instance) ? Error : Object;
  return standIn<object>(instance, (twin = named<object>(typeName(instance), base)) => {
    for (const key of Reflect.ownKeys(twin)) Reflect.deleteProperty(twin, key);
    for (const key of base === Error ? ['name', 'message', 'stack', 'cause', 'errors'] : []) {
      if (key in instance)
        defineHidden(
          twin,
          key,
          orNote(() => (instance as Fields)[key]),
        );
    }
    const fields = Object.fromEntries(printedEntries(definition, instance));
    return Object.defineProperties(twin, Object.getOwnPropertyDescriptors(fields));
  });
}

export function printInstance(
  definition: Definition,
  instance: object,
  levels: number = LEVELS,
  printPart: Print = printValue,
): string {
  const fields = Array.from(
    printedEntries(definition, instance),
    ([name, value]) => `${printName(name)}: ${printPart(value, levels - 1)}`,
  );
  return `${typeName(instance)} { ${fields.join(', ')} }`;
}

function printName(name: string | symbol): string {
  if (typeof name === 'symbol') return `[${name.toString()}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : printValue(name, 0);
}

/** One line for `value`, with objects named but not opened below `levels`. */
export function printValue(value: unknown, levels: number, printPart: Print = printValue): string {
  if (typeof value === 'string') {
    return value.includes("'")
      ? JSON.stringify(value)
      : `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"')}'`;
  }
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
  const text = orNote(() =>
    value instanceof Note ? value.text : printObject(value, levels, printPart),
  );
  return typeof text === 'string' ? text : text.text;
}

function printObject(value: object, levels: number, printPart: Print): string {
  if (levels > 0) {
    const definition = definitionOf(value);
    if (definition?.inspect) return printInstance(definition, value, levels, printPart);
    if (!definition && Array.isArray(value)) {
      const elements = Array.from({ length: Math.min(value.length, MAX_ELEMENTS) }, (_, i) =>
        printPart(value[i], levels - 1),
      );
      if (value.length > MAX_ELEMENTS) elements.push('...');
      return elements.length > 0 ? `[ ${elements.join(', ')} ]` : '[]';
    }
    if (!definition && builtinKindOf(value) === dateKind) {
      return new Date(dateKind.stateOf(value) as number).toJSON() ?? 'Invalid Date';
    }
  }
  return `[${typeName(value)}]`;
}
