import { addPart, newSeed } from '../protocol/base/mix';
import { type Fields, prototypeOf } from '../protocol/base/objects';
import { keySalt } from '../protocol/base/salts';
import { classShortcut } from '../protocol/codegen/classes';
import { type RecordLearner, recordLearner } from '../protocol/codegen/records';
import { learning } from '../protocol/codegen/sites';
import { composite } from '../protocol/kinds/composite';
import {
  type Composite,
  CYCLIC,
  type Meter,
  type Routines,
  type Shortcut,
} from '../protocol/kinds/kind';
import { libraryKind } from '../protocol/kinds/methods';
import { type Form, labelled, Parts } from '../protocol/kinds/parts';
import { RECORD, recordKind } from '../protocol/kinds/record';
import { SMALL_WORK } from '../protocol/walks/limits';
import type { Attribute } from './attributes';
import type { Definition } from './definition';
import { HashCache } from './hash-cache';
import { HIDDEN_STATE, impliedAttributes, ownKeysOf, requireFields } from './own-fields';
import { attributeRoutines } from './routines';

/** Under `ownFields`, the label of the part that holds the enumerable fields. */
export const OWN_FIELDS = Symbol('own fields');
const OWN_FIELDS_SALT = keySalt(OWN_FIELDS);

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

interface OpenClass {
  readonly shape: Shape;
  /** For all but the enumerable fields, which are read as a record's are. */
  readonly others: Routines;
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
      };
      classes.set(prototype, found);
    }
    return found;
  };

  let learn: RecordLearner | undefined;
  let asRecord: Shortcut | undefined;
  /** Comes before the loop over the fields. Code is generated only where a class has nothing else. */
  const prepare = (instance: object, { shape }: OpenClass, { work }: Meter): void => {
    requireFields(definition, instance);
    if (shape.attributes.length === 1 && work < SMALL_WORK)
      asRecord = (learn ??= recordLearner(learning, kind.methods))(instance, asRecord);
  };
  const hashAsRecord: Shortcut['hash'] = (instance, hasher, depth) => {
    const word = asRecord?.hash(instance, hasher, depth);
    return typeof word === 'number' ? addPart(form.seed, OWN_FIELDS_SALT, word) : word;
  };

  const loops: Routines = {
    hash(instance, hasher, depth) {
      const itsClass = classOf(instance);
      const hash = itsClass.others.hash(instance, hasher, depth);
      if (hash === CYCLIC) return hash;
      prepare(instance, itsClass, hasher);
      const word = recordKind.hash(instance, hasher, depth);
      return word === CYCLIC ? word : addPart(hash, OWN_FIELDS_SALT, word);
    },

    equal(a, b, comparer, depth) {
      const itsClass = classOf(a);
      if (!itsClass.others.equal(a, b, comparer, depth)) return false;
      prepare(a, itsClass, comparer);
      requireFields(definition, b);
      return recordKind.equal(a, b, comparer, depth);
    },
  };
  const routines: Routines = {
    hash: (instance, hasher, depth) =>
      hashAsRecord(instance, hasher, depth) ?? loops.hash(instance, hasher, depth),
    equal: (a, b, comparer, depth) =>
      asRecord?.equal(a, b, comparer, depth) ?? loops.equal(a, b, comparer, depth),
  };

  const isOurs = (value: object): boolean =>
    libraryKind((value as Fields).hashCode, (value as Fields).eql) === kind;
  // It serves every instance, as a site that it refused would try the same generated code again.
  const shortcut: Shortcut = {
    hash: (value, hasher, depth) =>
      hashAsRecord(value, hasher, depth) ??
      (isOurs(value) ? loops.hash(value, hasher, depth) : undefined),
    equal: (a, b, comparer, depth) =>
      asRecord?.equal(a, b, comparer, depth) ??
      (isOurs(a) && isOurs(b) ? loops.equal(a, b, comparer, depth) : undefined),
  };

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
