// The string paths that exist in a type.

/** What paths do not enter. A type cannot show whether any other object is plain. */
type Opaque =
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | ((...args: never) => unknown)
  | ({ hashCode(): unknown } & (
      { eql(other: never): unknown } | { equals(other: never): unknown }
    ));

type Container = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

type ItemOf<T> =
  T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T extends Iterable<infer Item>
      ? Item
      : never;

/** The objects that a path can enter, one step below `T`. */
type Inside<T> = Exclude<
  Extract<T extends Container ? ItemOf<T> : T extends object ? T[keyof T] : never, object>,
  Opaque
>;

type IsShallow<T> = [Inside<Inside<Inside<Inside<Inside<Inside<T>>>>>>] extends [never]
  ? true
  : false;

type Brackets = '[*]' | '[]';

/** What may follow the key of a `T`, with up to `Keys` more keys, and `Nesting` brackets in a row. */
type Rest<T, Keys extends 0[], Nesting extends 0[] = [0, 0, 0]> = unknown extends T
  ? `${'.' | '['}${string}`
  : T extends Opaque
    ? never
    : T extends Container
      ? Nesting extends [0, ...infer Left extends 0[]]
        ? Brackets | `${Brackets | ''}${Rest<ItemOf<T>, Keys, Left>}`
        : never
      : T extends object
        ? Keys extends [0, ...infer Left extends 0[]]
          ? `.${Keyed<T, Left>}`
          : never
        : never;

/**
 * Among types that refer to one another, the paths multiply at each step. So in a deep member only two
 * more keys are listed, and any longer path passes.
 */
type Below<T, Keys extends 0[]> = [Keys, IsShallow<T>] extends [[0, 0, 0, ...0[]], false]
  ? Rest<T, [0, 0]> | `${'' | `[${string}`}.${string}.${string}.${string}`
  : Rest<T, Keys>;

/** The paths that start with a key of `T`. */
type Keyed<T, Keys extends 0[], Key = keyof T> = Key extends keyof T & (string | number)
  ? Record<never, 0> extends Record<Key, 0>
    ? Indexed<`${Key}`, T[Key], Below<T[Key], Keys>>
    : `${Key}${'' | Below<T[Key], Keys>}`
  : never;

/** Any last key would let through every misspelling below it, so one above objects must be `*`. */
type Indexed<Key extends string, Value, Tail extends string> =
  | '*'
  | `${Key | '*'}${Tail}`
  | ([Value] extends [object | null | undefined]
      ? Extract<Tail, `${string}.${string}`> extends never
        ? Key
        : never
      : Key);

type WithoutDot<Text> = Text extends `.${infer Path}` ? Path : Text;

/**
 * Keys of plain objects from the top: joined by dots, with `[*]` for every item and `*` for any one key,
 * or listed as they are. Where `T` is known, a string must exist in it.
 */
export type Path<T = unknown> =
  | (unknown extends T ? string : WithoutDot<Rest<T, [0, 0, 0, 0, 0, 0, 0]>>)
  | readonly PropertyKey[];
