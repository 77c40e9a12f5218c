import { imul, mix, newSeed } from './mix';

const FLOAT = newSeed();
const STRING = newSeed() | 1;
const BIGINT = newSeed();
const SYMBOL = newSeed();
const IDENTITY = newSeed();
const NAN = newSeed();
const TRUE = newSeed();
const FALSE = newSeed();
const NULL = newSeed();
const UNDEFINED = newSeed();

const { isSafeInteger } = Number;
const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** A 32-bit integer stands for itself: whoever takes the word mixes it. */
export function hashNumber(value: number): number {
  return (value | 0) === value ? value | 0 : hashFloat(value);
}

function hashFloat(value: number): number {
  if (value !== value) return NAN; // NaN has many bit patterns.
  float[0] = value;
  return mix(mix(FLOAT, floatWords[0]), floatWords[1]);
}

export function hashString(text: string): number {
  const length = text.length;
  let hash = imul(STRING, length + 1);
  let i = 1;
  for (; i < length; i += 2) hash = mix(hash, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  return i === length ? mix(hash, text.charCodeAt(i - 1)) : hash;
}

function hashBigint(value: bigint): number {
  const number = Number(value);
  return mix(BIGINT, isSafeInteger(number) ? hashNumber(number) : hashString(value.toString(16)));
}

const identities = new WeakMap<object, number>();
let identitiesIssued = 0;

export function hashIdentity(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = mix(IDENTITY, ++identitiesIssued)));
  return hash;
}

function hashSymbol(value: symbol): number {
  if (Symbol.keyFor(value) === undefined) {
    try {
      return hashIdentity(value as unknown as object);
    } catch {
      // Engines older than ES2023 take no symbol as a WeakMap key.
    }
  }
  return mix(SYMBOL, hashString(value.description ?? ''));
}

export function hashPrimitive(value: unknown): number {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (typeof value === 'bigint') return hashBigint(value);
  if (typeof value === 'symbol') return hashSymbol(value);
  return value === null ? NULL : UNDEFINED;
}
