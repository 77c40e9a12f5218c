// The only module that generates code. Engines optimise a function for the objects it has seen, so
// one routine for each layout is faster than one loop for all. The source is made of fixed text and
// indexes: names, readers and salts go in as arguments.
import { meter } from '../base/meter';
import { addPart } from '../base/mix';
import { prototypeOf } from '../base/objects';
import { hashNumber } from '../base/primitives';
import type { Routine } from '../kinds/kind';
import { backedKind } from '../kinds/methods';
import { overBudget } from './budget';
import { equalPart } from './equal';
import { generation } from './generation';
import { hashPart, hashText } from './hash';

/** Wider layouts are left to the loops. */
export const MAX_FIELDS = 24;

export interface Field {
  /** The property to read, unless `read` alone gives the value. */
  readonly key?: PropertyKey;
  /** Beside a `key`, it is asked only about `undefined` and functions, which it may reject. */
  readonly read?: (owner: object) => unknown;
  readonly salt: number;
}

/** A family of values with one fixed list of fields: a class's instances, or tuples of one length. */
export interface Layout {
  readonly seed: number;
  readonly fields: readonly Field[];
  /** The methods that instances must still have. Tuples must have none. */
  readonly methods?: object;
}

const HELPERS = {
  addPart,
  backedKind,
  equalPart,
  hashNumber,
  hashPart,
  hashText,
  meter,
  overBudget,
  prototypeOf,
  isArray: Array.isArray,
};

// Guards read a property first and only branch to leave. The engine then knows the object's hidden
// class, and folds most of them.
const INSTANCE_GUARD = 'if ($.hashCode !== hashCode || $.eql !== eql) return;';
const TUPLE_GUARD =
  'if (!isArray($) || $.length !== fields.length || typeof $.hashCode == "function" || typeof $.eql == "function") return;';

/** Each field asks for its own value's routine, so that the engine can learn which it will be. */
const IS_BACKED =
  'typeof x == "object" && x !== null && (kind = backedKind(x.hashCode, x.eql))?.hash';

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
    'else if (typeof x == "string") y = hashText(x);' +
    `else if ((y = ${IS_BACKED} ? kind.hash(x, depth + 1) : hashPart(x, depth + 1)) === undefined) return;` +
    `hash = addPart(hash, salt${i}, y);`
  );
}

function equalSource(field: Field, i: number): string {
  return (
    readSource(field, i, 'a', 'x') +
    readSource(field, i, 'b', 'y') +
    'if ((x !== y || typeof x == "string" && x.length > 64) && (x =' +
    ` ${IS_BACKED} && y?.hashCode === x.hashCode && y.eql === x.eql ? kind.equal(x, y, depth + 1) : equalPart(x, y, depth + 1)` +
    ') !== true) return x;'
  );
}

let compiled = 0;

function sourceOf({ fields, methods }: Layout): string {
  const each = (source: (field: Field, i: number) => string): string => fields.map(source).join('');
  const guard = (name: string): string =>
    (methods ? INSTANCE_GUARD : TUPLE_GUARD).replaceAll('$', name);
  const begin = `let x, y, kind; if (overBudget(depth)) return; meter.spent += ${fields.length + 1};`;
  return (
    // The number makes each source unique, or engines would share what they learn between layouts.
    `"use strict"; /* ${compiled++} */ const` +
    each((_, i) => `{ key: key${i}, read: read${i}, salt: salt${i} } = layout.fields[${i}],`) +
    `{ ${Object.keys(HELPERS).join()} } = helpers, { seed, fields, methods: { hashCode, eql } = {} } = layout;` +
    `return { hash(a, depth) { ${begin + guard('a')} let hash = seed; ${each(hashSource)} return hash },` +
    `equal(a, b, depth) { ${begin + guard('a')}` +
    (methods
      ? `x = prototypeOf(a); ${guard('b')} if (x !== prototypeOf(b)) return false;`
      : guard('b')) +
    `${each(equalSource)} return true } }`
  );
}

/** A routine for `layout`, or `undefined` where code may not be generated. */
export function compile(layout: Layout): Routine | undefined {
  if (!generation.allowed || layout.fields.length > MAX_FIELDS) return undefined;
  try {
    return new Function('helpers', 'layout', sourceOf(layout))(HELPERS, layout) as Routine;
  } catch {
    // A host may refuse at any moment, even after it has agreed. One refusal ends the asking.
    generation.allowed = false;
    return undefined;
  }
}
