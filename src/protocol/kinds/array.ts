import type { Kind } from '../kind';
import { addPart, mix, newSeed } from '../mix';
import { type Layout, MAX_FIELDS } from '../quick/layout';

const ARRAY = newSeed();
const INDEX = newSeed();
const layoutsByLength: (Layout | undefined)[] = [];

export const arrayKind: Kind<readonly unknown[]> = {
  hash(array, parts) {
    const length = array.length;
    let hash = ARRAY;
    for (let i = 0; i < length; i++) hash = addPart(hash, mix(INDEX, i), parts.hash(array[i]));
    return hash;
  },

  equal(a, b, parts) {
    const length = a.length;
    if (length !== b.length) return false;
    for (let i = 0; i < length; i++) if (!parts.equal(a[i], b[i])) return false;
    return true;
  },

  layoutOf({ length }) {
    if (length > MAX_FIELDS) return undefined;
    return (layoutsByLength[length] ??= {
      form: 'array',
      start: ARRAY,
      fields: Array.from({ length }, (_, key) => ({ key, salt: mix(INDEX, key) })),
    });
  },
};
