import type { Kind } from '../kind';
import { mix, newSeed } from '../mix';
import { ownValue, prototypeOf } from '../objects';
import { hashIdentity, hashPrimitive, sameValueZero } from '../primitives';
import { type Entry, entryMember, hashUnordered, valueMember } from './unordered';

/**
 * Names can be borrowed, so a name only nominates a built-in. `confirm` then throws unless the
 * value really has that built-in's internal state.
 */
interface Builtin extends Kind {
  confirm(value: object): unknown;
}

export const identityKind: Kind = {
  hash: hashIdentity,
  equal: (a, b) => a === b,
};

/** Runs a built-in getter, whatever a subclass has put over it. */
function intrinsic<T>(prototype: object, key: PropertyKey, value: object): T {
  return Reflect.get(prototype, key, value) as T;
}

/** A built-in whose whole state is one primitive. */
function scalar(read: (value: object) => unknown): Builtin {
  const seed = newSeed();
  return {
    confirm: read,
    hash: (value, parts) => mix(seed, parts.hash(read(value))),
    equal: (a, b) => sameValueZero(read(a), read(b)),
  };
}

/** A built-in that is a run of numbers. */
function binary(read: (value: object) => ArrayLike<number | bigint>): Builtin {
  const seed = newSeed();
  return {
    confirm: read,
    hash(value, parts) {
      const items = read(value);
      let hash = mix(seed, items.length);
      for (let i = 0; i < items.length; i++) hash = mix(hash, hashPrimitive(items[i]));
      parts.work += items.length;
      return hash;
    },
    equal(a, b, parts) {
      const left = read(a);
      const right = read(b);
      if (left.length !== right.length) return false;
      parts.work += left.length;
      for (let i = 0; i < left.length; i++) if (!sameValueZero(left[i], right[i])) return false;
      return true;
    },
  };
}

function container<M>(type: MapConstructor | SetConstructor, member: Kind<M>): Builtin {
  const seed = newSeed();
  const iterate = type.prototype[Symbol.iterator] as (this: object) => Iterable<M>;
  const membersOf = (value: object): Iterable<M> => {
    try {
      return iterate.call(value);
    } catch (error) {
      // A reactive proxy has no internal state, but its methods reach its target's.
      if (value instanceof type) return value[Symbol.iterator]() as Iterable<M>;
      throw error;
    }
  };
  return {
    confirm: membersOf,
    hash: (value, parts) => hashUnordered(seed, [...membersOf(value)], member, parts),
    equal: (a, b, parts) => parts.pairOff([...membersOf(a)], [...membersOf(b)], member),
  };
}

export const setKind = container(Set, valueMember);
export const mapKind = container<Entry>(Map, entryMember(valueMember));
export const dateKind = scalar((date) => Date.prototype.getTime.call(date));

const regExpKind = scalar(
  (pattern) =>
    `${intrinsic<string>(RegExp.prototype, 'source', pattern)}/${(pattern as RegExp).flags}`,
);

const arrayBufferKind = binary(
  (buffer) =>
    new Uint8Array(
      buffer as ArrayBuffer,
      0,
      intrinsic(ArrayBuffer.prototype, 'byteLength', buffer),
    ),
);

const dataViewKind = binary((value) => {
  const view = value as DataView;
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
});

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
  let builtin = byTag.get(tag);
  if (builtin === undefined) byTag.set(tag, (builtin = create()));
  return builtin;
}

/** The tag of a prototype whose values are their string form. Hosts and polyfills fix it so. */
function textualTag(prototype: object): string | undefined {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false &&
    typeof tag.value === 'string' &&
    /^(URL|URLSearchParams|Temporal\.\w+)$/.test(tag.value) &&
    Object.hasOwn(prototype, 'toString')
    ? tag.value
    : undefined;
}

interface Nomination {
  readonly builtin: Builtin;
  /** The built-in's own prototype, in the realm of the value. */
  readonly prototype: object;
}

const nominations = new WeakMap<object, Nomination | null>();

/** The ancestor nearest the root wins, since a subclass may have any name. */
function nominate(prototype: object | null): Nomination | null {
  if (prototype === null) return null;
  let nomination = nominations.get(prototype);
  if (nomination === undefined) {
    nomination = nominate(prototypeOf(prototype));
    if (nomination === null) {
      const tag = textualTag(prototype);
      const constructor = ownValue(prototype, 'constructor') as { name?: unknown } | undefined;
      const builtin = tag
        ? tagged(tag, () => scalar(stringForm))
        : byConstructorName.get(constructor?.name);
      if (builtin) nomination = { builtin, prototype };
    }
    nominations.set(prototype, nomination);
  }
  return nomination;
}

function stringForm(value: object): unknown {
  return nominate(prototypeOf(value))?.prototype.toString.call(value);
}

function viewKind(view: object): Builtin {
  const tag = intrinsic<string | undefined>(Int8Array.prototype, Symbol.toStringTag, view);
  return tag ? tagged(tag, () => binary((array) => array as Int8Array)) : dataViewKind;
}

/** The built-in that `value` is, from whichever realm, or else `identityKind`. */
export function builtinKindOf(value: object): Kind {
  const builtin = ArrayBuffer.isView(value)
    ? viewKind(value)
    : nominate(prototypeOf(value))?.builtin;
  try {
    builtin?.confirm(value);
    return builtin ?? identityKind;
  } catch {
    return identityKind;
  }
}
