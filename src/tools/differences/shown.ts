// A message must not read or print what `byValueWith` leaves out, which may be a password.
import { View } from '../../protocol/kinds/kind';
import type { Parts } from '../../protocol/kinds/parts';
import { ViewParts } from '../by-value-with/view-parts';

/** As deep as `preview` reads, and more parts than it prints. */
const LEVELS = 2;
const MAX_PARTS = 11;

/** What to print for `value`. For a view, that is a copy of its top with only the parts that count. */
export function shown(value: unknown, levels: number = LEVELS): unknown {
  if (!(value instanceof View)) return value;
  const isArray = Array.isArray(value.source);
  // Below the top, `preview` looks only into arrays.
  if (levels === 0 || (levels < LEVELS && !isArray)) return value.source;
  const parts = value.kind.partsOf(value);
  const { labels, length } = parts;
  if (!labels && !isArray) return value.source;
  const items = Array.from({ length: Math.min(length, MAX_PARTS) }, (_, i) =>
    shown(parts.at(i), levels - 1),
  );
  return labels
    ? Object.fromEntries(items.map((item, i) => [labels[i], item]))
    : Object.assign(Array(length), items);
}

/** What to print for `key`, a member or a map's key, which stands as `part` among `parts`. */
export function shownKey(key: unknown, part: unknown, parts: Parts): unknown {
  if (parts instanceof ViewParts) return shown(part);
  // A collection of ours under `byValueWith` wraps the view of each key in another.
  return part instanceof View ? shown(part.kind.partsOf(part).at(0)) : key;
}
