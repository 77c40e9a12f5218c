import { enumerableKeys, isObject, isPlainObject, typeName } from '../../protocol/base/objects';
import type { Path } from './path-types';
import { parseKeys, parsePath, type Steps } from './paths';
import { Place } from './place';

/** Options for `byValueWith`. All but the paths, which must exist in `T`, apply at every depth. */
export interface ByValueOptions<T = unknown> {
  /** Keys of plain objects to leave out. */
  readonly ignoreKeys?: readonly PropertyKey[] | undefined;
  /** Keys to leave out at one place each, such as `'lines[*].note'` or `'byId.*.seenAt'`. */
  readonly ignorePaths?: readonly Path<T>[] | undefined;
  /** Leave out the keys of plain objects whose value is `undefined`. */
  readonly ignoreUndefined?: boolean | undefined;
  /** Compare arrays in any order. Repeats still count. */
  readonly ignoreOrder?: boolean | undefined;
  /** The places whose arrays are compared in any order. The arrays inside them keep theirs. */
  readonly ignoreOrderAt?: readonly Path<T>[] | undefined;
  /** Sees each part first, and returns what to compare in its place. */
  readonly replace?: ((value: unknown) => unknown) | undefined;
  /** Throw a `TypeError` for an object, other than a function, that would go by identity. */
  readonly strict?: boolean | undefined;
}

type Option = keyof ByValueOptions;

/** Checks the value of an option, and gives a copy, so that a later change cannot lose stored keys. */
type Reader<T> = (value: unknown, name: Option) => T;

function reader<T>(expected: string, accepts: (value: unknown) => boolean, absent: T): Reader<T> {
  return (value, name) => {
    if (value === undefined || accepts(value)) return (value ?? absent) as T;
    throw new TypeError(`option '${name}' must be ${expected}, got ${typeName(value)}`);
  };
}

const flag = reader('true or false', (value) => typeof value === 'boolean', false);
const list = (items: string): Reader<unknown[]> =>
  reader(`an array of ${items}`, Array.isArray, []);
const paths: Reader<Steps[]> = (value, name) =>
  Array.from(list('paths')(value, name), (path, index) => parsePath(path, index, name));

const READERS = {
  ignoreKeys: (value, name) => parseKeys(list('keys')(value, name), name),
  ignorePaths: paths,
  ignoreUndefined: flag,
  ignoreOrder: flag,
  ignoreOrderAt: paths,
  replace: reader<ByValueOptions['replace']>(
    'a function',
    (fn) => typeof fn === 'function',
    undefined,
  ),
  strict: flag,
} satisfies Record<Option, Reader<unknown>>;

type Settings = { readonly [Name in Option]: ReturnType<(typeof READERS)[Name]> };

export interface Rules {
  readonly top: Place;
  readonly ignoreUndefined: boolean;
  /** The only way in which rules change a value. Fast paths that take values as they are look here. */
  readonly replace: ((value: unknown) => unknown) | undefined;
  readonly strict: boolean;
}

function rulesWith(settings: Settings): Rules {
  const { ignoreKeys, ignorePaths, ignoreOrder, ignoreOrderAt, ...others } = settings;
  const { ignoreUndefined, replace, strict, ...unused } = others;
  void (unused satisfies Record<string, never>);
  const top = new Place({ ignoreKeys, ignorePaths, ignoreOrder, ignoreOrderAt });
  return { top, ignoreUndefined, replace, strict };
}

export function rulesFrom(options: ByValueOptions): Rules {
  if (!isObject(options) || Array.isArray(options) || !isPlainObject(options)) {
    throw new TypeError(`byValueWith takes a plain object of options, got ${typeName(options)}`);
  }
  const copy = { ...options };
  const names = Object.keys(READERS) as Option[];
  for (const name of enumerableKeys(copy)) {
    if (Object.hasOwn(READERS, name)) continue;
    throw new TypeError(`unknown option '${String(name)}'; the options are ${names.join(', ')}`);
  }
  const settings = names.map((name) => [name, READERS[name](copy[name], name)]);
  return rulesWith(Object.fromEntries(settings) as Settings);
}
