// A message must not read or print what `byValueWith` leaves out, which may be a password.
import { isObject } from '../../protocol/base/objects';
import { View } from '../../protocol/kinds/kind';
import type { Parts } from '../../protocol/kinds/parts';
import { ViewParts } from '../by-value-with/view-parts';

/** As deep as `preview` reads, and more parts than it prints. */
const LEVELS = 2;
const MAX_PARTS = 11;

/** What to print for `value`. For a view, that is a copy of its top with only the parts that count. */
export function shown(value: unknown, levels: number = LEVELS): unknown {
  if (!(value instanceof View)) return value;
  if (levels === 0) return value.source;
  const parts = value.kind.partsOf(value);
  const { labels, length } = parts;
  if (!labels && !Array.isArray(value.source)) return value.source;
  const items = Array.from({ length: Math.min(length, MAX_PARTS) }, (_, i) =>
    shown(parts.at(i), levels - 1),
  );
  return labels
    ? Object.fromEntries(items.map((item, i) => [labels[i], item]))
    : Object.assign(Array(length), items);
}

/** What to print for `key`, a member or a map's key, which stands as `part` among `parts`. */
export function shownKey(key: unknown, part: unknown, parts: Parts): unknown {
  return parts instanceof ViewParts && isObject(key) ? shown(part) : key;
}
