import type { Equatable } from '../equatable';
import type { Kind } from '../kind';
import { newSeed } from '../mix';
import { typeName } from '../objects';
import { hashNumber } from '../primitives';

/** Keeps an object whose `hashCode()` gives 5 apart from the number 5. */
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
  return userHash(value.hashCode(), value, 'hashCode') ^ METHOD_SEED;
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
