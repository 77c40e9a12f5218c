// Calls the code under test. It goes straight to the value's own methods: the free `eql` has
// shortcuts that would hide their faults.
import { equalityMethodOf } from '../protocol/base/equatable';
import { typeName } from '../protocol/base/objects';
import { malformed, type Subject } from './subject';

/** An exception from the code under test. */
export class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

type Methods = Record<'eql' | 'equals' | 'hashCode', (other?: unknown) => unknown>;

export function requireMethods(subject: Subject, value: unknown): void {
  if (subject.equivalence || equalityMethodOf(value)) return;
  throw malformed(
    `values need eql() and hashCode(), and ${typeName(value)} does not have both. ` +
      'Add them, or pass the equivalence option',
  );
}

export function askEqual(subject: Subject, a: unknown, b: unknown): boolean | Thrown {
  try {
    if (subject.equivalence) return Boolean(subject.equivalence.equal(a, b));
    return Boolean((a as Methods)[equalityMethodOf(a) ?? 'eql'](b));
  } catch (error) {
    return new Thrown(error);
  }
}

/** Whatever the hash function returns, or a `Thrown`. */
export function askHash({ equivalence }: Subject, value: unknown): unknown {
  try {
    return equivalence ? equivalence.hash(value) : (value as Methods).hashCode();
  } catch (error) {
    return new Thrown(error);
  }
}
