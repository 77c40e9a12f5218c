import type { Equatable } from '../base/equatable';
import {
  hasOwnProperty,
  hasSymbols,
  isArray,
  keysOf,
  OBJECT_PROTOTYPE,
  prototypeOf,
} from '../base/objects';
import { hashIdentity } from '../base/primitives';
import { keySalt } from '../base/salts';
import type { Shortcut } from '../kinds/kind';
import { RECORD } from '../kinds/record';
import { compile } from './compile';
import { generation } from './generation';
import { type Fallback, type Guard, MAX_FIELDS } from './layout';
import { methodGuard } from './templates';

// Keys come from outside, so both the number of layouts and their size are bounded.
export const MAX_LAYOUTS = 128;
const MAX_NAME_LENGTH = 1024;
/** Counting starts afresh past this many, so a layout must be common. Code for a rarer one stays slow. */
const MAX_CANDIDATES = 16;

// Keys come before the reads, so that those meet few hidden classes. They may be in any order.
const guard: Guard = (record) => `
  if (typeof ${record} !== 'object' || isArray(${record}) || prototypeOf(${record}) !== prototype) return;
  {
    let count = 0;
    for (const key in ${record}) {
      if (key !== keys[count++] && !keys.includes(key)) return;
      if (!hasOwnProperty.call(${record}, key)) return;
    }
    if (count !== keys.length) return;
  }
  if (${record}[Symbol.toStringTag] !== undefined) return;
  ${methodGuard(record)}`;

const lateGuard: Guard = (record) => `
  if (hasSymbols(${record})) return;`;

/**
 * Takes a record that `current` did not serve, and gives the shortcut to try next. `counts` says which
 * keys are fields, where not all are.
 */
export type RecordLearner = (
  record: object,
  current: Shortcut | undefined,
  counts?: (key: string) => unknown,
) => Shortcut | undefined;

/** Generates code for the lists of keys that prove hot. With `methods`, the records are instances. */
export function recordLearner(fallback: Fallback, methods?: Equatable): RecordLearner {
  const counters = new Map<string, number>();
  const shortcuts = new Map<string, Shortcut | undefined>();
  let missesToSkip = generation.hotAfter >> 5;

  function shortcutOf(record: object, counts?: (key: string) => unknown): Shortcut | undefined {
    const prototype = prototypeOf(record)!;
    const keys = keysOf(record);
    if (
      !(methods || prototype === OBJECT_PROTOTYPE) ||
      keys.length > MAX_FIELDS ||
      hasSymbols(record)
    )
      return undefined;
    const fields = counts ? keys.filter(counts) : keys;
    const name = JSON.stringify([hashIdentity(prototype), keys, fields]);
    if (name.length < MAX_NAME_LENGTH && shortcuts.size < MAX_LAYOUTS && !shortcuts.has(name)) {
      if (counters.size > MAX_CANDIDATES) counters.clear();
      const samples = (counters.get(name) ?? 0) + 1;
      counters.set(name, samples);
      if (samples > generation.hotAfter / 128) {
        const layout = {
          seed: RECORD.seed,
          fields: fields.map((key) => ({ key, salt: keySalt(key) })),
          guard,
          lateGuard,
        };
        const constants = { hasOwnProperty, hasSymbols, isArray, prototypeOf, prototype, keys };
        shortcuts.set(name, compile(layout, { ...fallback, ...methods, ...constants }));
      }
    }
    return shortcuts.get(name);
  }

  // To find a layout costs more than a hash, so only a sample of the misses do: more where it has paid.
  return (record, current, counts) => {
    if (!generation.allowed || missesToSkip-- > 0) return current;
    const found = shortcutOf(record, counts);
    missesToSkip = generation.hotAfter >> (found ? 7 : 5);
    return found;
  };
}
