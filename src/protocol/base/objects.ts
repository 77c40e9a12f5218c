// Reading a global is slow inside `node:vm`, where Jest runs.
export const { getOwnPropertySymbols, keys: keysOf } = Object;
export const { isArray } = Array;
export const prototypeOf: (value: object) => object | null = Object.getPrototypeOf;
export const OBJECT_PROTOTYPE: object = Object.prototype;
export const { hasOwnProperty, propertyIsEnumerable, toString } = Object.prototype;

export type Fields = Readonly<Record<PropertyKey, unknown>>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function getterOf<T>(prototype: object, key: PropertyKey): (this: object) => T {
  return Object.getOwnPropertyDescriptor(prototype, key)!.get!;
}

/** The object on the prototype chain, `start` included, that holds `key`. Runs no getter. */
export function ownerOf(start: object | null, key: PropertyKey): object | null {
  let owner = start;
  while (owner !== null && !Object.hasOwn(owner, key)) owner = prototypeOf(owner);
  return owner;
}

/** The getter that reading `key` of `value` would run, if any. */
export function getterFor(value: object, key: PropertyKey): (() => unknown) | undefined {
  const owner = ownerOf(value, key);
  return owner ? Object.getOwnPropertyDescriptor(owner, key)!.get : undefined;
}

/** The value of an own data property. Runs no getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** The value of a data property, own or inherited. Runs no getter. */
export function dataValue(start: object | null, key: PropertyKey): unknown {
  const owner = ownerOf(start, key);
  return owner ? ownValue(owner, key) : undefined;
}

/** It may be a getter: freezing the intrinsics turns their `constructor` into one. */
export function ownConstructor(prototype: object): { readonly name?: unknown } | undefined {
  return Object.hasOwn(prototype, 'constructor') ? prototype.constructor : undefined;
}

/** Only a realm's `Object.prototype` ends the chain and is its own constructor's grandparent. */
export function isObjectPrototype(prototype: object): boolean {
  if (prototype === OBJECT_PROTOTYPE) return true;
  const constructor = prototypeOf(prototype) === null && ownConstructor(prototype);
  const parent = typeof constructor === 'function' ? prototypeOf(constructor) : null;
  return parent !== null && prototypeOf(parent) === prototype;
}

function offersNothing(prototype: object | null): boolean {
  return (
    prototype === null ||
    (prototype !== OBJECT_PROTOTYPE &&
      offersNothing(prototypeOf(prototype)) &&
      Reflect.ownKeys(prototype).length === 0)
  );
}

/** Asking `toString` first is quicker than the lookup, and stays so however many shapes there are. */
export function isUntagged(value: object): boolean {
  return (
    toString.call(value) === '[object Object]' ||
    (value as Fields)[Symbol.toStringTag] === undefined
  );
}

export function isPlainObject(value: object): boolean {
  const prototype = prototypeOf(value);
  return (
    (prototype === null || isObjectPrototype(prototype) || offersNothing(prototype)) &&
    isUntagged(value)
  );
}

export function isEnumerable(value: object, key: PropertyKey): boolean {
  return propertyIsEnumerable.call(value, key);
}

export function hasSymbols(value: object): boolean {
  return getOwnPropertySymbols(value).length > 0;
}

export function enumerableSymbols(value: object): symbol[] {
  return getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
}

/** Own enumerable keys, symbols included. Several times quicker than filtering `Reflect.ownKeys`. */
export function enumerableKeys(value: object): (string | symbol)[] {
  const keys = keysOf(value);
  const symbols = enumerableSymbols(value);
  return symbols.length > 0 ? [...keys, ...symbols] : keys;
}

/** Defines a property the way `class` defines a method. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** The class of an instance that names it itself, as those of big.js do, where the prototype does not. */
export function selfNamedClass(value: object): { readonly name: unknown } | undefined {
  const type = ownValue(value, 'constructor');
  return typeof type === 'function' && type.prototype === prototypeOf(value) ? type : undefined;
}

export const ANONYMOUS = '(anonymous)';

/** A name for a value's type that reveals nothing of its contents. Never throws. */
export function typeName(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  try {
    const name: unknown = (selfNamedClass(value) ?? prototypeOf(value)?.constructor ?? Object).name;
    if (typeof name === 'string' && name !== '') return name;
  } catch {
    // A revoked proxy or a throwing getter has no name to give.
  }
  return ANONYMOUS;
}

export function requireFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${role} must be a function, got ${typeName(value)}`);
  }
}
