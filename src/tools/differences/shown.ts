// A message must not read or print what `byValueWith` leaves out, which may be a password.
import { orNote } from '../../equalizer/printers';
import { isObject } from '../../protocol/base/objects';
import { View } from '../../protocol/kinds/kind';
import type { Parts } from '../../protocol/kinds/parts';
import { ViewParts } from '../by-value-with/view-parts';
import { preview } from '../preview';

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

/** Prints the part that `read` gives. */
export type Printer = (read: () => unknown) => string;

export function newPrinter(): Printer {
  /** Many places may hold one wide object. It may not change during the call. */
  const texts = new Map<object, string>();
  return (read) => {
    const part = orNote(read);
    if (!isObject(part)) return preview(part);
    if (!texts.has(part)) texts.set(part, preview(shown(part)));
    return texts.get(part)!;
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
