import { isObject, isPlainObject, typeName } from '../../protocol/base/objects';
import type { Lens } from '../../protocol/kinds/kind';
import { requireKnownOptions } from '../known-options';
import type { Path } from './path-types';
import { parseKeys, parsePaths, parsePathsToKeys } from './paths';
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

interface Reader {
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** Takes `undefined` too. Gives a copy, so that a later change cannot lose stored keys. */
  read(value: never, name: Option): unknown;
}

const FLAG = {
  expected: 'true or false',
  accepts: (value: unknown) => typeof value === 'boolean',
  read: (flag: boolean = false) => flag,
};

const READERS = {
  ignoreKeys: { expected: 'an array of keys', accepts: Array.isArray, read: parseKeys },
  ignorePaths: { expected: 'an array of paths', accepts: Array.isArray, read: parsePathsToKeys },
  ignoreUndefined: FLAG,
  ignoreOrder: FLAG,
  ignoreOrderAt: { expected: 'an array of paths', accepts: Array.isArray, read: parsePaths },
  replace: {
    expected: 'a function',
    accepts: (value) => typeof value === 'function',
    read: (replace: ByValueOptions['replace']) => replace,
  },
  strict: FLAG,
} satisfies Record<Option, Reader>;

type Settings = { readonly [Name in Option]: ReturnType<(typeof READERS)[Name]['read']> };

function readOption(name: Option, value: unknown): unknown {
  const { expected, accepts, read }: Reader = READERS[name];
  if (value === undefined || accepts(value)) return read(value as never, name);
  throw new TypeError(`option '${name}' must be ${expected}, got ${typeName(value)}`);
}

export interface Rules extends Lens {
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
  requireKnownOptions(copy, names);
  const settings = names.map((name) => [name, readOption(name, copy[name])]);
  return rulesWith(Object.fromEntries(settings) as Settings);
}
