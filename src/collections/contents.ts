// These read only a table's public fields, so they work on the copies that test runners print.
import { DELETED, type Table } from './table';

export function tableKeys<K>({ keys, end }: Table<K, unknown>): K[] {
  return keys.filter((key, position): key is K => key !== DELETED && position < end);
}

export function tableEntries<K, V>({ keys, values, end }: Table<K, V>): [K, V][] {
  const entries: [K, V][] = [];
  for (let position = 0; position < end; position++) {
    const key = keys[position];
    if (key !== DELETED) entries.push([key, (values ? values[position] : key) as V]);
  }
  return entries;
}
