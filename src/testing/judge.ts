// Calls the code under test. It goes straight to the value's own methods: the free `eql` has
// shortcuts that would hide their faults.
import { typeName } from '../protocol/base/objects';
import { malformed, type Subject } from './subject';

/** An exception from the code under test. */
export class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

interface Methods {
  eql?(other: unknown): unknown;
  equals?(other: unknown): unknown;
  hashCode?(): unknown;
}

export function requireMethods(subject: Subject, value: unknown): void {
  if (subject.equivalence) return;
  const { eql, equals, hashCode } = (value ?? {}) as Methods;
  if (
    typeof hashCode !== 'function' ||
    (typeof eql !== 'function' && typeof equals !== 'function')
  ) {
    throw malformed(
      `values need eql() and hashCode(), and ${typeName(value)} does not have both. ` +
        'Add them, or pass the equivalence option',
    );
  }
}

export function askEqual(subject: Subject, a: unknown, b: unknown): boolean | Thrown {
  try {
    if (subject.equivalence) return Boolean(subject.equivalence.equal(a, b));
    const value = a as Required<Methods>;
    return Boolean(typeof value.eql === 'function' ? value.eql(b) : value.equals(b));
  } catch (error) {
    return new Thrown(error);
  }
}

/** Whatever the hash function returns, or a `Thrown`. */
export function askHash({ equivalence }: Subject, value: unknown): unknown {
  try {
    return equivalence ? equivalence.hash(value) : (value as Required<Methods>).hashCode();
  } catch (error) {
    return new Thrown(error);
  }
}
