// The source of generated routines. It is made of fixed text and of indexes: names, readers and salts
// go in as arguments. `test/internals/__snapshots__/` shows what comes out for a class and a record.
import type { Field, Guard, Layout } from './layout';

/** Longer text goes to the walk even when it is equal, to be counted as work. */
const LONG_TEXT = 64;

/** `hashCode` and `eql` are `undefined`, unless a layout's constants give them. */
export const methodGuard: Guard = (name) => `
  if (${name}.hashCode !== hashCode || ${name}.eql !== eql) return;`;

const declareField = (_field: Field, i: number): string => `
  const { key: key${i}, read: read${i}, salt: salt${i} } = fields[${i}];
  const site${i} = { key: key${i}, shortcut: undefined };`;

/** Puts field `i` of the variable `owner` in the variable `target`. */
function readField({ key, read }: Field, i: number, owner: string, target: string): string {
  if (!read) return `${target} = ${owner}[key${i}];`;
  if (key === undefined) return `${target} = read${i}(${owner});`;
  return `
    ${target} = ${owner}[key${i}];
    if (${target} === undefined || typeof ${target} === 'function') ${target} = read${i}(${owner});`;
}

// Each field calls the routines of its own value, so that the engine can learn which they will be.

const hashStep = (field: Field, i: number, rest: string): string => `
  ${readField(field, i, 'value', 'part')}
  if (typeof part === 'number') word = hashNumber(part);
  else if (typeof part === 'string') word = hashText(part, walk);
  else {
    word = undefined;
    if (typeof part === 'object' && part !== null && walk.isSmall(depth) && !walk.remembered) {
      const routines = libraryKind(part.hashCode, part.eql) ?? site${i}.shortcut;
      if (routines) {
        walk.ancestry.note(part, depth);
        word = routines.hash(part, walk, depth + 1);
      }
    }
    word ??= hashField(part, site${i}, ${rest});
    if (word === CYCLIC) return word;
  }
  hash = addPart(hash, salt${i}, word);`;

const equalStep = (field: Field, i: number, rest: string): string => `
  ${readField(field, i, 'a', 'left')}
  ${readField(field, i, 'b', 'right')}
  if (left !== right || (typeof left === 'string' && left.length > ${LONG_TEXT})) {
    let verdict;
    const areObjects = typeof left === 'object' && left && typeof right === 'object' && right;
    if (areObjects && walk.isSmall(depth)) {
      const haveSameMethods = left.hashCode === right.hashCode && left.eql === right.eql;
      const routines = (haveSameMethods && libraryKind(left.hashCode, left.eql)) || site${i}.shortcut;
      if (routines) {
        walk.note(left, right, depth);
        verdict = routines.equal(left, right, walk, depth + 1);
      }
    }
    if (!(verdict ?? equalFields(left, right, site${i}, ${rest}))) return false;
  }`;

/** The body of a function that returns the `Shortcut` for `layout`. */
export function routinesSource(layout: Layout, hasContext?: boolean): string {
  const { fields, guard, lateGuard = () => '', pairGuard = guard('b') } = layout;
  const rest = hasContext ? 'walk, depth, context' : 'walk, depth';
  const eachField = (step: typeof hashStep): string =>
    fields.map((field, i) => step(field, i, rest)).join('');
  return `
    'use strict';
    ${eachField(declareField)}
    return {
      hash(value, ${rest}) {
        ${guard('value')}
        ${lateGuard('value')}
        walk.work += ${fields.length};
        let part, word, hash = seed;
        ${eachField(hashStep)}
        return hash;
      },
      equal(a, b, ${rest}) {
        ${guard('a')}
        ${pairGuard}
        walk.work += ${fields.length};
        let left, right;
        ${eachField(equalStep)}
        ${lateGuard('a')}
        ${lateGuard('b')}
        return true;
      },
    };`;
}
