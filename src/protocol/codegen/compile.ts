// The one generator. Engines optimise a function for the objects it has seen, so routines for each layout
// are faster than one loop for all. The source is made of this folder's fixed text and of indexes: names,
// readers and salts go in as arguments.
import { addPart, newSeed } from '../base/mix';
import { hashNumber } from '../base/primitives';
import { CYCLIC, type Hash, hashText, type Shortcut } from '../kinds/kind';
import { libraryKind } from '../kinds/methods';
import type { EqualWalk } from '../walks/equal-walk';
import type { HashWalk } from '../walks/hash-walk';
import { generation } from './generation';

/** Wider layouts are left to the loops. */
export const MAX_FIELDS = 24;

export interface Field {
  /** The property to read, unless `read` alone gives the value. */
  readonly key?: PropertyKey;
  /** Beside a `key`, it is asked only about `undefined` and functions, which it may reject. */
  readonly read?: (owner: object) => unknown;
  readonly salt: number;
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

/**
 * Values with one fixed list of fields. Guards are code that returns for any other value, which they call
 * `$`. They only branch to leave: after a read the engine knows the hidden class, and folds most of the rest.
 */
export interface Layout {
  readonly seed: number;
  readonly fields: readonly Field[];
  readonly guard: string;
  /** A dear one, which a comparison leaves to the end. */
  readonly lateGuard?: string;
  /** In a comparison, takes the place of the guard on `b`, and may find `a` and `b` unequal. */
  readonly pairGuard?: string;
  /** Code that puts field `i` of `$` in the variable `target`, where reading its key is not enough. */
  readonly read?: (i: number, target: string) => string;
}

/** `hashCode` and `eql` are `undefined`, unless a layout's constants give them. */
export const METHOD_GUARD = 'if ($.hashCode !== hashCode || $.eql !== eql) return;';

/** Each field finds its own value's routines, so that the engine can learn which they will be. */
const IS_SHALLOW = 'typeof x == "object" && x && walk.isSmall(depth)';

function sourceOf(
  {
    fields,
    guard,
    lateGuard = '',
    pairGuard = guard,
    read = (i, target) => `${target} = $[key${i}];`,
  }: Layout,
  parameters: string,
): string {
  const each = (source: (i: number) => string): string => fields.map((_, i) => source(i)).join('');
  const on = (name: string, code: string): string => code.replaceAll('$', name);
  const hashStep = (i: number): string =>
    on('a', read(i, 'x')) +
    'if (typeof x == "number") y = hashNumber(x);' +
    'else if (typeof x == "string") y = hashText(x, walk);' +
    `else if ((y = (${IS_SHALLOW} && !walk.remembered` +
    ` ? (libraryKind(x.hashCode, x.eql) ?? site${i}.shortcut)?.hash(x, walk, depth + 1) : undefined)` +
    ` ?? hashField(x, site${i}, ${parameters})) === CYCLIC) return y;` +
    `hash = addPart(hash, salt${i}, y);`;
  const equalStep = (i: number): string =>
    on('a', read(i, 'x')) +
    on('b', read(i, 'y')) +
    // Long text goes to the walk even when it is equal, to be counted as work.
    'if ((x !== y || typeof x == "string" && x.length > 64) &&' +
    `!((${IS_SHALLOW} && typeof y == "object" && y` +
    ` ? (y.hashCode === x.hashCode && y.eql === x.eql && libraryKind(x.hashCode, x.eql) || site${i}.shortcut)?.equal(x, y, walk, depth + 1) : undefined)` +
    ` ?? equalFields(x, y, site${i}, ${parameters}))) return false;`;
  const begin = `${parameters}) { let x, y, hash = seed; walk.work += ${fields.length}; ${on('a', guard)}`;
  return (
    each(
      (i) =>
        `const { key: key${i}, read: read${i}, salt: salt${i} } = fields[${i}], site${i} = { key: key${i}, shortcut: undefined };`,
    ) +
    `return { hash(a, ${begin + on('a', lateGuard) + each(hashStep)} return hash },` +
    `equal(a, b, ${begin + on('b', pairGuard) + each(equalStep) + on('a', lateGuard) + on('b', lateGuard)} return true } }`
  );
}

/** Routines for `layout`, or `undefined` where code may not be generated. Guards may name `constants`. */
export function compile(
  layout: Layout,
  constants: Fallback & Record<string, unknown>,
): Shortcut | undefined {
  if (!generation.allowed || layout.fields.length > MAX_FIELDS) return undefined;
  const scope = {
    addPart,
    CYCLIC,
    hashNumber,
    hashText,
    libraryKind,
    hashCode: undefined,
    eql: undefined,
    ...layout,
    ...constants,
  };
  let build;
  try {
    // The number makes each source unique, or engines would share what they learn between layouts.
    build = new Function(
      ...Object.keys(scope),
      `"use strict"; ${sourceOf(layout, constants.hasContext ? 'walk, depth, context' : 'walk, depth')} // ${newSeed()}`,
    );
  } catch (error) {
    // That would be a fault in the source above, and must not pass for a refusal.
    if ((error as Error | undefined)?.name === 'SyntaxError') throw error;
    // A host may refuse at any moment, even after it has agreed. One refusal ends the asking.
    generation.allowed = false;
  }
  return build?.(...Object.values(scope)) as Shortcut | undefined;
}
