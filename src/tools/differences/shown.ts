// A message must not read or print what `byValueWith` leaves out, which may be a password.
import { definitionOf } from '../../equalizer/definition';
import { orNote, type Print } from '../../equalizer/printers';
import { isObject } from '../../protocol/base/objects';
import { View } from '../../protocol/kinds/kind';
import type { Parts } from '../../protocol/kinds/parts';
import { ViewParts } from '../by-value-with/view-parts';
import { preview, printCut } from '../preview';

/** As deep as `preview` reads, and more parts than it prints. */
const LEVELS = 2;
const MAX_PARTS = 11;

function countedParts(value: unknown, levels: number): unknown {
  if (!(value instanceof View)) return value;
  const isArray = Array.isArray(value.source);
  // Below the top, `preview` looks only into arrays.
  if (levels === 0 || (levels < LEVELS && !isArray)) return value.source;
  const parts = value.kind.partsOf(value);
  const { labels, length } = parts;
  if (!labels && !isArray) return value.source;
  const items = Array.from({ length: Math.min(length, MAX_PARTS) }, (_, i) =>
    orNote(() => countedParts(parts.at(i), levels - 1)),
  );
  return labels
    ? Object.fromEntries(items.map((item, i) => [labels[i], item]))
    : Object.assign(Array(length), items);
}

/**
 * What to print for `value`. For a view, that is a copy of its top with only the parts that count. The
 * comparison may not have read those, so one that throws is printed as a note.
 */
export function shown(value: unknown): unknown {
  return orNote(() => countedParts(value, LEVELS));
}

/** In V8 a slice keeps the whole of its string alive. */
const copied = (text: string): string => text.split('').join('');

function remembered(texts: Map<object, string>, value: object, print: () => string): string {
  if (!texts.has(value)) texts.set(value, print());
  return texts.get(value)!;
}

/** Prints the part that `read` gives. */
export type Printer = (read: () => unknown) => string;

/** Many places may hold one object that is costly to print. It may not change during the call. */
export function newPrinter(): Printer {
  const texts = new Map<object, string>();
  const innerTexts = new Map<object, string>();
  // One level down, `preview` reads all the attributes of an equalizer object, and little of any other.
  const print: Print = (value, levels) =>
    levels === 1 && isObject(value) && definitionOf(value)
      ? remembered(innerTexts, value, () => copied(printCut(value, levels)))
      : printCut(value, levels, print);
  return (read) => {
    const part = orNote(read);
    return isObject(part)
      ? remembered(texts, part, () => preview(shown(part), print))
      : preview(part);
  };
}

/** `key` is a member or a map's key, and stands as `part` among `parts`. Gives its view, if it has one. */
export function seenKey(key: unknown, part: unknown, parts: Parts): unknown {
  if (parts instanceof ViewParts) return part;
  // A collection of ours under `byValueWith` wraps the view of each key in another.
  return part instanceof View ? part.kind.partsOf(part).at(0) : key;
}

export function shownKey(key: unknown, part: unknown, parts: Parts): unknown {
  return shown(seenKey(key, part, parts));
}
