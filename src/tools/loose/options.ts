import {
  enumerableKeys,
  type Fields,
  isObject,
  isPlainObject,
  typeName,
} from '../../protocol/base/objects';

/** Options for `byValueWith`. Each applies at every depth. */
export interface ByValueOptions {
  /** Keys of plain objects to leave out. */
  readonly ignoreKeys?: readonly PropertyKey[] | undefined;
  /** Leave out the keys of plain objects whose value is `undefined`. */
  readonly ignoreUndefined?: boolean | undefined;
  /** Compare arrays in any order. Repeats still count. */
  readonly ignoreOrder?: boolean | undefined;
  /** Sees each part first, and returns what to compare in its place. */
  readonly replace?: ((value: unknown) => unknown) | undefined;
  /** Throw a `TypeError` for an object, other than a function, that would go by identity. */
  readonly strict?: boolean | undefined;
}

export interface Rules extends Omit<ByValueOptions, 'ignoreKeys'> {
  readonly ignoreKeys: ReadonlySet<PropertyKey>;
}

type Check = readonly [expected: string, accepts: (value: unknown) => boolean];

const FLAG: Check = ['true or false', (value) => typeof value === 'boolean'];

const CHECKS = new Map<PropertyKey, Check>([
  [
    'ignoreKeys',
    [
      'an array of keys',
      (keys) =>
        Array.isArray(keys) && [...keys].every((key) => /string|number|symbol/.test(typeof key)),
    ],
  ],
  ['ignoreUndefined', FLAG],
  ['ignoreOrder', FLAG],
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
  const keys = copy.ignoreKeys?.map((key) => (typeof key === 'number' ? String(key) : key));
  return { ...copy, ignoreKeys: new Set(keys) };
}
