import { Cursor } from './cursor';
import type { Table } from './table';

type Read<K, V, T> = (table: Table<K, V>, position: number) => T;

class EqIterator<K, V, T> {
  #table: Table<K, V> | undefined;
  #cursor: Cursor | undefined;
  readonly #read: Read<K, V, T>;

  constructor(table: Table<K, V>, read: Read<K, V, T>) {
    this.#table = table;
    this.#cursor = new Cursor(table);
    this.#read = read;
  }

  next(): IteratorResult<T, undefined> {
    const position = this.#cursor?.advance() ?? -1;
    const done = position < 0;
    // A finished iterator stays finished, and lets the table go.
    if (done) this.#table = this.#cursor = undefined;
    // One literal for both outcomes lets the engine skip allocating it.
    return { value: done ? undefined : this.#read(this.#table!, position), done } as IteratorResult<
      T,
      undefined
    >;
  }
}

// The prototype of native iterators gives `Symbol.iterator`, and the helpers where they exist.
Object.setPrototypeOf(
  EqIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
);
Object.defineProperty(EqIterator.prototype, Symbol.toStringTag, {
  value: 'EqIterator',
  configurable: true,
});

export function iterate<K, V, T>(
  table: Table<K, V>,
  read: Read<K, V, T>,
): MapIterator<T> & SetIterator<T> {
  return new EqIterator(table, read) as unknown as MapIterator<T> & SetIterator<T>;
}

export function readKey<K>(table: Table<K, unknown>, position: number): K {
  return table.keyAt(position);
}
