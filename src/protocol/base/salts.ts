// A part's salt says where it stands in its owner: at which index, or under which key.
import { mix, newSeed } from './mix';
import { hashPrimitive } from './primitives';

const INDEX = newSeed();
const KEY = newSeed();

/** Keys come from outside, so the cache takes only short ones, and starts afresh when full. */
const MAX_KEYS = 4096;
const MAX_KEY_LENGTH = 128;

/** A key's salt, and the last two keys that followed it. Records mostly repeat their key order. */
export interface SaltedKey {
  readonly key: string | undefined;
  readonly salt: number;
  next: SaltedKey | undefined;
  otherNext: SaltedKey | undefined;
}

const cache = new Map<string, SaltedKey>();

function salted(key?: string): SaltedKey {
  return { key, salt: keySalt(key), next: undefined, otherNext: undefined };
}

/** Comes before the first key of every record. */
export const START: SaltedKey = salted();

export function indexSalt(index: number): number {
  return mix(INDEX, index);
}

export function keySalt(key: unknown): number {
  return mix(KEY, hashPrimitive(key));
}

/** `key` with its salt. Usually this costs one comparison, and no lookup. */
export function keyAfter(previous: SaltedKey, key: string): SaltedKey {
  const { next, otherNext } = previous;
  if (next !== undefined && next.key === key) return next;
  return otherNext !== undefined && otherNext.key === key ? otherNext : lookUp(previous, key);
}

function lookUp(previous: SaltedKey, key: string): SaltedKey {
  let found = cache.get(key);
  if (found === undefined) {
    found = salted(key);
    if (key.length > MAX_KEY_LENGTH) return found;
    if (cache.size === MAX_KEYS) {
      cache.clear();
      START.next = START.otherNext = undefined;
    }
    cache.set(key, found);
  }
  previous.otherNext = previous.next;
  return (previous.next = found);
}
