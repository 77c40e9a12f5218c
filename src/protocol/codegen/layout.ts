// What the generator takes: a layout, and the functions that its routines fall back on.
import type { Hash, Shortcut } from '../kinds/kind';
import type { EqualWalk } from '../walks/equal-walk';
import type { HashWalk } from '../walks/hash-walk';

/** Wider layouts are left to the loops. */
export const MAX_FIELDS = 24;

export interface Field {
  /** The property to read, unless `read` alone gives the value. */
  readonly key?: PropertyKey;
  /** Beside a `key`, it is asked only about `undefined` and functions, which it may reject. */
  readonly read?: (owner: object) => unknown;
  readonly salt: number;
}

/** Gives statements that return `undefined` unless the value in the variable `name` fits. */
export type Guard = (name: string) => string;

/**
 * Values with one fixed list of fields. A guard branches only to leave: after a read the engine knows
 * the hidden class, and folds most of the rest.
 */
export interface Layout {
  readonly seed: number;
  readonly fields: readonly Field[];
  readonly guard: Guard;
  /** A costly guard, which a comparison leaves to the end. */
  readonly lateGuard?: Guard;
  /** In a comparison, takes the place of the guard on `b`, and may find `a` and `b` unequal. */
  readonly pairGuard?: string;
}

/** A place that values pass through, and the shortcut for the last. Most see one sort of value. */
export interface Site {
  shortcut: Shortcut | undefined;
}

type FieldSite = Site & Pick<Field, 'key'>;

/** What routines do with a field that they cannot settle. */
export interface Fallback<Context = never> {
  /** The routines take a context to pass on. A parameter that is never given would slow them. */
  readonly hasContext?: boolean;
  hashField(part: unknown, site: FieldSite, walk: HashWalk, depth: number, context: Context): Hash;
  equalFields(
    a: unknown,
    b: unknown,
    site: FieldSite,
    walk: EqualWalk,
    depth: number,
    context: Context,
  ): boolean;
}
