import { isArray } from '../base/objects';
import { indexSalt } from '../base/salts';
import { ARRAY } from '../kinds/array';
import type { Shortcut } from '../kinds/kind';
import { compile } from './compile';
import { Usage } from './generation';
import type { Fallback, Guard } from './layout';
import { methodGuard } from './templates';

const MAX_LENGTH = 8;

const guard: Guard = (array) => `
  if (!isArray(${array}) || ${array}.length !== fields.length) return;
  ${methodGuard(array)}`;

const tuples: { usage: Usage; shortcut?: Shortcut }[] = [];

/** Generated code for arrays like `array`, once such arrays have proved hot. */
export function tupleShortcut(array: readonly unknown[], fallback: Fallback): Shortcut | undefined {
  const { length } = array;
  if (length > MAX_LENGTH || length === 0) return undefined;
  // Any array of one length fits, but code that sees one sort of element runs faster.
  const first = array[0];
  const sort = Number.isInteger(first)
    ? 0
    : typeof first === 'number'
      ? 1
      : typeof first === 'string'
        ? 2
        : 3;
  const tuple = (tuples[length * 4 + sort] ??= { usage: new Usage(), shortcut: undefined });
  if (tuple.usage.turnsHot()) {
    const fields = Array.from({ length }, (_, key) => ({ key, salt: indexSalt(key) }));
    tuple.shortcut = compile({ seed: ARRAY.seed, fields, guard }, { ...fallback, isArray });
  }
  return tuple.shortcut;
}
