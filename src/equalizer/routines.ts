import { addPart } from '../protocol/base/mix';
import type { Fields } from '../protocol/base/objects';
import { Usage } from '../protocol/codegen/generation';
import { type Composite, CYCLIC, type Routines } from '../protocol/kinds/kind';
import type { Attribute } from './attributes';

function valueOf({ key, read }: Attribute, instance: object): unknown {
  const value = key === undefined ? undefined : (instance as Fields)[key];
  return value === undefined || typeof value === 'function' ? read(instance) : value;
}

/** Loops over a class's attributes. They call `onHot` once, when the class has proved hot. */
export function attributeRoutines(
  seed: number,
  attributes: readonly Attribute[],
  matches: Composite['matches'],
  onHot?: () => void,
): Routines {
  const usage = new Usage();
  const countUse = (): void => {
    if (onHot && usage.turnsHot()) onHot();
  };

  return {
    hash(instance, hasher, depth) {
      countUse();
      hasher.work += attributes.length;
      let hash = seed;
      for (let i = 0; i < attributes.length; i++) {
        const word = hasher.hash(valueOf(attributes[i], instance), depth);
        if (word === CYCLIC) return word;
        hash = addPart(hash, attributes[i].salt, word);
      }
      return hash;
    },

    equal(a, b, comparer, depth) {
      if (!matches(a, b)) return false;
      countUse();
      comparer.work += attributes.length;
      for (let i = 0; i < attributes.length; i++) {
        const attribute = attributes[i];
        if (!comparer.equal(valueOf(attribute, a), valueOf(attribute, b), depth)) return false;
      }
      return true;
    },
  };
}
