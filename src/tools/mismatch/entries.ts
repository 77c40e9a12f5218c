// Reads the entries of a map for both tools.
import type { Parts } from '../../protocol/kinds/parts';
import type { Lead } from './lead';
import { type ByIndex, entryItems, originalsOf, storedKeys } from './part-readers';
import { seenKeys } from './shown';

export interface Entries {
  /** As they are compared. */
  readonly keyAt: ByIndex;
  readonly valueAt: ByIndex;
  /** As the caller has them. */
  readonly ownKeyAt: ByIndex;
  readonly ownValueAt: ByIndex;
  /** As a message may print it. */
  readonly seenKeyAt: ByIndex;
}

export function entriesOf(owner: object, parts: Parts): Entries {
  const ownKeyAt = storedKeys(owner, parts);
  return {
    keyAt: entryItems(parts, 0),
    valueAt: entryItems(parts, 1),
    ownKeyAt,
    ownValueAt: entryItems(originalsOf(parts), 1),
    seenKeyAt: seenKeys(parts, ownKeyAt),
  };
}

/** For the values of two entries whose keys are equal. */
export function entryLead(left: Entries, i: number, right: Entries, j: number): Lead {
  return {
    a: left.valueAt(i),
    b: right.valueAt(j),
    originals: [left.ownValueAt(i), right.ownValueAt(j)],
    step: [left.ownKeyAt(i)],
  };
}
