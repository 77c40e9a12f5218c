import type { Equatable } from '../base/equatable';
import { meter } from '../base/meter';
import { addPart } from '../base/mix';
import { prototypeOf } from '../base/objects';
import type { Routine } from '../kinds/kind';
import { overBudget } from './budget';
import { compile, type Field, type Layout } from './compile';
import { equalPart } from './equal';
import { generation } from './generation';
import { hashPart } from './hash';

interface InstanceLayout extends Layout {
  readonly fields: readonly (Field & { readonly read: (owner: object) => unknown })[];
  readonly methods: Equatable;
}

/** Loops over a class's fields. Once the class has proved hot, `upgrade` gets generated code. */
export function instanceRoutine(
  layout: InstanceLayout,
  upgrade: (routine: Routine) => void,
): Routine {
  const { seed, fields, methods } = layout;
  let uses = 0;

  const admits = (instance: Partial<Equatable>, depth: number): boolean => {
    if (overBudget(depth) || instance.hashCode !== methods.hashCode || instance.eql !== methods.eql)
      return false;
    if (uses <= generation.hotAfter && uses++ === generation.hotAfter) {
      const compiled = compile(layout);
      if (compiled) upgrade(compiled);
    }
    meter.spent += fields.length;
    return true;
  };

  return {
    hash(instance, depth) {
      if (!admits(instance, depth)) return undefined;
      let hash = seed;
      for (let i = 0; i < fields.length; i++) {
        const { read, salt } = fields[i];
        const word = hashPart(read(instance), depth + 1);
        if (word === undefined) return undefined;
        hash = addPart(hash, salt, word);
      }
      return hash;
    },

    equal(a, b, depth) {
      if (!admits(a, depth) || !admits(b, depth)) return undefined;
      if (prototypeOf(a) !== prototypeOf(b)) return false;
      for (let i = 0; i < fields.length; i++) {
        const { read } = fields[i];
        const equal = equalPart(read(a), read(b), depth + 1);
        if (equal !== true) return equal;
      }
      return true;
    },
  };
}
