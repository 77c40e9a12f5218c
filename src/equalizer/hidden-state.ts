// A subclass of a built-in holds state that is in no enumerable field. `ownFields` must compare
// that too, or refuse.
import { newSeed } from '../protocol/base/mix';
import {
  type Fields,
  isObjectPrototype,
  ownConstructor,
  ownValue,
  prototypeOf,
  toString,
  typeName,
} from '../protocol/base/objects';
import { builtinAncestor, builtinKindOf } from '../protocol/kinds/builtins';
import { libraryKind } from '../protocol/kinds/methods';
import { type Form, labelled } from '../protocol/kinds/parts';
import { definitionOf } from './definition';

const STATE: Form = { seed: newSeed(), inner: true };
export const ERROR_KEYS = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];

/** Built-ins that hold no data of their own. */
const STATELESS = ['EventTarget', 'Iterator'];

export function isError(value: object): value is Error {
  return value instanceof Error || toString.call(value) === '[object Error]';
}

/** The prototype just below `Object.prototype` on the chain of `start`. */
function rootOf(start: object): object {
  let root = start;
  for (let up; (up = prototypeOf(root)) !== null && !isObjectPrototype(up);) root = up;
  return root;
}

/** Hosts write some of their classes in JavaScript. Unlike a script's, those are hidden globals. */
function isHostClass(type: { readonly name?: unknown }): boolean {
  const name = String(type.name);
  if (Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false) {
    if ((globalThis as Fields)[name] === type) return true;
  }
  return /^function \w+\(\) \{\s*\[native code]\s*}$/.test(Function.prototype.toString.call(type));
}

/** Whether `prototype` is that of a built-in itself, and not of a user's subclass. */
export function isBuiltinPrototype(prototype: object): boolean {
  const type = ownConstructor(prototype);
  return typeof type === 'function' && isHostClass(type);
}

/** Reads a value that stands for what instances inherit from a built-in, if they inherit any. */
export function hiddenStateReader(
  prototype: object,
  hasAttributes: boolean,
): ((instance: object) => unknown) | undefined {
  const root = rootOf(prototype);
  const rootName = String(ownConstructor(root)?.name);
  const isCollection =
    libraryKind(ownValue(root, 'hashCode'), ownValue(root, 'eql')) && !definitionOf(root);
  const isHost = isBuiltinPrototype(root) && !STATELESS.includes(rootName);
  // A polyfilled built-in looks like any other class.
  if (!isCollection && !isHost && !builtinAncestor(prototype)) return undefined;

  return (instance) => {
    const builtin = builtinKindOf(instance);
    if (builtin)
      return builtin.sort === 'leaf' ? builtin.stateOf(instance) : builtin.partsOf(instance);
    if (!isCollection) {
      if (isError(instance)) return labelled(STATE, instance, ERROR_KEYS);
      if (Array.isArray(instance)) return labelled(STATE, instance, ['length']);
      if (hasAttributes || !isHost) return undefined;
    }
    throw new TypeError(
      `${typeName(instance)} extends ${rootName}, ` +
        'whose contents ownFields cannot see. Use readers: equalize(Class, { name: (self) => ... }).',
    );
  };
}

/** How to compare a subclass of a built-in by what it inherits. */
export function contentsAdvice(instance: object): string {
  const root = String(ownConstructor(rootOf(instance))?.name);
  const copy = /^(Set|Map|Date|RegExp|URL\w*)$/.test(root)
    ? `new ${root}(self)`
    : Symbol.iterator in instance
      ? 'Array.from(self)'
      : '...';
  const attributes = isError(instance) ? "['name', 'message']" : `{ contents: (self) => ${copy} }`;
  return (
    `To compare its contents, use equalize(${typeName(instance)}, ${attributes}) in its place, ` +
    'with readers for any #private state.'
  );
}
