import { Batch } from './batch';
import { eachPosition } from './cursor';
import { Table } from './table';

export function staleKeysOf<K>(table: Table<K, unknown>): K[] {
  const stale: K[] = [];
  const batch = new Batch(table.matcher, table.keys);
  eachPosition(table, (position) => {
    const key = table.keyAt(position);
    if (table.hashAt(position) !== batch.hash(key)) stale.push(key);
  });
  return stale;
}

/** All user code runs before anything changes, so a throw leaves the table as it was. */
export function rehashTable<K, V>(table: Table<K, V>): void {
  const version = table.version;
  const firstPositions = new Table<K, number>(table.matcher, true);
  const batch = new Batch(table.matcher, table.keys);
  const hashes: number[] = [];
  const mergedInto = new Map<number, number>();

  eachPosition(table, (position) => {
    const key = table.keyAt(position);
    const hash = (hashes[position] = batch.hash(key));
    const found = firstPositions.find(key, hash, batch);
    if (table.version !== version) {
      throw new TypeError(
        'The collection changed during rehash(). Change it outside hashCode() and eql().',
      );
    }
    if (found >= 0) mergedInto.set(position, firstPositions.valueAt(found));
    else firstPositions.setValueAt(firstPositions.append(key, hash), position);
  });

  if (table.values) {
    for (const [position, first] of mergedInto) table.setValueAt(first, table.valueAt(position));
  }
  table.reindex(hashes, Array.from(mergedInto.keys()));
}
