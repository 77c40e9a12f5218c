// Under `ownFields`, an instance's enumerable fields are read by the routines of a record.
import { addPart } from '../protocol/base/mix';
import type { Fields } from '../protocol/base/objects';
import { keySalt } from '../protocol/base/salts';
import { type RecordLearner, recordLearner } from '../protocol/codegen/records';
import { learning } from '../protocol/codegen/sites';
import {
  type Composite,
  CYCLIC,
  type Meter,
  type Routines,
  type Shortcut,
} from '../protocol/kinds/kind';
import { libraryKind } from '../protocol/kinds/methods';
import { recordKind } from '../protocol/kinds/record';
import { SMALL_WORK } from '../protocol/walks/limits';
import type { Definition } from './definition';
import { OWN_FIELDS, requireFields } from './own-fields';

export const OWN_FIELDS_SALT = keySalt(OWN_FIELDS);

/** What a class compares beside its enumerable fields. */
export interface OtherAttributes {
  readonly others: Routines;
  readonly hasOthers: boolean;
}

/** `ownKind` gives the kind that is made of the result. */
export function ownFieldsRoutines(
  definition: Definition,
  seed: number,
  classOf: (instance: object) => OtherAttributes,
  ownKind: () => Composite,
): { routines: Routines; shortcut: Shortcut } {
  let learn: RecordLearner | undefined;
  let asRecord: Shortcut | undefined;
  /** Comes before the loop over the fields. Code is generated only where a class has nothing else. */
  const prepare = (instance: object, { hasOthers }: OtherAttributes, { work }: Meter): void => {
    requireFields(definition, instance);
    if (!hasOthers && work < SMALL_WORK)
      asRecord = (learn ??= recordLearner(learning, ownKind().methods))(instance, asRecord);
  };
  const hashAsRecord: Shortcut['hash'] = (instance, hasher, depth) => {
    const word = asRecord?.hash(instance, hasher, depth);
    return typeof word === 'number' ? addPart(seed, OWN_FIELDS_SALT, word) : word;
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
    libraryKind((value as Fields).hashCode, (value as Fields).eql) === ownKind();
  // It serves every instance, as a site that it refused would try the same generated code again.
  const shortcut: Shortcut = {
    hash: (value, hasher, depth) =>
      hashAsRecord(value, hasher, depth) ??
      (isOurs(value) ? loops.hash(value, hasher, depth) : undefined),
    equal: (a, b, comparer, depth) =>
      asRecord?.equal(a, b, comparer, depth) ??
      (isOurs(a) && isOurs(b) ? loops.equal(a, b, comparer, depth) : undefined),
  };

  return { routines, shortcut };
}
