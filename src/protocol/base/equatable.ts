/** An object that is equal by value. Whenever `a.eql(b)`, their hash codes must be the same. */
export interface Equatable {
  /** Any number that is the same for equal objects. It need not be well mixed. */
  hashCode(): number;
  /** Whether `other` is the same value. It must accept anything, `null` included. */
  eql(other: unknown): boolean;
}

/** The methods that may make an object a value. `equals` is the name in Immutable.js and js-joda. */
interface ValueMethods {
  readonly hashCode?: unknown;
  readonly eql?: unknown;
  readonly equals?: unknown;
}

/** The name of the method that compares `value`, if it has one and a `hashCode` beside it. */
export function equalityMethodOf(value: unknown): 'eql' | 'equals' | undefined {
  const methods = value as ValueMethods | null | undefined;
  try {
    if (typeof methods?.hashCode !== 'function') return undefined;
    if (typeof methods.eql === 'function') return 'eql';
    return typeof methods.equals === 'function' ? 'equals' : undefined;
  } catch {
    return undefined; // A revoked proxy or a throwing getter has no methods to offer.
  }
}

/** Whether `value` has both an `eql` and a `hashCode` method. Never throws. */
export function isEquatable(value: unknown): value is Equatable {
  return equalityMethodOf(value) === 'eql';
}
