import type { Numbering } from './numbering';
import type { Table } from './table';

/** Visits a table's entries in order, and stays right while the table changes. */
export class Cursor {
  readonly #table: Table<unknown, unknown>;
  #numbering: Numbering;
  #next = 0;

  constructor(table: Table<unknown, unknown>) {
    this.#table = table;
    this.#numbering = table.numbering;
  }

  /** The position of the next entry, or -1. It is good until the table next changes. */
  advance(): number {
    const table = this.#table;
    if (table.numbering !== this.#numbering) {
      this.#next = table.numbering.positionOf(this.#numbering.serialAt(this.#next));
      this.#numbering = table.numbering;
    }
    const position = table.seek(this.#next);
    const found = position < table.end;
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
