// Finds the built-in that a value is, from whichever realm. Names can be borrowed, so a name only
// gives a candidate. Reading the value as that kind then throws unless it really is one.
import { mix, newSeed } from '../base/mix';
import { type Fields, ownConstructor, prototypeOf } from '../base/objects';
import { hashIdentity, hashNumber, sameValueZero } from '../base/primitives';
import {
  arrayBufferKind,
  dataViewKind,
  numbersKind,
  typedArrayName,
  uint8ArrayKind,
} from './binary';
import { mapKind, setKind } from './containers';
import type { Composite, Leaf } from './kind';
import { leaf, scalar } from './leaf';

type Builtin = Leaf | Composite;

const { isView } = ArrayBuffer;
const { getTime } = Date.prototype;
const DATE = newSeed();

/** What only inherits from `Date.prototype` gets a number of its own, which is no date's time. */
function timeOf(date: Date): number {
  try {
    return getTime.call(date);
  } catch {
    // `getTime` throws a TypeError for anything but a real date, such as a proxy of one.
    return hashIdentity(date) + 0.5;
  }
}

export const dateKind = leaf((date: Date) => getTime.call(date), {
  hash: (date) => mix(DATE, hashNumber(timeOf(date))),
  equal: (a, b) => sameValueZero(timeOf(a), timeOf(b)),
});

// `flags` asks getters that a subclass may override, so it is read from a copy.
const regExpKind = scalar(
  (pattern) =>
    `${Reflect.get(RegExp.prototype, 'source', pattern)}/${new RegExp(pattern as RegExp).flags}`,
);

const byConstructorName = new Map<unknown, Builtin>([
  ['Set', setKind],
  ['Map', mapKind],
  ['Date', dateKind],
  ['RegExp', regExpKind],
  ['ArrayBuffer', arrayBufferKind],
]);

/** Families with a kind for each name, made on first sight: engines keep adding members. */
const byTag = new Map<string, Builtin>();

function tagged(tag: string, create: () => Builtin): Builtin {
  let kind = byTag.get(tag);
  if (kind === undefined) byTag.set(tag, (kind = create()));
  return kind;
}

/** The name under which `namespace` has the class of `prototype`, if it is one of `names`. */
function nameIn(namespace: Fields, names: string[], prototype: object): string | undefined {
  return names.find((name) => (namespace[name] as Fields | undefined)?.prototype === prototype);
}

function globalTag(prototype: object): string | undefined {
  const temporal = Object((globalThis as Fields).Temporal) as Fields;
  // A page may keep something else under that name.
  const isTextual = [Symbol.toStringTag, 'toString'].every((key) => Object.hasOwn(prototype, key));
  const name = isTextual && nameIn(temporal, Object.getOwnPropertyNames(temporal), prototype);
  return name ? `Temporal.${name}` : nameIn(globalThis, ['URL', 'URLSearchParams'], prototype);
}

/** The name of a prototype whose values are their string form. */
function textualTag(prototype: object): string | undefined {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  // Most hosts and polyfills fix the tag. Some leave it writable or out, and freezing makes it an accessor.
  return tag?.writable === false &&
    typeof tag.value === 'string' &&
    /^(URL|URLSearchParams|Temporal\.\w+)$/.test(tag.value) &&
    Object.hasOwn(prototype, 'toString')
    ? tag.value
    : globalTag(prototype);
}

interface Ancestor {
  readonly kind: Builtin;
  /** The built-in's own prototype, in the realm of the value. */
  readonly prototype: object;
}

const ancestors = new WeakMap<object, Ancestor | null>();

/** The ancestor nearest the root wins, since a subclass may have any name. */
export function builtinAncestor(prototype: object | null): Ancestor | null {
  if (prototype === null) return null;
  let ancestor = ancestors.get(prototype);
  if (ancestor === undefined) {
    ancestor = builtinAncestor(prototypeOf(prototype));
    if (ancestor === null) {
      const tag = textualTag(prototype);
      const kind = tag
        ? tagged(tag, () => scalar(stringForm))
        : byConstructorName.get(ownConstructor(prototype)?.name);
      if (kind) ancestor = { kind, prototype };
    }
    ancestors.set(prototype, ancestor);
  }
  return ancestor;
}

function stringForm(value: object): string {
  return builtinAncestor(prototypeOf(value))!.prototype.toString.call(value);
}

/** The built-in that `value` is, if any, whatever methods it has. */
export function builtinKindOf(value: object): Builtin | undefined {
  const name = isView(value) ? typedArrayName.call(value) : undefined;
  if (name !== undefined) return name === 'Uint8Array' ? uint8ArrayKind : tagged(name, numbersKind);
  try {
    const kind = isView(value) ? dataViewKind : builtinAncestor(prototypeOf(value))?.kind;
    if (kind?.sort === 'leaf') kind.stateOf(value);
    else kind?.partsOf(value);
    return kind;
  } catch {
    // The built-in's own methods have refused it, so it has only the name or the prototype.
    return undefined;
  }
}
