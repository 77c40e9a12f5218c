// The only module that generates code. Engines optimise a function for the objects it has seen, so
// routines for each layout are faster than one loop for all. The source is made of fixed text and
// indexes: names, readers and salts go in as arguments.
import { addPart } from '../base/mix';
import { prototypeOf } from '../base/objects';
import { hashNumber } from '../base/primitives';
import { CYCLIC, hashText, type Shortcut } from '../kinds/kind';
import { libraryKind } from '../kinds/methods';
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

/** Values with one fixed list of fields: a class's instances, or tuples of one length. */
export interface Layout {
  readonly seed: number;
  readonly fields: readonly Field[];
  /** The methods that instances have. Tuples have none. */
  readonly methods?: object;
}

const HELPERS = { addPart, CYCLIC, hashNumber, hashText, libraryKind, prototypeOf };

// Guards read a property first and only branch to leave. The engine then knows the object's hidden
// class, and folds most of them.
const INSTANCE_GUARD = 'if ($.hashCode !== hashCode || $.eql !== eql) return;';
const TUPLE_GUARD =
  'if (!isArray($) || $.length !== fields.length || typeof $.hashCode == "function" || typeof $.eql == "function") return;';

/** Each field finds its own value's kind, so that the engine can learn which it will be. */
const HAS_LIBRARY_KIND =
  'typeof x == "object" && x !== null && (kind = libraryKind(x.hashCode, x.eql)) && walk.isSmall(depth)';

function readSource({ key, read }: Field, i: number, owner: string, target: string): string {
  const byReader = `${target} = read${i}(${owner});`;
  if (key === undefined) return byReader;
  const byKey = `${target} = ${owner}[key${i}];`;
  return read
    ? `${byKey} if (${target} === undefined || typeof ${target} == "function") ${byReader}`
    : byKey;
}

function hashSource(field: Field, i: number): string {
  return (
    readSource(field, i, 'a', 'x') +
    'if (typeof x == "number") y = hashNumber(x);' +
    'else if (typeof x == "string") y = hashText(x, walk);' +
    `else if ((y = ${HAS_LIBRARY_KIND} && !walk.remembered ? kind.hash(x, walk, depth + 1) : walk.hash(x, depth)) === CYCLIC) return y;` +
    `hash = addPart(hash, salt${i}, y);`
  );
}

function equalSource(field: Field, i: number): string {
  return (
    readSource(field, i, 'a', 'x') +
    readSource(field, i, 'b', 'y') +
    // Long text goes to the walk even when it is equal, to be counted as work.
    'if ((x !== y || typeof x == "string" && x.length > 64) &&' +
    `!(x !== y && ${HAS_LIBRARY_KIND} && y?.hashCode === x.hashCode && y.eql === x.eql` +
    ' ? kind.equal(x, y, walk, depth + 1) : walk.equal(x, y, depth))) return false;'
  );
}

let compiled = 0;

function sourceOf({ fields, methods }: Layout): string {
  const each = (source: (field: Field, i: number) => string): string => fields.map(source).join('');
  const guard = (name: string): string =>
    (methods ? INSTANCE_GUARD : TUPLE_GUARD).replaceAll('$', name);
  const begin = `let x, y, kind; walk.work += ${fields.length};`;
  return (
    // The number makes each source unique, or engines would share what they learn between layouts.
    `"use strict"; /* ${compiled++} */ const` +
    each((_, i) => `{ key: key${i}, read: read${i}, salt: salt${i} } = layout.fields[${i}],`) +
    `{ ${Object.keys(HELPERS).join()} } = helpers, { isArray } = Array,` +
    '{ seed, fields, methods: { hashCode, eql } = {} } = layout;' +
    `return { hash(a, walk, depth) { ${begin + guard('a')} let hash = seed; ${each(hashSource)} return hash },` +
    `equal(a, b, walk, depth) { ${begin + guard('a')}` +
    (methods
      ? `x = prototypeOf(a); ${guard('b')} if (x !== prototypeOf(b)) return false;`
      : guard('b')) +
    `${each(equalSource)} return true } }`
  );
}

/** Routines for `layout`, or `undefined` where code may not be generated. */
export function compile(layout: Layout): Shortcut | undefined {
  if (!generation.allowed || layout.fields.length > MAX_FIELDS) return undefined;
  const source = sourceOf(layout);
  let build;
  try {
    build = new Function('helpers', 'layout', source);
  } catch (error) {
    // That would be a fault in the source above, and must not pass for a refusal.
    if ((error as Error | undefined)?.name === 'SyntaxError') throw error;
    // A host may refuse at any moment, even after it has agreed. One refusal ends the asking.
    generation.allowed = false;
  }
  return build?.(HELPERS, layout) as Shortcut | undefined;
}
