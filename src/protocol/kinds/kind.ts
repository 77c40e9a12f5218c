import type { Equatable, MethodName } from '../base/equatable';
import { isObject } from '../base/objects';
import { hashString } from '../base/primitives';
import type { Parts } from './parts';

/** In place of a hash: a cycle can be reached from the value, so it cannot be read whole. */
export const CYCLIC: unique symbol = Symbol();

export type Hash = number | typeof CYCLIC;

/** Counts the parts that a call has read. That decides what it remembers, and never a result. */
export interface Meter {
  work: number;
}

/** Counts text or binary data, at one part for every eight items. */
export function countBulk(meter: Meter, length: number): void {
  meter.work += length >>> 3;
}

/** Counts a key, a member or an argument that does not pass through the walk. */
export function countPart(meter: Meter, part: unknown): void {
  meter.work += typeof part === 'string' ? 1 + (part.length >>> 3) : 1;
}

export function hashText(text: string, meter: Meter): number {
  countBulk(meter, text.length);
  return hashString(text);
}

/** A kind hands each part to the walk, which looks after cycles, sharing and depth. */
export interface Hasher extends Meter {
  hash(part: unknown, depth: number): Hash;
}

export interface Comparer extends Meter {
  /**
   * For values whose hashes may differ, which no table would compare. It says no in place of going where
   * hashing would not: into a hand-written `eql`, an object that caches its hash, or round a cycle.
   */
  readonly isCautious: boolean;
  equal(a: unknown, b: unknown, depth: number): boolean;
  /** Whether two lists of one length pair off, in any order. */
  equalMembers(left: Parts, right: Parts, depth: number): boolean;
}

/** A hash and the equality that goes with it. `depth` is that of the value's parts. */
export interface Routines<T = object> {
  hash(this: void, value: T, hasher: Hasher, depth: number): Hash;
  equal(this: void, a: T, b: T, comparer: Comparer, depth: number): boolean;
}

/** Generated routines. They give `undefined` for values of any other layout, so need no `kindOf`. */
export interface Shortcut {
  hash(value: object, hasher: Hasher, depth: number, context?: unknown): Hash | undefined;
  equal(
    a: object,
    b: object,
    comparer: Comparer,
    depth: number,
    context?: unknown,
  ): boolean | undefined;
}

/** A value that holds no other value, such as a date. */
export interface Leaf<T = object> extends Routines<T> {
  readonly sort: 'leaf';
  /**
   * A primitive or a typed array that is equal exactly when the values are. Messages show it, and
   * `ownFields` compares it. Throws for an object that only looks like this kind.
   */
  stateOf(this: void, value: T): unknown;
}

/** A value that is made of other values. Its routines are shortcuts to what its parts give. */
export interface Composite<T = object> extends Routines<T> {
  readonly sort: 'composite';
  partsOf(this: void, value: T): Parts;
  /** Whether the parts of `a` and `b` may be compared at all. `b` may be any object. */
  matches(this: void, a: T, b: object): boolean;
  /** The library's own `eql` and `hashCode` methods, where the values have them. */
  methods: Equatable | undefined;
  shortcut: Shortcut | undefined;
}

/** A value whose own `hashCode` and `method` decide. The walks call them. */
export interface HandWritten {
  readonly sort: 'hand-written';
  readonly method: MethodName;
}

export type Kind = Leaf | Composite | HandWritten;

/** A way to view objects. Views of one source through one lens stand for the same value. */
export interface Lens {
  /** Whether a labelled part is read. Absent where the lens does not open its source. */
  keeps?(label: PropertyKey): boolean;
}

/** An object of the caller's, as a lens shows it. */
export class Glimpse<Source = unknown> {
  declare readonly source: Source;
  declare readonly lens: Lens;
  /** Where `source` is a copy that `replace` made: the object that it was made from. */
  declare readonly original: object | undefined;

  constructor(source: Source, lens: Lens, original: object | undefined) {
    this.source = source;
    this.lens = lens;
    this.original = original;
  }
}

/** Stands for `source`, read as a `kind` that is not its own. `context` is for that kind. */
export class View<Source = unknown, Context = unknown> extends Glimpse<Source> {
  declare readonly kind: Composite;
  declare readonly context: Context;

  constructor(kind: Composite, source: Source, context: Context, lens: Lens, original?: object) {
    super(source, lens, original);
    this.kind = kind;
    this.context = context;
  }
}

/** The caller's own object behind `value`. */
export function sourceOf(value: object): object {
  return value instanceof Glimpse && isObject(value.source) ? value.source : value;
}
