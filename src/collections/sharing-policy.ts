import { SMALL_WORK } from '../protocol/walks/limits';

/** Work with the memory that saves nothing costs up to this many times as much credit. */
const MAX_PRICE = 32;
/** So that a short batch reads every key afresh. */
const OPENING_CREDIT = -4 * SMALL_WORK;

/**
 * When a batch reads a key with its memory, and when afresh.
 *
 * Remembering is slower than reading afresh, and only trying shows whether keys share anything. So a
 * costly key that is read afresh earns its work as credit, and a try that saves nothing spends it at a
 * price. Keys that share nothing then do about one part in 32 of their work with the memory. Keys that
 * do share are read afresh for at most 32 times the work done with it, which is linear.
 */
export class SharingPolicy {
  #credit = OPENING_CREDIT;
  /** The work of the last costly key that was read afresh. */
  #freshWork = 0;
  /** The work of a try that saved nothing. Another follows at once, and both are charged unless that profits. */
  #unpaid = 0;
  /** Low after a try that saved work, as keys that share in groups miss once for each group. */
  #price = MAX_PRICE / 2;

  get isDue(): boolean {
    return this.#credit > 0;
  }

  /** Takes the work of a costly key that was read afresh. */
  earn(work: number): void {
    this.#credit += this.#freshWork = work;
  }

  /** Takes the work of a key that was read with the memory. */
  spend(work: number, hasRecalled: boolean): void {
    const hasSaved = hasRecalled && work * 2 < this.#freshWork;
    const isSecondMiss = !hasSaved && this.#unpaid > 0;
    if (isSecondMiss) this.#credit -= this.#price * (this.#unpaid + work);
    this.#price = hasSaved ? 1 : Math.min(this.#price + 1, MAX_PRICE);
    this.#unpaid = hasSaved || isSecondMiss ? 0 : work;
  }
}
