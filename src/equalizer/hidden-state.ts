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
import { builtinKindOf } from '../protocol/kinds/builtins';
import { libraryKind } from '../protocol/kinds/methods';
import { type Form, labelled } from '../protocol/kinds/parts';
import { type Definition, definitionOf } from './definition';

const STATE: Form = { seed: newSeed(), inner: true };
const ERROR_KEYS = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];

/** Built-ins that hold no data of their own. */
const STATELESS = ['EventTarget', 'Iterator'];

export function isError(value: object): value is Error {
  return value instanceof Error || toString.call(value) === '[object Error]';
}

/** The prototype just below `Object.prototype` on the chain of `instance`. */
function rootOf(instance: object): object {
  let root = instance;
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

type Ancestry = 'ordinary' | 'host' | 'collection';

function ancestryOf(instance: object): Ancestry {
  const root = rootOf(instance);
  const ours = libraryKind(ownValue(root, 'hashCode'), ownValue(root, 'eql'));
  if (ours && !definitionOf(root)) return 'collection';
  const type = ownConstructor(root);
  return typeof type === 'function' &&
    !STATELESS.includes((type as () => void).name) &&
    isHostClass(type)
    ? 'host'
    : 'ordinary';
}

const ancestries = new WeakMap<object, Ancestry>();

/** A value that stands for what `instance` inherits from a built-in, or `undefined` for nothing. */
export function hiddenStateOf({ attributes }: Definition, instance: object): unknown {
  const prototype = prototypeOf(instance)!;
  let ancestry = ancestries.get(prototype);
  if (ancestry === undefined) ancestries.set(prototype, (ancestry = ancestryOf(instance)));

  // A polyfilled built-in looks like any other class, so this comes first.
  const builtin = builtinKindOf(instance);
  if (builtin)
    return builtin.sort === 'leaf' ? builtin.stateOf(instance) : builtin.partsOf(instance);
  if (ancestry === 'ordinary') return undefined;
  if (ancestry === 'host') {
    if (isError(instance)) return labelled(STATE, instance, ERROR_KEYS);
    if (Array.isArray(instance)) return labelled(STATE, instance, ['length']);
    if (attributes.length > 0) return undefined;
  }
  throw new TypeError(
    `${typeName(instance)} extends ${String(ownConstructor(rootOf(instance))?.name)}, ` +
      'whose contents ownFields cannot see. Use readers: equalize(Class, { name: (self) => ... }).',
  );
}
