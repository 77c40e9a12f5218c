import { addPart, newSeed } from '../base/mix';
import { hashNumber } from '../base/primitives';
import { indexSalt } from '../base/salts';
import { composite } from './composite';
import { CYCLIC } from './kind';
import { type Form, Parts } from './parts';

export const ARRAY: Form = { seed: newSeed() };

export const arrayKind = composite<readonly unknown[]>({
  partsOf: (array) => new Parts(ARRAY, array, array.length),

  hash(array, hasher, depth) {
    const length = array.length;
    hasher.work += length;
    let hash = ARRAY.seed;
    for (let i = 0; i < length; i++) {
      const part = array[i];
      // A number is dealt with here, as a call might have to box it.
      const word = typeof part === 'number' ? hashNumber(part) : hasher.hash(part, depth);
      if (word === CYCLIC) return word;
      hash = addPart(hash, indexSalt(i), word);
    }
    return hash;
  },

  equal(a, b, comparer, depth) {
    const length = a.length;
    if (length !== b.length) return false;
    comparer.work += length;
    for (let i = 0; i < length; i++) {
      const left = a[i];
      const right = b[i];
      if (typeof left === 'number' && typeof right === 'number' && left === right) continue;
      if (!comparer.equal(left, right, depth)) return false;
    }
    return true;
  },
});
