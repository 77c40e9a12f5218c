import { dataValue, type Fields, prototypeOf, typeName } from './objects';

export type MethodName = 'eql' | 'equals';

/** An object that is equal by value. Whenever `a.eql(b)`, their hash codes must be the same. */
export interface Equatable {
  /** Any number that is the same for equal objects. It need not be well mixed. */
  hashCode(): number;
  /** Whether `other` is the same value. It must accept anything, `null` included. */
  eql(other: unknown): boolean;
}

/**
 * The name of the method that compares `value`, if it has one and a `hashCode` beside it. `equals` is the
 * name in Immutable.js and js-joda. The engine has read two of the three already.
 */
export function equalityMethod(
  value: Fields,
  hashCode: unknown,
  eql: unknown,
): MethodName | undefined {
  if (typeof hashCode !== 'function') return undefined;
  if (typeof eql === 'function') return 'eql';
  return typeof value.equals === 'function' ? 'equals' : undefined;
}

/** As `equalityMethod`, for any value. Never throws. */
export function equalityMethodOf(value: unknown): MethodName | undefined {
  const fields = (value ?? {}) as Fields;
  try {
    return equalityMethod(fields, fields.hashCode, fields.eql);
  } catch {
    return undefined; // A revoked proxy or a throwing getter has no methods to offer.
  }
}

/** Throws if data hides a method of the class of `value`, as after `Object.assign(new Dto(), json)`. */
export function refuseHiddenMethods(value: object): void {
  // A getter that ran on the prototype could store its result there, for every instance.
  const [hashCode, eql, equals] = ['hashCode', 'eql', 'equals'].map((key) =>
    dataValue(prototypeOf(value), key),
  );
  const method = equalityMethod({ equals }, hashCode, eql);
  const name =
    method && ['hashCode', method].find((key) => typeof (value as Fields)[key] !== 'function');
  if (!name) return;
  throw new TypeError(
    `This ${typeName(value)} has a field called ${name}, which hides its ${name}() method. ` +
      'Store that data under another name.',
  );
}

/** Whether `value` has both an `eql` and a `hashCode` method. Never throws. */
export function isEquatable(value: unknown): value is Equatable {
  return equalityMethodOf(value) === 'eql';
}
