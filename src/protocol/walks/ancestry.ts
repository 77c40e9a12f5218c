import { Parts } from '../kinds/parts';
import { Holdings, storedAs } from './holdings';
import { SHALLOW_DEPTH } from './limits';

const BLANK: readonly undefined[] = Array.from({ length: SHALLOW_DEPTH + 1 });

/**
 * The objects that a walk is inside, from the top down. It tells whether the walk's value holds an
 * object by checking the links between them, so it opens nothing that the walk has not.
 *
 * Only the top is trusted. Each other link is looked up in its owner, so an entry that is out of date
 * can lead to a wrong no, and never to a wrong yes.
 */
export class Ancestry {
  /** How many tracked objects are open. Whoever calls `enter` restores this, by a bare assignment. */
  open = 0;
  /** The depth of the outermost of them. Above it are the objects that a bare recursion is inside. */
  private base = 0;
  private readonly objects: (object | undefined)[] = BLANK.slice();
  /** At each level, the last object whose link was checked. */
  private checked: (object | undefined)[] | undefined = undefined;
  private holdings: Holdings | undefined;
  /** For a walk that hashes the members of sets for a comparison: the two sides of that. */
  private readonly outer: readonly Ancestry[] | undefined;

  constructor(holdings?: Holdings, outer?: readonly Ancestry[]) {
    this.holdings = holdings;
    this.outer = outer;
  }

  /** For a bare recursion, which is about to open `value`. */
  note(value: object, depth: number): void {
    this.objects[depth] = value;
  }

  /** Lets go of what a bare recursion noted. */
  clear(): void {
    const { objects } = this;
    for (let level = 0; objects[level] !== undefined; level++) objects[level] = undefined;
  }

  /** Comes before `enter` and `holds`, for the parts at `depth`. */
  moveTo(depth: number): void {
    if (this.open === 0) this.base = depth;
  }

  enter(value: object): void {
    this.objects[this.base + this.open++] = value;
  }

  /** Whether `part`, which the innermost object led to, is held. May err towards no. */
  holds(part: object): boolean {
    const holdings = (this.holdings ??= new Holdings());
    if (holdings.has(part)) return true;
    const { objects } = this;
    const checked = (this.checked ??= []);
    const end = this.base + this.open;
    let level = end;
    while (level > 0 && checked[level - 1] !== objects[level - 1]) level--;
    for (; level < end; level++)
      this.checkLink((checked[level] = objects[level]!), level, holdings);
    this.checkLink(part, end, holdings);
    return holdings.has(part);
  }

  private checkLink(part: object, level: number, holdings: Holdings): void {
    const { objects, outer } = this;
    // A grouping, such as a map entry, is made for the walk. What is in it is stored by its owner.
    const top = outer ? 0 : 1;
    if (level >= top && part instanceof Parts) return;
    while (level > top && objects[level - 1] instanceof Parts) level--;
    if (level > 0) return holdings.follow(objects[level - 1]!, part);
    const stored = storedAs(part);
    if (!outer || outer.some((side) => side.holds(stored))) holdings.add(stored);
  }
}
