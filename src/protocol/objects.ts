export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export const prototypeOf: (value: object) => object | null = Object.getPrototypeOf;

/** The object on the prototype chain, `start` included, that holds `key`. Runs no getter. */
export function ownerOf(start: object | null, key: PropertyKey): object | null {
  let owner = start;
  while (owner !== null && !Object.hasOwn(owner, key)) owner = prototypeOf(owner);
  return owner;
}

/** The value of an own data property. Runs no getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** Only a realm's `Object.prototype` ends the chain and is its own constructor's grandparent. */
export function isObjectPrototype(prototype: object): boolean {
  if (prototype === Object.prototype) return true;
  if (prototypeOf(prototype) !== null) return false;
  const constructor = ownValue(prototype, 'constructor');
  const parent = typeof constructor === 'function' ? prototypeOf(constructor) : null;
  return parent !== null && prototypeOf(parent) === prototype;
}

export function isPlainObject(value: object): boolean {
  const prototype = prototypeOf(value);
  return (
    (prototype === null || isObjectPrototype(prototype)) &&
    (value as Partial<Set<unknown>>)[Symbol.toStringTag] === undefined
  );
}

export function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Own enumerable keys, symbols included. Several times quicker than filtering `Reflect.ownKeys`. */
export function enumerableKeys(value: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(value);
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (isEnumerable(value, key)) keys.push(key);
  }
  return keys;
}

/** Defines a property the way `class` defines a method. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** A name for a value's type that reveals nothing of its contents. */
export function typeName(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  const constructor: unknown = prototypeOf(value)?.constructor ?? Object;
  const name: unknown = (constructor as { name?: unknown }).name;
  return typeof name === 'string' && name !== '' ? name : '(anonymous)';
}

export function requireFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${role} must be a function, got ${typeName(value)}`);
  }
}
