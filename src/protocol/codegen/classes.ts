import type { Equatable } from '../base/equatable';
import { prototypeOf } from '../base/objects';
import type { Shortcut } from '../kinds/kind';
import { compile } from './compile';
import type { Field } from './layout';
import { learning } from './sites';
import { methodGuard } from './templates';

/** Each prototype is read straight after its object's guard, where the engine knows it already. */
const PAIR_GUARD = `
  const prototype = prototypeOf(a);
  ${methodGuard('b')}
  if (prototypeOf(b) !== prototype) return false;`;

/** Generated code for the instances that have `methods`. */
export function classShortcut(
  seed: number,
  fields: readonly Field[],
  methods: Equatable,
): Shortcut | undefined {
  return compile(
    { seed, fields, guard: methodGuard, pairGuard: PAIR_GUARD },
    { ...learning, ...methods, prototypeOf },
  );
}
