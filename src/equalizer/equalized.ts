import type { Equatable } from '../protocol/base/equatable';

/** The property that a name reads: `'nickname?'` reads `nickname`. */
type KeyOf<Name> = Name extends `${infer Key}?` ? Key : Name;

/** An index into an intersection, as a conditional type would stay unresolved inside a method. */
type ValueOf<Self, Name> =
  | (Self & Record<PropertyKey, unknown>)[KeyOf<Name> & PropertyKey]
  | (Name extends `${string}?` ? undefined : never);

// A class, so that TypeScript knows that a spread leaves these behind.
declare class CoreMembers implements Equatable {
  /** Whether `other` is of exactly the same class, and every attribute is `eql`. */
  eql(other: unknown): boolean;
  /** A hash of the attributes. It differs from one process to the next. */
  hashCode(): number;
  /** The same as `eql`, under the name that Immutable.js and Ramda call. */
  equals(other: unknown): boolean;
  /** Whether `other` is of this class or a subclass, and this class's attributes match. One-way. */
  subsumes(other: unknown): boolean;
}

/** The members that every equalized class has, whatever its options. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- names the class as a type only
export interface EqualizedCore extends CoreMembers {}

/**
 * The members that `Equalizer` and `equalize` give a class. After `equalize`, declare
 * `interface Site extends Equalized {}` to call them from TypeScript.
 */
export interface Equalized<
  Names extends readonly (string | symbol)[] = (string | symbol)[],
> extends EqualizedCore {
  /** The attribute values, in order. */
  deconstruct(): { -readonly [I in keyof Names]: ValueOf<this, Names[I]> };
  /** A record of all the attributes. */
  deconstructKeys(names?: null): { [Name in Names[number] as KeyOf<Name>]: ValueOf<this, Name> };
  /** A record of those of `names` that are attributes. */
  deconstructKeys<const Wanted extends PropertyKey>(
    names: readonly Wanted[] | null | undefined,
  ): string extends Wanted | Names[number]
    ? Record<PropertyKey, unknown>
    : { [Name in Names[number] as KeyOf<Name> & Wanted]: ValueOf<this, Name> };
}

/** Options for `Equalizer` and `equalize`. */
export interface EqualizerOptions {
  /** Print the attributes from `toString()` and `util.inspect`. Default: the parent's, or true. */
  readonly inspect?: boolean;
  /** Add `deconstruct()` and `deconstructKeys()`. Default: the parent's, or true. */
  readonly deconstruct?: boolean;
  /** Put an equalized parent's attributes before these. Default: true. */
  readonly inherit?: boolean;
  /** Hash each instance once. Only for deeply immutable, acyclic values. Default: false. */
  readonly cacheHash?: boolean;
}
