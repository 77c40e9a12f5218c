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
import { generation, Usage } from './generation';
import { type Fallback, type Guard, MAX_FIELDS } from './layout';
import { methodGuard } from './templates';

// Keys come from outside, so both the number of layouts and their size are bounded.
export const MAX_LAYOUTS = 128;
const MAX_NAME_LENGTH = 1024;
/** Counting starts afresh past this many, so a layout must be common. Code for a rarer one stays slow. */
const MAX_CANDIDATES = 16;

/** To find a record's layout costs more than to hash it. So this many misses in `hotAfter` are looked at. */
const SAMPLES = 32;
/** And this many after a look that has found routines, as the next is likely to as well. */
const SAMPLES_AFTER_FIND = 128;

const missesBetween = (samples: number): number => Math.floor(generation.hotAfter / samples);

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

/** Says which keys are fields, where not all are. */
interface KeyFilter {
  keeps(key: string): boolean;
}

/** Takes a record that `current` did not serve, and gives the shortcut to try next. */
export type RecordLearner = (
  record: object,
  current: Shortcut | undefined,
  filter?: KeyFilter,
) => Shortcut | undefined;

/** Generates code for the lists of keys that prove hot. With `methods`, the records are instances. */
export function recordLearner(fallback: Fallback, methods?: Equatable): RecordLearner {
  const candidates = new Map<string, Usage>();
  const shortcuts = new Map<string, Shortcut | undefined>();
  let missesToSkip = missesBetween(SAMPLES);

  function turnsHot(name: string): boolean {
    if (name.length >= MAX_NAME_LENGTH || shortcuts.size >= MAX_LAYOUTS) return false;
    if (candidates.size > MAX_CANDIDATES) candidates.clear();
    if (!candidates.has(name)) candidates.set(name, new Usage());
    return candidates.get(name)!.turnsHot(1 + missesBetween(SAMPLES));
  }

  function shortcutOf(record: object, filter?: KeyFilter): Shortcut | undefined {
    const prototype = prototypeOf(record)!;
    const keys = keysOf(record);
    if (!methods && prototype !== OBJECT_PROTOTYPE) return undefined;
    if (keys.length > MAX_FIELDS || hasSymbols(record)) return undefined;
    const kept = filter ? keys.filter((key) => filter.keeps(key)) : keys;
    const name = JSON.stringify([hashIdentity(prototype), keys, kept]);
    if (!shortcuts.has(name) && turnsHot(name)) {
      const fields = kept.map((key) => ({ key, salt: keySalt(key) }));
      const layout = { seed: RECORD.seed, fields, guard, lateGuard };
      const constants = { hasOwnProperty, hasSymbols, isArray, prototypeOf, prototype, keys };
      shortcuts.set(name, compile(layout, { ...fallback, ...methods, ...constants }));
    }
    return shortcuts.get(name);
  }

  return (record, current, filter) => {
    if (!generation.allowed || missesToSkip-- > 0) return current;
    const found = shortcutOf(record, filter);
    missesToSkip = missesBetween(found ? SAMPLES_AFTER_FIND : SAMPLES);
    return found;
  };
}
