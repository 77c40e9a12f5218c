import { indexSalt } from '../base/salts';
import type { Routine } from '../kinds/kind';
import { ARRAY } from '../kinds/plain';
import { compile } from './compile';
import { generation } from './generation';

const MAX_LENGTH = 8;

const tuples: { uses: number; routine?: Routine }[] = [];

/** A generated routine for arrays like `array`, once such arrays have proved hot. */
export function tupleRoutine(array: readonly unknown[]): Routine | undefined {
  const { length } = array;
  if (length > MAX_LENGTH || length === 0) return undefined;
  // Any array of one length fits a routine, but code that sees one sort of element runs faster.
  const first = array[0];
  const sort = Number.isInteger(first)
    ? 0
    : typeof first === 'number'
      ? 1
      : typeof first === 'string'
        ? 2
        : 3;
  const tuple = (tuples[length * 4 + sort] ??= { uses: 0, routine: undefined });
  if (tuple.uses <= generation.hotAfter && tuple.uses++ === generation.hotAfter) {
    const fields = Array.from({ length }, (_, key) => ({ key, salt: indexSalt(key) }));
    tuple.routine = compile({ seed: ARRAY.seed, fields });
  }
  return tuple.routine;
}
