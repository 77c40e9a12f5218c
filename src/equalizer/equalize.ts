import { isObject, typeName } from '../protocol/base/objects';
import type { ownFields } from './attributes';
import { define, definitionOf } from './definition';
import type { Options } from './equalized';
import { recordHeir, requireNoEarlierHeir } from './lineage';
import { installMembers } from './members';
import { isRepeat, sign, signatureOf } from './signature';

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
export function equalize<Class extends { readonly prototype: object; readonly name: string }>(
  target: Class,
  attributes:
    | readonly (
        Exclude<keyof Class['prototype'], number> | `${Extract<keyof Class['prototype'], string>}?`
      )[]
    | { readonly [name: string | symbol]: (instance: Class['prototype']) => unknown }
    | typeof ownFields,
  options: Options = {},
): Class {
  if (typeof target !== 'function' || !isObject((target as Class).prototype)) {
    throw new TypeError(`equalize takes a class, got ${typeName(target)}`);
  }
  const { name, prototype } = target as Class;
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
