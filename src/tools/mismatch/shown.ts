// A message must not read or print what `byValueWith` leaves out, which may be a password.
import { orNote } from '../../equalizer/printers';
import { View } from '../../protocol/kinds/kind';
import type { Parts } from '../../protocol/kinds/parts';
import { ViewParts } from '../by-value-with/view-parts';
import { type ByIndex, entryItems, isMap, partReader } from './part-readers';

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
  return labels ? Object.fromEntries(items.map((item, i) => [labels[i], item])) : items;
}

/**
 * What to print for `value`. For a view, that is a copy of its top with only the parts that count. The
 * comparison may not have read those, so one that throws is printed as a note.
 */
export function shown(value: unknown): unknown {
  return orNote(() => countedParts(value, LEVELS));
}

/** Reads the members, or a map's keys, as the options leave them. `ownAt` gives the caller's own. */
export function seenKeys(parts: Parts, ownAt: ByIndex): ByIndex {
  const partAt = isMap(parts) ? entryItems(parts, 0) : partReader(parts);
  if (parts instanceof ViewParts) return partAt;
  return (index) => {
    const part = partAt(index);
    // A collection of ours under `byValueWith` wraps the view of each key in another.
    return part instanceof View ? part.kind.partsOf(part).at(0) : ownAt(index);
  };
}
