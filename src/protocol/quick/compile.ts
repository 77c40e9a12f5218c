// The only module that generates code. Engines optimise a function for the objects it has seen, so
// one routine for each layout is much faster than one loop for all. The source is made of fixed
// text and indexes: names, readers and seeds go in as arguments.
import { mix } from '../mix';
import { isObject, prototypeOf } from '../objects';
import { hashNumber, hashPrimitive, hashString } from '../primitives';
import type { Field, Layout, Shape } from './layout';

const HELPERS = { mix, isObject, prototypeOf, hashNumber, hashString, hashPrimitive };

const NO_METHODS = 'typeof o.hashCode != "function" && typeof o.eql != "function"';

/** For each form, the body of a function that says whether `o` has the layout. */
const FITS: Record<Layout['form'], string> = {
  instance: 'return o.hashCode === hashCode && o.eql === eql',
  array: `return ${NO_METHODS} && Array.isArray(o) && o.length === keys.length`,
  // `for...in` reads the engine's cached key list, and makes `hasOwnProperty` free.
  record:
    `if (!(${NO_METHODS}) || prototypeOf(o) !== Object.prototype || Symbol.toStringTag in o` +
    ' || Array.isArray(o)) return false;' +
    'let i = 0; for (const key in o)' +
    ' if (key !== keys[i++] || !Object.prototype.hasOwnProperty.call(o, key)) return false;' +
    'return i === keys.length && Object.getOwnPropertySymbols(o).length === 0',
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
    (field.salt === undefined ? 'h = mix(h, y);' : `h = h + mix(salt${i}, y) | 0;`)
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
  const summed = form === 'record';
  return (
    // The number makes each source unique, or engines would share what they learn between layouts.
    `"use strict"; /* ${compiled++} */` +
    `const { ${Object.keys(HELPERS).join()} } = helpers, { start, fields } = layout,` +
    '{ hashCode, eql } = layout.methods ?? {}, keys = fields.map((field) => field.key),' +
    each((_, i) => `{ key: key${i}, read: read${i}, salt: salt${i} } = fields[${i}],`) +
    each((_, i) => `site${i} = newSite(),`) +
    `width = ${fields.length + 1}, fits = (o) => { ${FITS[form]} };` +
    'return { hash(a, fuel) { if (fuel < width || !fits(a)) return;' +
    `let x, y, h = ${summed ? 0 : 'start'}; ${each(hashSource)}` +
    `return ${summed ? 'mix(start, h)' : 'h'} },` +
    'equal(a, b, fuel) { if (fuel < width || !fits(a) || !fits(b)) return;' +
    (form === 'instance' ? 'if (prototypeOf(a) !== prototypeOf(b)) return false;' : '') +
    `let x, y; ${each(equalSource)} return true } }`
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
