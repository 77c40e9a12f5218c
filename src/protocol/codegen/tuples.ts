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

// Any array of one length fits, but code that sees one sort of element runs faster.
const INTEGER = 0;
const FRACTION = 1;
const TEXT = 2;
const OTHER = 3;
const SORT_COUNT = 4;

function sortOf(element: unknown): number {
  if (typeof element === 'number') return Number.isInteger(element) ? INTEGER : FRACTION;
  return typeof element === 'string' ? TEXT : OTHER;
}

const tuples: { usage: Usage; shortcut?: Shortcut }[] = [];

/** Generated code for arrays like `array`, once such arrays have proved hot. */
export function tupleShortcut(array: readonly unknown[], fallback: Fallback): Shortcut | undefined {
  const { length } = array;
  if (length > MAX_LENGTH || length === 0) return undefined;
  const index = length * SORT_COUNT + sortOf(array[0]);
  const tuple = (tuples[index] ??= { usage: new Usage(), shortcut: undefined });
  if (tuple.usage.turnsHot()) {
    const fields = Array.from({ length }, (_, key) => ({ key, salt: indexSalt(key) }));
    tuple.shortcut = compile({ seed: ARRAY.seed, fields, guard }, { ...fallback, isArray });
  }
  return tuple.shortcut;
}
