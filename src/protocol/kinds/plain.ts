import { newSeed } from '../base/mix';
import { enumerableKeys } from '../base/objects';
import { hashIdentity } from '../base/primitives';
import { defineKind } from './kind';
import { type Form, labelled, Parts } from './parts';

export const ARRAY: Form = { seed: newSeed() };
export const RECORD: Form = { seed: newSeed() };

export const arrayKind = defineKind<readonly unknown[]>({
  partsOf: (array) => new Parts(ARRAY, array, array.length),
});

export const recordKind = defineKind<object>({
  partsOf: (record) => labelled(RECORD, record, enumerableKeys(record)),
});

export const partsKind = defineKind<Parts>({ partsOf: (parts) => parts });

export const identityKind = defineKind<object>({ hash: hashIdentity, equal: (a, b) => a === b });
