import { definitionOf } from '../equalizer/definition';
import { type Print, printValue } from '../equalizer/printers';
import { type Fields, isObject, typeName } from '../protocol/base/objects';
import { dateKind } from '../protocol/kinds/builtins';
import { kindOf } from '../protocol/kinds/classify';
import type { Kind } from '../protocol/kinds/kind';
import { recordKind } from '../protocol/kinds/record';
import { shown } from './mismatch/shown';

const MAX_LENGTH = 80;
const MAX_KEYS = 8;

/** A long string costs no more than what is shown of it. `printPart` is for the values inside an object. */
export function printCut(value: unknown, levels: number, printPart: Print = printCut): string {
  const cut = typeof value === 'string' ? value.slice(0, MAX_LENGTH) : value;
  return printValue(cut, levels, printPart).slice(0, MAX_LENGTH + 1);
}

function describe(value: unknown, print: Print): string {
  if (!isObject(value) || definitionOf(value)) return print(value, 2);
  const kind = kindOf(value);
  if (kind === recordKind) {
    const keys = Object.keys(value);
    const fields = keys
      .slice(0, MAX_KEYS)
      .map((key) => `${key}: ${print((value as Fields)[key], 1)}`);
    return keys.length > 0
      ? `{ ${fields.join(', ')}${keys.length > MAX_KEYS ? ', ...' : ''} }`
      : '{}';
  }
  const state = stateOf(value, kind);
  return typeof state === 'string' ? afterType(value, print(state, 0)) : print(value, 2);
}

/** How a value that is all text is shown, as in `URL 'https://example.com/'`. */
export function afterType(value: unknown, printed: string): string {
  return isObject(value) ? `${typeName(value)} ${printed}` : printed;
}

/** The state of a leaf, or else the value. A proxy of a date passes for one, but has no state to give. */
export function stateOf(value: object, kind: Kind = kindOf(value)): unknown {
  return kind.sort === 'leaf' && kind !== dateKind ? kind.stateOf(value) : value;
}

/** A string itself, or the whole state of a value such as a URL. */
export function textOf(value: unknown): string | undefined {
  try {
    const state = isObject(value) ? stateOf(value) : value;
    return typeof state === 'string' ? state : undefined;
  } catch {
    return undefined; // An object with half a protocol has no kind.
  }
}

/** Spaces other than the plain one, and characters that have no glyph. */
const INVISIBLE = /(?![\0-~])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** What is left of a text to the eye, however its letters are encoded. */
export function appearance(text: string): string {
  return text.normalize('NFKC').replace(INVISIBLE, '');
}

export function escapeAll(text: string): string {
  return text.replace(
    /[^\0-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * A short text for a value in a message. It opens no object that keeps its attributes to itself, and of a view
 * it prints only the parts that count.
 */
export function preview(valueOrView: unknown, print: Print = printCut): string {
  const value = shown(valueOrView);
  try {
    const text = describe(value, print);
    const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
    return short.replace(INVISIBLE, escapeAll);
  } catch {
    return `[${typeName(value)}]`;
  }
}
