import { tableEntries } from '../collections/contents';
import { EqMap } from '../collections/eq-map';
import { type Holder, MAP_TABLE } from '../collections/holder';

/** The pairs that are being compared. A value may lead back to its map, and a runner would not notice. */
const open: [Holder, Holder][] = [];

/** Pairs off the keys of two `EqMap`s by their equivalence, and asks `equalValues` about each pair. */
export function equalMaps(
  a: Holder,
  b: Holder,
  equalValues: (left: unknown, right: unknown) => boolean,
): boolean {
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const [mine, theirs] = [a[MAP_TABLE]!, b[MAP_TABLE]!];
  if (mine.size !== theirs.size) return false;
  // Hashed anew, as a key may have changed.
  const unpaired = new EqMap(tableEntries(theirs), theirs.matcher.equivalence);
  open.push([a, b]);
  try {
    return tableEntries(mine).every(([key, value]) => {
      const other = unpaired.get(key);
      return unpaired.delete(key) && equalValues(value, other);
    });
  } finally {
    open.pop();
  }
}
