/**
 * Gives each entry a serial number that compaction does not change, so that an iterator can find
 * its place again. Neither the table nor a numbering refers to iterators or to other numberings:
 * an abandoned iterator holds on to one numbering and nothing more.
 */
export class Numbering {
  /** The serials of the entries that survived the last compaction. */
  readonly #survivors: readonly number[];
  /** The serial of the first entry added since. */
  readonly #next: number;

  constructor(survivors: readonly number[], next: number) {
    this.#survivors = survivors;
    this.#next = next;
  }

  serialAt(position: number): number {
    const count = this.#survivors.length;
    return position < count ? this.#survivors[position] : this.#next + position - count;
  }

  /** Where to resume at a serial taken from an earlier numbering. */
  positionOf(serial: number): number {
    let low = 0;
    let high = this.#survivors.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#survivors[middle] < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
