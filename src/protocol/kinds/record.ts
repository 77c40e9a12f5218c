import type { Kind } from '../kind';
import { addPart, mix, newSeed } from '../mix';
import { enumerableKeys, isEnumerable, prototypeOf } from '../objects';
import { hashPrimitive } from '../primitives';
import { LayoutCache } from '../quick/layout-cache';

export type Fields = Readonly<Record<PropertyKey, unknown>>;

const RECORD = newSeed();
const FIELD = newSeed();

function saltOf(key: PropertyKey): number {
  return mix(FIELD, hashPrimitive(key));
}

const layouts = new LayoutCache((keys) => ({
  form: 'record',
  start: RECORD,
  fields: keys.map((key) => ({ key, salt: saltOf(key) })),
}));

export const recordKind: Kind<Fields> = {
  hash(record, parts) {
    const keys = enumerableKeys(record);
    let hash = RECORD;
    for (let i = 0; i < keys.length; i++) {
      hash = addPart(hash, saltOf(keys[i]), parts.hash(record[keys[i]]));
    }
    return hash;
  },

  equal(a, b, parts) {
    const keys = enumerableKeys(a);
    const otherKeys = enumerableKeys(b);
    parts.work += keys.length + otherKeys.length;
    if (keys.length !== otherKeys.length) return false;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (key !== otherKeys[i] && !isEnumerable(b, key)) return false;
      if (!parts.equal(a[key], b[key])) return false;
    }
    return true;
  },

  layoutOf(record) {
    return prototypeOf(record) === Object.prototype ? layouts.get(Object.keys(record)) : undefined;
  },
};
