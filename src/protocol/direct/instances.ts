import type { Equatable } from '../base/equatable';
import { meter } from '../base/meter';
import { addPart } from '../base/mix';
import { type Fields, prototypeOf } from '../base/objects';
import type { Routine } from '../kinds/kind';
import { backedKind } from '../kinds/methods';
import { overBudget } from './budget';
import { compile, type Field, type Layout } from './compile';
import { equalPart } from './equal';
import { generation } from './generation';
import { hashPart } from './hash';

interface InstanceLayout extends Layout {
  readonly fields: readonly (Field & { readonly read: (owner: object) => unknown })[];
  readonly methods: Equatable;
}

function valueOf({ key, read }: InstanceLayout['fields'][number], instance: object): unknown {
  const value = key === undefined ? undefined : (instance as Fields)[key];
  return value === undefined || typeof value === 'function' ? read(instance) : value;
}

/** An instance's parts are often instances, whose routine is found sooner than their kind. */
function routineOf(part: unknown): Partial<Routine> | undefined {
  if (typeof part !== 'object' || part === null) return undefined;
  return backedKind((part as Fields).hashCode, (part as Fields).eql);
}

/** Loops over a class's fields. Once the class has proved hot, `upgrade` gets generated code. */
export function instanceRoutine(
  layout: InstanceLayout,
  upgrade: (routine: Routine) => void,
): Routine {
  const { seed, fields } = layout;
  let uses = 0;

  const admits = (depth: number): boolean => {
    if (uses <= generation.hotAfter && uses++ === generation.hotAfter) {
      const compiled = compile(layout);
      if (compiled) upgrade(compiled);
    }
    meter.spent += fields.length;
    return !overBudget(depth);
  };

  return {
    hash(instance, depth) {
      if (!admits(depth)) return undefined;
      let hash = seed;
      for (let i = 0; i < fields.length; i++) {
        const part = valueOf(fields[i], instance);
        const known = routineOf(part)?.hash;
        const word = known ? known(part as object, depth + 1) : hashPart(part, depth + 1);
        if (word === undefined) return undefined;
        hash = addPart(hash, fields[i].salt, word);
      }
      return hash;
    },

    equal(a, b, depth) {
      if (!admits(depth)) return undefined;
      if (prototypeOf(a) !== prototypeOf(b)) return false;
      for (let i = 0; i < fields.length; i++) {
        const left = valueOf(fields[i], a);
        const right = valueOf(fields[i], b);
        const known = left === right ? undefined : routineOf(left)?.equal;
        const equal =
          known && known === routineOf(right)?.equal
            ? known(left as object, right as object, depth + 1)
            : equalPart(left, right, depth + 1);
        if (equal !== true) return equal;
      }
      return true;
    },
  };
}
