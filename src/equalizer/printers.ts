import { named, standIn } from '../protocol/inspect';
import { builtinKindOf, dateKind } from '../protocol/kinds/builtins';
import { isObject, typeName } from '../protocol/objects';
import { type Definition, definitionOf, entriesOf } from './definition';

/** `toString()` abbreviates below this depth, which also makes it safe on cycles. */
const LEVELS = 3;
const MAX_ELEMENTS = 10;

/** An object of the same class name with only the attributes, for `util.inspect` to print. */
export function inspectable(definition: Definition, instance: object): object {
  const entries = entriesOf(definition, instance);
  return standIn<object>(instance, (twin = named<object>(typeName(instance), Object)) => {
    for (const key of Reflect.ownKeys(twin)) Reflect.deleteProperty(twin, key);
    return Object.defineProperties(
      twin,
      Object.getOwnPropertyDescriptors(Object.fromEntries(entries)),
    );
  });
}

export function describe(definition: Definition, instance: object, levels = LEVELS): string {
  const fields = entriesOf(definition, instance).map(
    ([name, value]) => `${showName(name)}: ${show(value, levels - 1)}`,
  );
  return `${typeName(instance)} { ${fields.join(', ')} }`;
}

function showName(name: string | symbol): string {
  if (typeof name === 'symbol') return `[${name.toString()}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : show(name, 0);
}

function show(value: unknown, levels: number): string {
  if (typeof value === 'string') {
    return value.includes("'")
      ? JSON.stringify(value)
      : `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"')}'`;
  }
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
  if (levels > 0) {
    const definition = definitionOf(value);
    if (definition?.inspect) return describe(definition, value, levels);
    if (!definition && Array.isArray(value)) {
      const elements = Array.from({ length: Math.min(value.length, MAX_ELEMENTS) }, (_, i) =>
        show(value[i], levels - 1),
      );
      if (value.length > MAX_ELEMENTS) elements.push('...');
      return elements.length > 0 ? `[ ${elements.join(', ')} ]` : '[]';
    }
    if (!definition && builtinKindOf(value) === dateKind)
      return (value as Date).toJSON() ?? 'Invalid Date';
  }
  return `[${typeName(value)}]`;
}
