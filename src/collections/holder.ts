import type { Table } from './table';

// A collection keeps its table in an ordinary property. A Proxy forwards it, and a deep comparer
// sees it, even one that skips symbols.
export const SET_TABLE = 'eqSetTable';
export const MAP_TABLE = 'eqMapTable';

export type TableKey = typeof SET_TABLE | typeof MAP_TABLE;

export type Holder = Partial<Record<TableKey, Table<unknown, unknown>>>;
