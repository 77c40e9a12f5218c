import { definitionOf } from '../equalizer/definition';
import { show } from '../equalizer/printers';
import { type Fields, isObject, typeName } from '../protocol/base/objects';
import { kindOf } from '../protocol/kinds/classify';
import { View } from '../protocol/kinds/kind';
import { recordKind } from '../protocol/kinds/record';

const MAX_LENGTH = 80;
const MAX_KEYS = 8;

function describe(value: unknown): string {
  if (value instanceof View) return describe(value.source);
  if (!isObject(value) || definitionOf(value)) return show(value, 2);
  const kind = kindOf(value);
  if (kind === recordKind) {
    const keys = Object.keys(value);
    const fields = keys
      .slice(0, MAX_KEYS)
      .map((key) => `${key}: ${show((value as Fields)[key], 1)}`);
    return keys.length > 0
      ? `{ ${fields.join(', ')}${keys.length > MAX_KEYS ? ', ...' : ''} }`
      : '{}';
  }
  const state = kind.sort === 'leaf' && kind.stateOf(value);
  return typeof state === 'string' ? `${typeName(value)} ${show(state, 0)}` : show(value, 2);
}

/** A short text for a value in a message. It opens no object that keeps its attributes to itself. */
export function preview(value: unknown): string {
  try {
    const text = describe(value);
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
  } catch {
    return `[${typeName(value)}]`;
  }
}
