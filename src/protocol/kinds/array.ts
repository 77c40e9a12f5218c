import type { Kind } from '../kind';
import { addPart, mix, newSeed } from '../mix';
import { type Layout, MAX_FIELDS } from '../quick/layout';

const ARRAY = newSeed();
const INDEX = newSeed();
const layouts: (Layout | undefined)[] = [];

/** Any array of one length fits a layout, but code that sees one sort of element runs faster. */
function layoutNumber({ length, 0: first }: readonly unknown[]): number {
  return length * 3 + (Number.isInteger(first) ? 0 : typeof first === 'string' ? 1 : 2);
}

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

  layoutOf(array) {
    const length = array.length;
    if (length > MAX_FIELDS) return undefined;
    return (layouts[layoutNumber(array)] ??= {
      form: 'array',
      start: ARRAY,
      fields: Array.from({ length }, (_, key) => ({ key, salt: mix(INDEX, key) })),
    });
  },
};
