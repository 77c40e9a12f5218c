// Finds the built-in that a value is, from whichever realm. Names can be borrowed, so a name only
// nominates one. Its `stateOf` then throws unless the value really has that built-in's state.
import { bulkCost, meter } from '../base/meter';
import { mix, newSeed } from '../base/mix';
import { type Fields, ownConstructor, prototypeOf } from '../base/objects';
import { hashIdentity, hashNumber, hashPrimitive, sameValueZero } from '../base/primitives';
import {
  arrayBufferKind,
  dataViewKind,
  numbersKind,
  typedArrayName,
  uint8ArrayKind,
} from './binary';
import { mapKind, setKind } from './containers';
import { defineKind, type Kind } from './kind';

const { isView } = ArrayBuffer;
const { getTime } = Date.prototype;
const DATE = newSeed();

/** What only inherits from `Date.prototype` gets a number of its own, which is no date's time. */
function timeOf(date: Date): number {
  try {
    return getTime.call(date);
  } catch {
    return hashIdentity(date) + 0.5;
  }
}

export const dateKind = defineKind<Date>({
  stateOf: (date) => getTime.call(date),
  hash: (date) => mix(DATE, hashNumber(timeOf(date))),
  equal: (a, b) => sameValueZero(timeOf(a), timeOf(b)),
});

/** A built-in whose whole state is one string. */
function textual(stateOf: (value: object) => string): Kind {
  const seed = newSeed();
  const read = (value: object): string => {
    const text = stateOf(value);
    meter.spent += bulkCost(text.length);
    return text;
  };
  return defineKind<object>({
    stateOf,
    hash: (value) => mix(seed, hashPrimitive(read(value))),
    equal: (a, b) => read(a) === read(b),
  });
}

// `flags` asks getters that a subclass may override, so it is read from a copy.
const regExpKind = textual(
  (pattern) =>
    `${Reflect.get(RegExp.prototype, 'source', pattern)}/${new RegExp(pattern as RegExp).flags}`,
);

const byConstructorName = new Map<unknown, Kind>([
  ['Set', setKind],
  ['Map', mapKind],
  ['Date', dateKind],
  ['RegExp', regExpKind],
  ['ArrayBuffer', arrayBufferKind],
]);

/** Families with a kind for each name, made on first sight: engines keep adding members. */
const byTag = new Map<string, Kind>();

function tagged(tag: string, create: () => Kind): Kind {
  let kind = byTag.get(tag);
  if (kind === undefined) byTag.set(tag, (kind = create()));
  return kind;
}

/** The name of a prototype whose values are their string form. */
function textualTag(prototype: object): string | undefined {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  // Most hosts and polyfills fix the tag. Some leave it writable, or out.
  return tag?.writable === false &&
    typeof tag.value === 'string' &&
    /^(URL|URLSearchParams|Temporal\.\w+)$/.test(tag.value) &&
    Object.hasOwn(prototype, 'toString')
    ? tag.value
    : ['URL', 'URLSearchParams'].find(
        (name) => ((globalThis as Fields)[name] as Fields | undefined)?.prototype === prototype,
      );
}

interface Nomination {
  readonly kind: Kind;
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
      const kind = tag
        ? tagged(tag, () => textual(stringForm))
        : byConstructorName.get(ownConstructor(prototype)?.name);
      if (kind) nomination = { kind, prototype };
    }
    nominations.set(prototype, nomination);
  }
  return nomination;
}

function stringForm(value: object): string {
  return nominate(prototypeOf(value))!.prototype.toString.call(value);
}

/** The built-in that `value` is, if any, whatever methods it has. */
export function builtinKindOf(value: object): Kind | undefined {
  const name = typedArrayName.call(value);
  if (name !== undefined) return name === 'Uint8Array' ? uint8ArrayKind : tagged(name, numbersKind);
  try {
    const kind = isView(value) ? dataViewKind : nominate(prototypeOf(value))?.kind;
    kind?.stateOf!(value);
    return kind;
  } catch {
    return undefined;
  }
}
