// Tells a reader or a getter that only returns a field from one that runs code. That shows only in
// its text. A wrong no costs time where keys share parts, so all but the plainest forms get one.
import { getterFor, ownConstructor, prototypeOf } from '../protocol/base/objects';

type Reader = (instance: never) => unknown;

/** `(self) => self.#name`, `get name() { return this._name; }` and the like, without their spaces. */
const RETURNS_FIELD =
  /^(?:[\w$]*\((?<parameter>[\w$]*)\)|(?<bare>[\w$]+))(?:=>|(?:=>)?{return)(?<owner>[\w$]+)\.(?<field>#?[\w$]+);?}?$/;

/** `get #name`, with any spaces and comments between the two. */
const PRIVATE_GETTER = /\bget(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*(?!.))*#/;

/** A function's text never changes, and nor does the class that declares a private name in it. */
const fieldsByReader = new WeakMap<Reader, string | undefined>();

const textOf = (code: unknown): string =>
  typeof code === 'function' ? Function.prototype.toString.call(code) : '';

function hasPrivateGetter(instance: object): boolean {
  for (let prototype = prototypeOf(instance); prototype; prototype = prototypeOf(prototype))
    if (PRIVATE_GETTER.test(textOf(ownConstructor(prototype)))) return true;
  return false;
}

function fieldOf(read: Reader, instance: object): string | undefined {
  const text = textOf(read).replace(/\s+/g, '');
  const { parameter, bare, owner, field } = RETURNS_FIELD.exec(text)?.groups ?? {};
  if (owner !== (parameter || bare || 'this')) return undefined;
  return field.startsWith('#') && hasPrivateGetter(instance) ? undefined : field;
}

/** Whether `read` only returns what `instance` has stored. */
export function returnsStored(read: Reader, instance: object): boolean {
  if (!fieldsByReader.has(read)) fieldsByReader.set(read, fieldOf(read, instance));
  const field = fieldsByReader.get(read);
  return field !== undefined && (field.startsWith('#') || isStoredField(instance, field));
}

export function isStoredField(instance: object, key: PropertyKey): boolean {
  const getter = getterFor(instance, key);
  return !getter || returnsStored(getter, instance);
}
