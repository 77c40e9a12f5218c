import { isObject, typeName } from '../protocol/base/objects';
import type { ownFields } from './attributes';
import { define, definitionOf } from './definition';
import type { EqualizerOptions } from './equalized';
import { recordHeir, requireNoEarlierHeir } from './lineage';
import { installMembers } from './members';
import { isRepeat, sign, signatureOf } from './signature';

type AnyClass = { readonly prototype: object; readonly name: string };

/**
 * `Name`, if `Instance` has such a member. `keyof` shows only public ones, but a private one makes
 * this intersection `never`, and a protected one keeps its type in it.
 */
type Declared<
  Instance,
  Name extends string | symbol,
  Key extends PropertyKey = Name extends `${infer Optional}?` ? Optional : Name,
> = Key extends keyof Instance
  ? Name
  : [Instance & Record<Key, unknown>] extends [never]
    ? Name
    : 0 extends 1 & (Instance & Record<Key, unknown>)[Key]
      ? Name
      : unknown extends (Instance & Record<Key, unknown>)[Key]
        ? Extract<keyof Instance, string> | 'a member of the class'
        : Name;

/** For a misspelt name, the compiler then lists the real ones. */
type Checked<
  Instance,
  Names extends readonly (string | symbol)[],
  Known = { readonly [I in keyof Names]: Declared<Instance, Names[I]> },
> = [Names] extends [Known] ? Names : Known;

/**
 * Gives an existing class `eql`, `hashCode` and the other `Equalized` members, and returns it. The
 * names are of fields or getters, which may be `private` or `protected`. A name that ends in `?` may
 * be absent. An equalized parent's attributes come first. Repeating a call does nothing.
 *
 * @example
 * class Money {
 *   private cents = 0;
 *   static { equalize(this, ['cents']); }
 * }
 */
export function equalize<
  Class extends AnyClass,
  const Names extends readonly (string | symbol)[],
  // Inferred apart, as `Class['prototype']` stays unresolved in a generic mixin.
  Instance = Class['prototype'],
>(
  target: Class & { readonly prototype: Instance },
  attributes: Checked<Instance, Names>,
  options?: EqualizerOptions,
): Class;
/**
 * Gives an existing class `eql`, `hashCode` and the other `Equalized` members, and returns it.
 * `attributes` is an array of names, a record of readers, or `ownFields`. An equalized parent's
 * attributes come first. Repeating a call does nothing.
 *
 * @example
 * class Site extends Resource {
 *   #domain = '';
 *   static { equalize(this, { domain: (site) => site.#domain.toLowerCase() }); }
 * }
 */
export function equalize<Class extends AnyClass>(
  target: Class,
  attributes:
    | readonly (
        Exclude<keyof Class['prototype'], number> | `${Extract<keyof Class['prototype'], string>}?`
      )[]
    | { readonly [name: string | symbol]: (instance: Class['prototype']) => unknown }
    | typeof ownFields,
  options?: EqualizerOptions,
): Class;
export function equalize(
  target: AnyClass,
  attributes: unknown,
  options: EqualizerOptions = {},
): AnyClass {
  if (typeof target !== 'function' || !isObject((target as AnyClass).prototype)) {
    throw new TypeError(`equalize takes a class, got ${typeName(target)}`);
  }
  const { name, prototype } = target as AnyClass;
  const signature = signatureOf(attributes, options);
  if (isRepeat(name, prototype, signature)) return target;
  for (const method of ['eql', 'hashCode']) {
    if (Object.hasOwn(prototype, method)) {
      throw new TypeError(
        `${name} already defines ${method}(). Remove it, or equalize a subclass.`,
      );
    }
  }
  const definition = define(attributes, options, definitionOf(prototype));
  requireNoEarlierHeir(name, prototype, definition);
  installMembers(prototype, definition);
  sign(prototype, signature);
  recordHeir(name, prototype, definition);
  return target;
}
