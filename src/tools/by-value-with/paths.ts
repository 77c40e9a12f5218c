import { typeName } from '../../protocol/base/objects';

export const ANY_KEY = Symbol('any key');
/** The step from an array, a set or a map to its items. Only a path's end needs to take it. */
export const ANY_ITEM = Symbol('any item');

export type Steps = readonly (string | symbol)[];

/** `[*]` and `[]` after a key, or at the start. */
const ITEM_STEPS = /(?<!\.)(\[\*?])+(?=\.|$)/g;

function refuse(option: string, problem: string): never {
  throw new TypeError(`option '${option}': ${problem}.`);
}

/** Checks a list of keys, and gives them as an object would list them. */
export function parseKeys(keys: readonly unknown[] = [], option: string): Steps {
  return Array.from(keys, (key, index) => {
    if (typeof key === 'string' || typeof key === 'symbol') return key;
    if (typeof key === 'number') return String(key);
    const got = `${typeName(key)} at index ${index}`;
    return refuse(option, `a list of keys holds only strings, numbers and symbols, got ${got}`);
  });
}

function problemWith(key: string): string | undefined {
  const asList = 'For a key that is spelt so, give the path as a list of keys';
  if (key === '') return `an empty key. ${asList}`;
  if (/\[(\d*|\*)]/.test(key)) return `an index. Write [*] after a key for every item. ${asList}`;
  return key === '**'
    ? '**, but only * is known. ignoreKeys and ignoreOrder apply at every depth'
    : undefined;
}

function parseText(path: string, option: string): Steps {
  const keys = path.replace(ITEM_STEPS, '').split('.');
  if (keys[0] === '' && path.startsWith('[')) keys.shift();
  for (const problem of keys.map(problemWith))
    if (problem) refuse(option, `'${path}' has ${problem}`);
  const lastItems = /(\[\*?])*$/.exec(path)![0].match(/]/g) ?? [];
  return [...keys.map((key) => (key === '*' ? ANY_KEY : key)), ...lastItems.map(() => ANY_ITEM)];
}

export function parsePaths(paths: readonly unknown[] = [], option: string): Steps[] {
  return Array.from(paths, (path, index) => {
    if (typeof path === 'string') return parseText(path, option);
    if (Array.isArray(path)) return parseKeys(path, option);
    const got = `${typeName(path)} at index ${index}`;
    return refuse(option, `a path is a string or a list of keys, got ${got}`);
  });
}

/** As `parsePaths`, for paths that must end with a key to leave out. */
export function parsePathsToKeys(paths: readonly unknown[] = [], option: string): Steps[] {
  return parsePaths(paths, option).map((steps, index) => {
    if (steps.length === 0) refuse(option, '[] is the whole value, which cannot be left out');
    if (steps.at(-1) === ANY_ITEM)
      refuse(option, `'${String(paths[index])}' must end with the key to leave out`);
    return steps;
  });
}
