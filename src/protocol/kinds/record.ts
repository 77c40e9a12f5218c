// `for...in` reads the engine's cached key list, and makes `hasOwnProperty` and the reads free.
import { addPart, newSeed } from '../base/mix';
import {
  enumerableKeys,
  enumerableSymbols,
  type Fields,
  hasOwnProperty,
  hasSymbols,
  isEnumerable,
  keysOf,
} from '../base/objects';
import { keyAfter, START } from '../base/salts';
import { composite, equalParts, hashParts } from './composite';
import { countPart, CYCLIC } from './kind';
import { type Form, labelled, type Parts } from './parts';

export const RECORD: Form = { seed: newSeed() };

function symbolParts(record: Fields): Parts {
  return labelled(RECORD, record, enumerableSymbols(record));
}

export const recordKind = composite<Fields>({
  partsOf: (record) => labelled(RECORD, record, enumerableKeys(record)),

  hash(record, hasher, depth) {
    let hash = hasSymbols(record) ? hashParts(symbolParts(record), hasher, depth) : RECORD.seed;
    if (hash === CYCLIC) return hash;
    let salted = START;
    let isCyclic = false;
    for (const key in record) {
      // The loop has listed all the keys, so those after a cycle count too.
      countPart(hasher, key);
      if (isCyclic || !hasOwnProperty.call(record, key)) continue;
      const word = hasher.hash(record[key], depth);
      salted = keyAfter(salted, key);
      if (word === CYCLIC) isCyclic = true;
      else hash = addPart(hash, salted.salt, word);
    }
    return isCyclic ? CYCLIC : hash;
  },

  equal(a, b, comparer, depth) {
    const otherKeys = keysOf(b);
    comparer.work += otherKeys.length;
    let count = 0;
    for (const key in a) {
      if (!hasOwnProperty.call(a, key)) continue;
      if (count === otherKeys.length) return false;
      if (key !== otherKeys[count++] && !isEnumerable(b, key)) return false;
      if (!comparer.equal(a[key], b[key], depth)) return false;
    }
    if (count !== otherKeys.length) return false;
    // Listing symbols is the dearest step, so it comes last.
    return (
      !(hasSymbols(a) || hasSymbols(b)) ||
      equalParts(symbolParts(a), symbolParts(b), comparer, depth)
    );
  },
});
