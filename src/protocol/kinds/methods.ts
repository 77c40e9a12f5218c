import type { Equatable } from '../equatable';
import type { Kind } from '../kind';
import { mix, newSeed } from '../mix';
import { typeName } from '../objects';
import { hashNumber } from '../primitives';

export const METHOD_SEED = newSeed();

/** Checks what a user's hash function returned, and makes a word of it. */
export function userHash(hash: unknown, owner: object, method: string): number {
  if (typeof hash === 'number') return hashNumber(hash);
  throw new TypeError(
    `${typeName(owner)}.${method}() must return a number, got ${typeName(hash)}. ` +
      'Return hashCode([...the parts that decide equality]).',
  );
}

function hashByMethod(value: Pick<Equatable, 'hashCode'>): number {
  return mix(METHOD_SEED, userHash(value.hashCode(), value, 'hashCode'));
}

export const eqlKind: Kind<Equatable> = {
  equatable: true,
  hash: hashByMethod,
  equal: (a, b) => Boolean(a.eql(b)),
};

/** The protocol of Immutable.js and js-joda. */
export const equalsKind: Kind<{ hashCode(): number; equals(other: unknown): boolean }> = {
  hash: hashByMethod,
  equal: (a, b) => Boolean(a.equals(b)),
};
