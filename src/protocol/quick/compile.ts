// The only module that generates code. Engines optimise a function for the objects it has seen, so
// one routine for each layout is much faster than one loop for all. The source is made of fixed
// text and indexes: names, readers and seeds go in as arguments.
import { addPart } from '../mix';
import { isObject, prototypeOf } from '../objects';
import { hashNumber, hashPrimitive, hashString } from '../primitives';
import type { Field, Layout, Shape } from './layout';

const HELPERS = { addPart, isObject, prototypeOf, hashNumber, hashString, hashPrimitive };

const NO_METHODS = 'if (typeof $.hashCode == "function" || typeof $.eql == "function") return;';

/**
 * For each form, statements that return unless `$` has the layout. They read a property first and
 * only branch to leave: the engine then knows the object's hidden class, and folds most of them.
 */
const GUARDS: Record<Layout['form'], string> = {
  instance: 'if ($.hashCode !== hashCode || $.eql !== eql) return;',
  array: NO_METHODS + 'if (!Array.isArray($) || $.length !== keys.length) return;',
  // `for...in` reads the engine's cached key list, and makes `hasOwnProperty` free.
  record:
    NO_METHODS +
    'if ($[Symbol.toStringTag] !== undefined || prototypeOf($) !== Object.prototype || Array.isArray($)) return;' +
    'x = 0; for (y in $) if (y !== keys[x++] || !Object.prototype.hasOwnProperty.call($, y)) return;' +
    'if (x !== keys.length || Object.getOwnPropertySymbols($).length) return;',
};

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
    'else if (typeof x == "string") y = hashString(x);' +
    'else if (!isObject(x)) y = hashPrimitive(x);' +
    `else { y = site${i}.shape.hash(x, fuel / width | 0);` +
    `if (y === undefined) y = site${i}.hashMisfit(x, fuel / width | 0);` +
    'if (y === null) return y }' +
    `h = addPart(h, salt${i}, y);`
  );
}

function equalSource(field: Field, i: number): string {
  const call = '(x, y, fuel / width | 0)';
  return (
    readSource(field, i, 'a', 'x') +
    readSource(field, i, 'b', 'y') +
    'if (x !== y && !(isObject(x) && isObject(y)' +
    ` ? site${i}.shape.equal${call} ?? site${i}.equalMisfits${call}` +
    ' : x !== x && y !== y)) return false;'
  );
}

let compiled = 0;

function sourceOf({ form, fields }: Layout): string {
  const each = (source: (field: Field, i: number) => string): string => fields.map(source).join('');
  const guard = (name: string): string => GUARDS[form].replaceAll('$', name);
  return (
    // The number makes each source unique, or engines would share what they learn between layouts.
    `"use strict"; /* ${compiled++} */` +
    `const { ${Object.keys(HELPERS).join()} } = helpers, { start, fields } = layout,` +
    '{ hashCode, eql } = layout.methods ?? {}, keys = fields.map((field) => field.key),' +
    each((_, i) => `{ key: key${i}, read: read${i}, salt: salt${i} } = fields[${i}],`) +
    each((_, i) => `site${i} = newSite(),`) +
    `width = ${fields.length + 1};` +
    `return { hash(a, fuel) { let x, y, h = start; if (fuel < width) return;` +
    `${guard('a')} ${each(hashSource)} return h },` +
    `equal(a, b, fuel) { let x, y; if (fuel < width) return;` +
    (form === 'instance'
      ? `${guard('a')} x = prototypeOf(a); ${guard('b')} if (x !== prototypeOf(b)) return false;`
      : guard('a') + guard('b')) +
    `${each(equalSource)} return true } }`
  );
}

let allowed: boolean | undefined;

/** Asks the host once, so a Content-Security-Policy reports at most one violation. */
export function canCompile(): boolean {
  if (allowed === undefined) {
    try {
      allowed = new Function('return true')() === true;
    } catch {
      allowed = false;
    }
  }
  return allowed;
}

export function compile(layout: Layout, newSite: () => object): Shape {
  const build = new Function('helpers', 'layout', 'newSite', sourceOf(layout));
  return build(HELPERS, layout, newSite) as Shape;
}
