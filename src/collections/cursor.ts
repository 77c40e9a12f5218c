import type { Numbering } from './numbering';
import { DELETED, type Table } from './table';

/** Visits a table's entries in order, and stays right while the table changes. */
export class Cursor {
  readonly #table: Table<unknown, unknown>;
  #numbering: Numbering;
  #next: number;

  constructor(table: Table<unknown, unknown>) {
    this.#table = table;
    this.#numbering = table.numbering;
    this.#next = table.first;
  }

  /** The position of the next entry, or -1. It is good until the table next changes. */
  advance(): number {
    const { keys, numbering, first } = this.#table;
    let position = this.#next;
    if (numbering !== this.#numbering) {
      position = numbering.positionOf(this.#numbering.serialAt(position));
      this.#numbering = numbering;
    }
    if (position < first) position = first;
    while (position < keys.length && keys[position] === DELETED) position++;
    const found = position < keys.length;
    this.#next = found ? position + 1 : position;
    return found ? position : -1;
  }
}

export function eachPosition(
  table: Table<unknown, unknown>,
  visit: (position: number) => void,
): void {
  const cursor = new Cursor(table);
  for (let position; (position = cursor.advance()) >= 0;) visit(position);
}
