import { newSeed } from '../protocol/base/mix';
import { prototypeOf } from '../protocol/base/objects';
import { composite } from '../protocol/kinds/composite';
import type { Composite, Routines, Shortcut } from '../protocol/kinds/kind';
import { type Form, labelled, Parts } from '../protocol/kinds/parts';
import { type Definition, ownKeysOf } from './definition';
import { HashCache } from './hash-cache';
import { hiddenStateOf } from './hidden-state';
import { attributeRoutines } from './routines';

/** Under `ownFields`, the labels of the two parts that follow the attributes. */
export const OWN_FIELDS = Symbol('own fields');
export const HIDDEN_STATE = Symbol('hidden state');

const FIELDS: Form = { seed: newSeed(), inner: true };

/** What all the instances of one definition share. */
interface Family {
  readonly definition: Definition;
  readonly form: Form;
  readonly labels: readonly PropertyKey[];
  readonly cache: HashCache | undefined;
}

class InstanceParts extends Parts {
  readonly #family: Family;

  constructor(family: Family, instance: object) {
    super(family.form, instance, family.labels.length, family.labels);
    this.#family = family;
  }

  override at(index: number): unknown {
    const { definition, labels } = this.#family;
    const { source } = this;
    if (labels[index] === OWN_FIELDS)
      return labelled(FIELDS, source, ownKeysOf(definition, source));
    if (labels[index] === HIDDEN_STATE) return hiddenStateOf(definition, source);
    const { read } = definition.attributes[index];
    return read(source);
  }

  override cachedHash(): number | undefined {
    return this.#family.cache?.get(this.source);
  }

  override cacheHash(hash: number): void {
    this.#family.cache?.set(this.source, hash);
  }
}

/** The hash and the equality of a definition. Both read the same attributes, so they agree. */
export function instanceKind(definition: Definition): Composite {
  const { attributes, ownFields } = definition;
  const form: Form = { seed: newSeed() };
  const labels = attributes.map(({ name }) => name);
  if (ownFields) labels.push(HIDDEN_STATE, OWN_FIELDS);
  const cache = definition.cacheHash ? new HashCache() : undefined;
  const family: Family = { definition, form, labels, cache };

  let verified = false;
  const kind = composite<object>({
    partsOf: (instance) => new InstanceParts(family, instance),
    matches(a, b) {
      // A comparison stops at the first difference, which would hide a misspelt later name.
      if (!verified) for (const { verify } of attributes) verify?.(a);
      verified = true;
      return prototypeOf(a) === prototypeOf(b);
    },
  });

  const adopt = ({ hash, equal }: Routines): void => {
    kind.hash = cache?.around(hash) ?? hash;
    kind.equal = equal;
  };
  const upgrade = (compiled: Shortcut): void => {
    // What has been found to be of this kind passes the shortcut's guards.
    adopt(compiled as Routines);
    if (!cache) kind.shortcut = compiled;
  };
  adopt(ownFields ? kind : attributeRoutines(form.seed, attributes, kind, upgrade));
  return kind;
}
