/** An object that is equal by value. Whenever `a.eql(b)`, their hash codes must be the same. */
export interface Equatable {
  /** Any number that is the same for equal objects. It need not be well mixed. */
  hashCode(): number;
  /** Whether `other` is the same value. It must accept anything, `null` included. */
  eql(other: unknown): boolean;
}

/** Whether `value` has both an `eql` and a `hashCode` method. Never throws. */
export function isEquatable(value: unknown): value is Equatable {
  try {
    const candidate = value as Partial<Equatable> | null | undefined;
    return typeof candidate?.eql === 'function' && typeof candidate.hashCode === 'function';
  } catch {
    return false; // A revoked proxy or a throwing getter has no methods to offer.
  }
}
