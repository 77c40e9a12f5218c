import { detached } from '../protocol/engine';
import { MEMO_WORK, SMALL_WORK } from '../protocol/walks/limits';
import type { Walk } from '../protocol/walks/walk';

/** Work on a shared walk that saves nothing costs this many times as much credit. */
const PRICE = 32;
/** So that a short batch makes no shared walk. */
const OPENING_CREDIT = -4 * SMALL_WORK;

/**
 * A walk that serves many keys and remembers their parts, and the rule for when to use it.
 *
 * Remembering is slower than reading afresh, and only trying shows whether keys share anything. So a
 * costly key that is read afresh earns its work as credit, and a try that saves nothing spends it at
 * `PRICE`. Keys that share nothing then do about one part in 32 of their work here. Keys that do share
 * are read afresh for at most 32 times the work done here, which is linear.
 */
export class SharedWalk<W extends Walk> {
  readonly #Walk: new () => W;
  #walk: W | undefined;
  #credit = OPENING_CREDIT;
  /** The work of the last costly key that was read afresh. */
  #freshWork = 0;
  /** The work of the last try. It is charged only if the next try does not profit by it. */
  #unpaid = 0;

  constructor(Walk: new () => W) {
    this.#Walk = Walk;
  }

  get isDue(): boolean {
    return this.#credit > 0;
  }

  /** Takes the work of a key that was read afresh. */
  earn(work: number): void {
    if (work > MEMO_WORK) this.#credit += this.#freshWork = work;
  }

  use<T>(read: (walk: W) => T): T {
    const walk = (this.#walk ??= new this.#Walk());
    const { work, recalls } = walk;
    walk.leaveSmall();
    const result = detached(read, walk);
    const spent = walk.work - work;
    const hasSaved = walk.recalls > recalls && spent * 2 < this.#freshWork;
    if (!hasSaved) this.#credit -= PRICE * this.#unpaid;
    this.#unpaid = hasSaved ? 0 : spent;
    return result;
  }

  forget(): undefined {
    return (this.#walk = undefined);
  }
}
