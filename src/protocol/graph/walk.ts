import { meter } from '../base/meter';
import { attempt, MAX_PARTS } from '../direct/budget';
import type { Kind } from '../kinds/kind';
import type { Parts } from '../kinds/parts';
import { checkDepth, HEAVY, MAX_DEPTH, WEIGHING_DEPTH } from './limits';

function makesUpObjects(owner: object, key: PropertyKey): boolean {
  const getter = Object.getOwnPropertyDescriptor(owner, key)?.get;
  return getter !== undefined && !Object.is(getter.call(owner), getter.call(owner));
}

/** What the two walks share: they count their work, and leave what they can to the direct path. */
export class Walk {
  /** Parts read so far. */
  protected work = 0;
  /** Objects that are open along the current path. */
  protected depth = 0;
  /** Parts read by attempts that gave up. */
  #wasted: number;

  /** Most walks begin because the direct path gave up. One that is `untried` starts with it. */
  constructor(untried = false) {
    this.#wasted = untried ? 0 : 1;
  }

  /** Makes a walk that has remembered nothing as good as a new, untried one. */
  protected rewind(): this {
    this.work = this.#wasted = 0;
    return this;
  }

  /** Counts an object that the walk is about to enter. */
  protected descend({ form, source, labels }: Parts): void {
    const heavy = this.depth > WEIGHING_DEPTH && labels?.some((key) => makesUpObjects(source, key));
    checkDepth(this.depth, MAX_DEPTH);
    this.depth += heavy ? HEAVY : form.inner ? 0 : 1;
  }

  /** Failed attempts are held to a multiple of the useful work, which keeps the walk linear. */
  protected tryDirect<T>(
    routine: (a: object, b: never, depth: number) => T,
    a: object,
    b?: object,
  ): T | undefined {
    if (this.#wasted > 2 * this.work++) return undefined;
    const result = attempt(routine, a, b);
    if (result === undefined) this.#wasted += Math.min(meter.spent, MAX_PARTS) + 1;
    else this.work += meter.spent;
    return result;
  }

  /** Runs the routine of a kind that has no parts. */
  protected readWhole<T>(routine: Kind['hash' | 'equal'], a: object, b?: object): T {
    const { spent } = meter;
    const result = (routine as (a: object, b?: object) => T)(a, b);
    this.work += meter.spent - spent;
    return result;
  }
}
