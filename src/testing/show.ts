import { stringify } from 'fast-check';
import { isObject, isPlainObject, typeName } from '../protocol/base/objects';
import { appearance, escapeAll } from '../tools/preview';
import { Thrown } from './judge';

const MAX_LENGTH = 500;

function text(value: unknown): string {
  const printed = stringify(value);
  if (!isObject(value) || isPlainObject(value) || Array.isArray(value)) return printed;
  const name = typeName(value);
  if (printed.startsWith('[object ') && 'toJSON' in value)
    return `${name} ${stringify((value.toJSON as () => unknown)())}`;
  return printed.includes(name) ? printed : `${name} ${printed}`;
}

/** Never throws: a broken printer must not hide a broken law. */
export function show(value: unknown): string {
  try {
    const printed = text(value);
    return printed.length > MAX_LENGTH ? `${printed.slice(0, MAX_LENGTH)}...` : printed;
  } catch {
    return '(a value that throws when printed)';
  }
}

/** A quoted string, or else a word or a space of what a class's own `toString()` gave. */
const STRING = /"(?:[^"\\]|\\.)*"|[^\p{Zs}"]+|\p{Zs}/gu;

/** Escapes each string in `texts` that looks the same as another, and is not. An odd space outside quotes always does. */
export function escapeLookAlikes(texts: readonly string[]): string[] {
  const strings = new Set(texts.flatMap((text) => text.match(STRING) ?? []));
  const looks = Array.from(strings, appearance);
  const hasTwin = (look: string): boolean => looks.indexOf(look) !== looks.lastIndexOf(look);
  return texts.map((text) =>
    text.replace(STRING, (one) => (hasTwin(appearance(one)) ? escapeAll(one) : one)),
  );
}

/** Ends a sentence about what a call did. */
export function outcome(answer: unknown): string {
  if (!(answer instanceof Thrown)) return `gave ${show(answer)}`;
  try {
    return `threw (${String(answer.error)})`;
  } catch {
    return 'threw';
  }
}
