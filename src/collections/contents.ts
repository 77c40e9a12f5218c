// These read only a table's public arrays, so they work on the copies that test runners print.
import { DELETED, type Table } from './table';

export function keysOf<K>({ keys }: Table<K, unknown>): K[] {
  return keys.filter((key): key is K => key !== DELETED);
}

export function entriesOf<K, V>({ keys, values }: Table<K, V>): [K, V][] {
  const entries: [K, V][] = [];
  keys.forEach((key, position) => {
    if (key !== DELETED) entries.push([key, (values ? values[position] : key) as V]);
  });
  return entries;
}
