import {
  enumerableKeys,
  type Fields,
  isObject,
  isPlainObject,
  typeName,
} from '../../protocol/base/objects';
import { isKey, parsePath, type Path, propertyKey } from './paths';
import { Place } from './place';

/** Options for `byValueWith`. All but the two that take paths apply at every depth. */
export interface ByValueOptions {
  /** Keys of plain objects to leave out. */
  readonly ignoreKeys?: readonly PropertyKey[] | undefined;
  /** Keys to leave out at one place each, such as `'lines.note'` or `'byId.*.seenAt'`. */
  readonly ignorePaths?: readonly Path[] | undefined;
  /** Leave out the keys of plain objects whose value is `undefined`. */
  readonly ignoreUndefined?: boolean | undefined;
  /** Compare arrays in any order. Repeats still count. */
  readonly ignoreOrder?: boolean | undefined;
  /** The places whose arrays are compared in any order. The arrays inside them keep theirs. */
  readonly ignoreOrderAt?: readonly Path[] | undefined;
  /** Sees each part first, and returns what to compare in its place. */
  readonly replace?: ((value: unknown) => unknown) | undefined;
  /** Throw a `TypeError` for an object, other than a function, that would go by identity. */
  readonly strict?: boolean | undefined;
}

export interface Rules {
  readonly top: Place;
  readonly ignoreUndefined: boolean;
  readonly replace: ((value: unknown) => unknown) | undefined;
  readonly strict: boolean;
}

type Check = readonly [expected: string, accepts: (value: unknown) => boolean];

const FLAG: Check = ['true or false', (value) => typeof value === 'boolean'];

const PATHS: Check = ['an array of paths', Array.isArray];

const CHECKS = new Map<PropertyKey, Check>([
  ['ignoreKeys', ['an array of keys', (keys) => Array.isArray(keys) && [...keys].every(isKey)]],
  ['ignorePaths', PATHS],
  ['ignoreUndefined', FLAG],
  ['ignoreOrder', FLAG],
  ['ignoreOrderAt', PATHS],
  ['replace', ['a function', (value) => typeof value === 'function']],
  ['strict', FLAG],
]);

/** Checks the options and copies them, so that a later change cannot lose stored keys. */
export function rulesFrom(options: ByValueOptions): Rules {
  if (!isObject(options) || Array.isArray(options) || !isPlainObject(options)) {
    throw new TypeError(`byValueWith takes a plain object of options, got ${typeName(options)}`);
  }
  const copy = { ...options };
  for (const name of enumerableKeys(copy)) {
    const value = (copy as Fields)[name];
    const check = CHECKS.get(name);
    if (check === undefined) {
      throw new TypeError(
        `unknown option '${String(name)}'; the options are ${[...CHECKS.keys()].join(', ')}`,
      );
    }
    if (value !== undefined && !check[1](value)) {
      throw new TypeError(`option '${String(name)}' must be ${check[0]}, got ${typeName(value)}`);
    }
  }
  const [ignorePaths, ignoreOrderAt] = (['ignorePaths', 'ignoreOrderAt'] as const).map((name) =>
    Array.from(copy[name] ?? [], (path) => parsePath(path, name)),
  );
  if (ignorePaths.some((steps) => steps.length === 0)) {
    throw new TypeError("option 'ignorePaths': [] is the whole value, which cannot be left out.");
  }
  const { ignoreOrder = false, ignoreUndefined = false, replace, strict = false } = copy;
  const ignoreKeys = copy.ignoreKeys?.map(propertyKey) ?? [];
  const top = new Place({ ignoreKeys, ignoreOrder, ignorePaths, ignoreOrderAt });
  return { top, ignoreUndefined, replace, strict };
}
