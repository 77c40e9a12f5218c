import { newSeed } from '../protocol/base/mix';
import { prototypeOf } from '../protocol/base/objects';
import { classShortcut } from '../protocol/codegen/classes';
import { composite } from '../protocol/kinds/composite';
import type { Composite, Routines } from '../protocol/kinds/kind';
import { type Form, labelled, Parts } from '../protocol/kinds/parts';
import { RECORD } from '../protocol/kinds/record';
import type { Attribute } from './attributes';
import type { Definition } from './definition';
import { HashCache } from './hash-cache';
import { HIDDEN_STATE, impliedAttributes, OWN_FIELDS, ownKeysOf } from './own-fields';
import { type OtherAttributes, OWN_FIELDS_SALT, ownFieldsRoutines } from './own-fields-routines';
import { attributeRoutines } from './routines';

const FIELDS: Form = { seed: RECORD.seed, inner: true };

/** What the parts of all the instances of a class share. */
interface Shape {
  readonly form: Form;
  readonly attributes: readonly Attribute[];
  readonly labels: readonly PropertyKey[];
  readonly cache: HashCache | undefined;
}

function shapeOf(form: Form, attributes: readonly Attribute[], cache?: HashCache): Shape {
  return { form, attributes, labels: attributes.map(({ name }) => name), cache };
}

class InstanceParts extends Parts {
  readonly #shape: Shape;

  constructor(shape: Shape, instance: object) {
    super(shape.form, instance, shape.labels.length, shape.labels);
    this.#shape = shape;
  }

  override at(index: number): unknown {
    const { read } = this.#shape.attributes[index];
    return read(this.source);
  }

  override *stored(): Generator<unknown> {
    for (const { name, read, isStored } of this.#shape.attributes) {
      const part = isStored(this.source) ? read(this.source) : undefined;
      // `instanceof` would touch a part of the caller's.
      const mayBeGrouping = name === OWN_FIELDS || name === HIDDEN_STATE;
      if (mayBeGrouping && part instanceof Parts) yield* part.stored();
      else yield part;
    }
  }

  override cachedHash(): number | undefined {
    return this.#shape.cache?.get(this.source);
  }

  override cacheHash(hash: number): void {
    this.#shape.cache?.set(this.source, hash);
  }
}

/** A comparison stops at the first difference, so the first one checks every name. */
function sameClassCheck({ attributes }: Definition): Composite['matches'] {
  let verified = false;
  return (a, b) => {
    if (!verified) for (const { verify } of attributes) verify?.(a);
    verified = true;
    return prototypeOf(a) === prototypeOf(b);
  };
}

function withCache({ hash, equal }: Routines, cache?: HashCache): Routines {
  if (!cache) return { hash, equal };
  return {
    hash: cache.around(hash),
    // Hashing does not open an instance twice, so a cautious comparison must not.
    equal: (a, b, comparer, depth) => !comparer.isCautious && equal(a, b, comparer, depth),
  };
}

function namedKind(definition: Definition, form: Form, cache?: HashCache): Composite {
  const shape = shapeOf(form, definition.attributes, cache);
  const matches = sameClassCheck(definition);
  const loops = attributeRoutines(form.seed, shape.attributes, matches, () => {
    const compiled = classShortcut(form.seed, shape.attributes, kind.methods!);
    if (!compiled) return;
    // The class has proved hot. Its instances already lead to this kind, so the generated routines
    // take the place of the loops in it. They never refuse a value that is known to be of the kind.
    Object.assign(kind, withCache(compiled as Routines, cache));
    if (!cache) kind.shortcut = compiled;
  });
  const kind: Composite = composite<object>({
    partsOf: (instance) => new InstanceParts(shape, instance),
    matches,
    ...withCache(loops, cache),
  });
  return kind;
}

interface OpenClass extends OtherAttributes {
  readonly shape: Shape;
}

function ownFieldsKind(definition: Definition, form: Form, cache?: HashCache): Composite {
  const fields: Attribute = {
    name: OWN_FIELDS,
    salt: OWN_FIELDS_SALT,
    read: (instance) => labelled(FIELDS, instance, ownKeysOf(definition, instance)),
    isStored: () => true,
  };
  const matches = sameClassCheck(definition);
  const classes = new WeakMap<object, OpenClass>();
  const classOf = (instance: object): OpenClass => {
    const prototype = prototypeOf(instance)!;
    let found = classes.get(prototype);
    if (!found) {
      const { hidden, accessors } = impliedAttributes(definition, instance);
      const first = [...definition.attributes, ...hidden];
      found = {
        shape: shapeOf(form, [...first, fields, ...accessors], cache),
        others: attributeRoutines(form.seed, [...first, ...accessors], matches),
        hasOthers: first.length + accessors.length > 0,
      };
      classes.set(prototype, found);
    }
    return found;
  };

  const { routines, shortcut } = ownFieldsRoutines(definition, form.seed, classOf, () => kind);
  const kind: Composite = composite<object>({
    partsOf: (instance) => new InstanceParts(classOf(instance).shape, instance),
    matches,
    shortcut: cache ? undefined : shortcut,
    ...withCache(routines, cache),
  });
  return kind;
}

/** The hash and the equality of a definition. Both read the same attributes, so they agree. */
export function instanceKind(definition: Definition): Composite {
  const create = definition.ownFields ? ownFieldsKind : namedKind;
  return create(
    definition,
    { seed: newSeed() },
    definition.cacheHash ? new HashCache() : undefined,
  );
}
