import type { Equatable } from '../protocol/equatable';
import type { Kind } from '../protocol/kind';
import { type Fields, recordKind } from '../protocol/kinds/record';
import { addPart, mix, newSeed } from '../protocol/mix';
import { prototypeOf } from '../protocol/objects';
import { type Layout, MAX_FIELDS } from '../protocol/quick/layout';
import { type Definition, ownKeysOf } from './definition';
import { withCachedHash } from './hash-cache';

/** The hash and the equality of a definition. Both read the same attributes, so they agree. */
export function instanceKind(definition: Definition, methods: Equatable): Kind {
  const { attributes, ownFields } = definition;
  const start = newSeed();
  const layout: Layout | undefined =
    ownFields || attributes.length > MAX_FIELDS
      ? undefined
      : { form: 'instance', start, fields: attributes, methods };

  // A comparison stops at the first difference, which would hide a misspelt later name.
  let verified = false;
  const verifyNames = (instance: object): void => {
    for (const { verify } of attributes) verify?.(instance);
    verified = true;
  };

  const kind: Kind<Fields> = {
    equatable: true,

    hash(instance, parts) {
      let hash = start;
      for (let i = 0; i < attributes.length; i++) {
        const { read, salt } = attributes[i];
        hash = addPart(hash, salt, parts.hash(read(instance)));
      }
      if (!ownFields) return hash;
      ownKeysOf(definition, instance);
      return mix(hash, recordKind.hash(instance, parts));
    },

    equal(a, b, parts) {
      if (!verified) verifyNames(a);
      if (prototypeOf(a) !== prototypeOf(b)) return false;
      for (let i = 0; i < attributes.length; i++) {
        const { read } = attributes[i];
        if (!parts.equal(read(a), read(b))) return false;
      }
      if (!ownFields) return true;
      ownKeysOf(definition, a);
      ownKeysOf(definition, b);
      return recordKind.equal(a, b, parts);
    },

    layoutOf(instance) {
      if (!verified) verifyNames(instance);
      return layout;
    },
  };
  return definition.cacheHash ? withCachedHash(kind) : kind;
}
