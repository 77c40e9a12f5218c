// Reads the keys and the values of `Parts`, both as they are compared and as the caller has them.
import { tableKeys } from '../../collections/contents';
import { type Holder, MAP_TABLE, SET_TABLE } from '../../collections/holder';
import { kindOf } from '../../protocol/kinds/classify';
import type { Composite } from '../../protocol/kinds/kind';
import type { Parts } from '../../protocol/kinds/parts';
import { ENTRIES } from '../by-value-with/forms';
import { ViewParts } from '../by-value-with/view-parts';

export type ByIndex = (index: number) => unknown;

export const indexesOf = ({ length }: Parts): number[] => Array.from({ length }, (_, i) => i);

export function originalsOf(parts: Parts): Parts {
  return parts instanceof ViewParts ? parts.originals : parts;
}

export function keyAt({ labels }: Parts, index: number): PropertyKey {
  return labels?.[index] ?? index;
}

export function partReader(parts: Parts): ByIndex {
  return (index) => parts.at(index);
}

/** Reads the keys (0) or the values (1) of a map's entries. */
export function entryItems(entries: Parts, slot: 0 | 1): ByIndex {
  return (index) => (entries.at(index) as Parts).at(slot);
}

export function isMap({ form }: Parts): boolean {
  return form.keyed === true || form === ENTRIES;
}

/** A collection's parts stand for its keys, and under another equivalence are not the keys. */
export function storedKeys(owner: Holder, parts: Parts): ByIndex {
  const table = owner[SET_TABLE] ?? owner[MAP_TABLE];
  const keys = table && (kindOf(owner) as Composite).methods && tableKeys(table);
  if (keys) return (i) => keys[i];
  const originals = originalsOf(parts);
  return isMap(parts) ? entryItems(originals, 0) : partReader(originals);
}
