import { isObject } from '../base/objects';
import { kindOf } from '../kinds/classify';
import { sourceOf } from '../kinds/kind';
import type { Parts } from '../kinds/parts';
import { SMALL_WORK } from './limits';

/** A wide object is searched in steps, as its first few parts often settle the question. */
const PARTS_A_STEP = 64;

/** The parts of a wide object from `index` on. */
class Rest {
  readonly parts: Parts;
  readonly index: number;

  constructor(parts: Parts, index: number) {
    this.parts = parts;
    this.index = index;
  }
}

/**
 * The objects that some values hold: the values themselves, and all that they reach without running
 * the caller's code. These may not change while the values are read. Any other object that a walk
 * meets was handed to it by a method, a reader or a getter, which may fill it anew each time.
 *
 * The search goes only as far as each question needs, and keeps one entry for each object it finds.
 */
export class Holdings {
  readonly #held = new Set<object>();
  /** Breadth first from the latest values. */
  #queue: unknown[] = [];
  #next = 0;
  /** What is left from earlier values. */
  readonly #backlog: unknown[] = [];
  #cost = 0;

  get size(): number {
    return this.#held.size;
  }

  /** Takes the array over. */
  add(values: unknown[]): this {
    while (this.#queue.length > this.#next) this.#backlog.push(this.#queue.pop());
    this.#queue = values;
    this.#next = 0;
    return this;
  }

  /** May err towards no: the search never costs much more than `work`, which the walks have done. */
  has(value: object, work: number): boolean {
    const source = sourceOf(value);
    while (!this.#held.has(source)) {
      const isQueued = this.#next < this.#queue.length;
      if (!isQueued && this.#backlog.length === 0) return false;
      if (this.#cost > 2 * work + SMALL_WORK) return false;
      this.#cost++;
      try {
        this.#search(isQueued ? this.#queue[this.#next++] : this.#backlog.pop());
      } catch {
        // A part that no walk reads, such as an ignored one, need not be readable.
      }
    }
    return true;
  }

  #search(item: unknown): void {
    if (item instanceof Rest) return this.#searchParts(item.parts, item.index);
    if (!isObject(item)) return;
    const value = sourceOf(item);
    this.#held.add(value);
    const kind = kindOf(value);
    if (kind.sort === 'composite') this.#searchParts(kind.partsOf(value), 0);
  }

  #searchParts(parts: Parts, start: number): void {
    const end = Math.min(parts.length, start + PARTS_A_STEP);
    this.#cost += end - start;
    for (let i = start; i < end; i++) {
      const part = parts.isStored(i) && parts.at(i);
      if (!isObject(part) || this.#held.has(sourceOf(part))) continue;
      this.#held.add(sourceOf(part));
      this.#queue.push(part);
    }
    if (end < parts.length) this.#queue.push(new Rest(parts, end));
  }
}
