import { newSeed } from '../base/mix';
import { getterOf, isObject } from '../base/objects';
import { composite, equalParts, hashParts } from './composite';
import { type Composite, CYCLIC } from './kind';
import { addMember, entryOf, type Form, hashEntry, LazyParts, type Parts } from './parts';

type Container = Map<unknown, unknown>;

export interface ContainerKind extends Composite {
  /** Whether the built-in's own methods can read all of `value`. */
  isOrdinary(value: object): boolean;
}

/** Reads with the built-in's own methods, whatever a subclass has put over them. */
function container(type: MapConstructor | SetConstructor, keyed: boolean): ContainerKind {
  const form: Form = { seed: newSeed(), unordered: true, keyed };
  const { [Symbol.iterator]: iterate, keys, has, get } = type.prototype as Container;
  const sizeOf = getterOf<number>(type.prototype, 'size');

  /** Gives -1 for a reactive proxy, which has no inner state, though its methods reach some. */
  const innerSize = (value: Container): number => {
    try {
      return sizeOf.call(value);
    } catch (error) {
      if (value instanceof type) return -1;
      throw error;
    }
  };

  // A subclass may keep its entries elsewhere, as a draft does. It may never show fewer.
  const isOrdinary = (value: Container): boolean => {
    const size = innerSize(value);
    return size >= 0 && (value[Symbol.iterator] === iterate || (size > 0 && !(value.size > size)));
  };

  const partsOf = (value: Container): Parts => {
    // Entries are copied, as an iterator is free to fill one array again and again.
    const shown = isOrdinary(value) ? [] : Array.from(value, (item) => (keyed ? [...item] : item));
    const size = innerSize(value);
    const iterator = shown.length > size ? shown.values() : iterate.call(value);
    return new LazyParts(form, Math.max(shown.length, size), () => {
      const member = iterator.next().value!;
      return keyed ? entryOf(member) : member;
    });
  };

  const kind = composite<Container>({
    partsOf,

    hash(value, hasher, depth) {
      if (!isOrdinary(value)) return hashParts(partsOf(value), hasher, depth);
      let hash = form.seed;
      for (const key of keys.call(value)) {
        hasher.work++;
        const word = keyed
          ? hashEntry(key, get.call(value, key), hasher, depth)
          : hasher.hash(key, depth);
        if (word === CYCLIC) return word;
        hash = addMember(hash, word);
      }
      return hash;
    },

    equal(a, b, comparer, depth) {
      // A primitive can pair only with itself, so it is looked up. Objects must be paired off.
      let canLookUp = isOrdinary(a) && isOrdinary(b);
      if (canLookUp) {
        if (sizeOf.call(a) !== sizeOf.call(b)) return false;
        for (const key of keys.call(a)) {
          if (!(canLookUp = !isObject(key))) break;
          comparer.work++;
          if (!has.call(b, key)) return false;
          if (keyed && !comparer.equal(get.call(a, key), get.call(b, key), depth)) return false;
        }
      }
      return canLookUp || equalParts(partsOf(a), partsOf(b), comparer, depth);
    },
  });
  return Object.assign(kind, { isOrdinary });
}

export const setKind = container(Set, false);
export const mapKind = container(Map, true);
