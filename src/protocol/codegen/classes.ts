import type { Equatable } from '../base/equatable';
import { prototypeOf } from '../base/objects';
import type { Shortcut } from '../kinds/kind';
import { compile, type Field, METHOD_GUARD } from './compile';
import { learning } from './sites';

/** Generated code for the instances that have `methods`. */
export function classShortcut(
  seed: number,
  fields: readonly Field[],
  methods: Equatable,
): Shortcut | undefined {
  const read = (i: number, target: string): string => {
    const byReader = `${target} = read${i}($);`;
    const byKey = `${target} = $[key${i}]; if (${target} === undefined || typeof ${target} == "function")`;
    return fields[i].key === undefined ? byReader : byKey + byReader;
  };
  const guard = METHOD_GUARD;
  const pairGuard = `x = prototypeOf(a); ${guard} if (x !== prototypeOf(b)) return false;`;
  return compile(
    { seed, fields, guard, pairGuard, read },
    { ...learning, ...methods, prototypeOf },
  );
}
