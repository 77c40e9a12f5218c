import { defineHidden, isObject, isPlainObject } from '../protocol/base/objects';
import { ownFields } from './attributes';
import { define } from './definition';
import type { Equalized, EqualizedCore, EqualizerOptions } from './equalized';
import { installMembers } from './members';

// These aliases are not exported, so that a user's declaration files can spell them out.

type Name = string | symbol;

type RequiredKey<N> = N extends `${string}?`
  ? never
  : Name extends N
    ? never
    : string extends N
      ? never
      : N;

/** `prototype` is what makes a misspelt name a compile error in the class that extends this. */
type Base<Instance, Names extends readonly Name[]> = (new () => Instance) & {
  readonly prototype: Record<RequiredKey<Names[number]>, unknown>;
};

type Unordered = EqualizedCore & {
  deconstructKeys(names?: readonly PropertyKey[] | null): Record<PropertyKey, unknown>;
};

/**
 * The type of the class that `Equalizer` returns, for `isolatedDeclarations`. `Members` is
 * `EqualizedCore` where `deconstruct` is off.
 *
 * @example
 * const Base: EqualizerBase<['id']> = Equalizer('id');
 */
export type EqualizerBase<
  Names extends readonly Name[] | typeof ownFields,
  Members = Names extends readonly Name[] ? Equalized<Names> : Unordered,
> = Names extends readonly Name[] ? Base<Members, Names> : new () => Members;

/** A base class whose instances are equal when all their own enumerable fields are. */
export function Equalizer(
  fields: typeof ownFields,
  options: EqualizerOptions & { readonly deconstruct: false },
): new () => EqualizedCore;
/** A base class whose instances are equal when all their own enumerable fields are. */
export function Equalizer(
  fields: typeof ownFields,
  options?: EqualizerOptions,
): new () => Unordered;
/**
 * A base class whose instances are equal when they are of one class and the named fields or
 * getters are `eql`. A name that ends in `?` may be absent. Options may follow the names.
 *
 * @example
 * class Point extends Equalizer('x', 'y') {
 *   x = 0;
 *   y = 0;
 * }
 */
export function Equalizer<const Names extends readonly [Name, ...Name[]]>(
  ...names: Names
): Base<Equalized<Names>, Names>;
/** This throws, and its type cannot be extended. */
export function Equalizer(options?: EqualizerOptions): 'Equalizer needs at least one attribute';
/** A base class that compares the named attributes, and has no `deconstruct` methods. */
export function Equalizer<const Names extends readonly Name[]>(
  ...namesAndOptions: [...Names, EqualizerOptions & { readonly deconstruct: false }]
): Base<EqualizedCore, Names>;
/** A base class that compares the named attributes, with options. */
export function Equalizer<const Names extends readonly Name[]>(
  ...namesAndOptions: [...Names, EqualizerOptions]
): Base<Equalized<Names>, Names>;
// The compiler quotes the last form when none fits, so this one must know the options too.
/** A base class that compares attributes whose names are known only at run time. */
export function Equalizer(...names: readonly (Name | EqualizerOptions)[]): new () => Equalized;
export function Equalizer(...args: readonly unknown[]): unknown {
  if (new.target && new.target !== (Equalizer as unknown)) {
    throw new TypeError(
      `${new.target.name} extends Equalizer itself. Call it with the attributes: extends Equalizer('x', 'y').`,
    );
  }
  const last = args.at(-1);
  const hasOptions = isObject(last) && isPlainObject(last);
  if (hasOptions && Object.values(last).some((value) => typeof value === 'function')) {
    throw new TypeError(
      'Equalizer takes names, not readers. For readers, call equalize(Class, { name: reader }).',
    );
  }
  const names = hasOptions ? args.slice(0, -1) : args;
  const spec = names.length === 1 && names[0] === ownFields ? ownFields : names;
  const definition = define(spec, hasOptions ? last : {}, undefined);

  const base = class {};
  defineHidden(
    base,
    'name',
    `Equalizer(${spec === ownFields ? 'ownFields' : names.map(String).join(', ')})`,
  );
  installMembers(base.prototype, definition);
  return base;
}
