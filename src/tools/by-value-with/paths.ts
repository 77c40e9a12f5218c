import { typeName } from '../../protocol/base/objects';

/** Keys of plain objects from the top: joined by dots with `*` for any one key, or listed as they are. */
export type Path = string | readonly PropertyKey[];

export const ANY_KEY = Symbol('any key');

export type Steps = readonly (string | symbol)[];

export function isKey(key: unknown): key is PropertyKey {
  return /string|number|symbol/.test(typeof key);
}

/** The key as an object lists it. */
export function propertyKey(key: PropertyKey): string | symbol {
  return typeof key === 'number' ? String(key) : key;
}

function problemWith(path: unknown): string | undefined {
  if (Array.isArray(path)) {
    return [...path].every(isKey)
      ? undefined
      : 'a list of keys holds only strings, numbers and symbols';
  }
  if (typeof path !== 'string')
    return `a path is a string or a list of keys, got ${typeName(path)}`;
  const asList = 'For a key that is spelt so, give the path as a list of keys';
  if (path.split('.').includes('')) return `'${path}' has an empty key. ${asList}`;
  if (/\[(\d*|\*)]/.test(path)) {
    return `'${path}' has an index, but a path passes through arrays without a step. ${asList}`;
  }
  return path.split('.').includes('**')
    ? `'${path}' has **, but only * is known. ignoreKeys and ignoreOrder apply at every depth`
    : undefined;
}

export function parsePath(path: Path, option: string): Steps {
  const problem = problemWith(path);
  if (problem) throw new TypeError(`option '${option}': ${problem}.`);
  return typeof path === 'string'
    ? path.split('.').map((key) => (key === '*' ? ANY_KEY : key))
    : path.map(propertyKey);
}
