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
 *
 * Say that a walk hashes `order.lines[0].price`, and starts to track objects at the line.
 *
 * 1. `note(order, 0)` and `note(lines, 1)`: the bare recursion is about to open them.
 * 2. `moveTo(2)`, then `enter(line)`: the first tracked object goes below those two. `open` is now 1.
 * 3. `moveTo(3)` does nothing, as an object is open. `enter(price)` comes before its `hashCode()`, and the walk
 *    sets `open` back to 1 afterwards.
 * 4. `holds(price)` checks that `order` stores `lines`, `lines` the line, and the line `price`.
 * 5. The walk sets `open` back to 0, as it leaves the line.
 */
export class Ancestry {
  /** How many tracked objects are open. Whoever calls `enter` restores this, by a bare assignment. */
  open = 0;
  /** The depth of the outermost of them. Above it are the objects that a bare recursion is inside. */
  #base = 0;
  readonly #objects: (object | undefined)[] = BLANK.slice();
  /** At each level, the last object whose link was checked. */
  #checked: (object | undefined)[] | undefined;
  /** At each of the top levels, the last object whose parts were all added. */
  #listed: (object | undefined)[] | undefined;
  #holdings: Holdings | undefined;
  /** For a walk that hashes the members of sets for a comparison: the two sides of that. */
  readonly #outer: readonly Ancestry[] | undefined;

  constructor(holdings?: Holdings, outer?: readonly Ancestry[]) {
    this.#holdings = holdings;
    this.#outer = outer;
  }

  /** For a bare recursion, which is about to open `value`. In templates. */
  note(value: object, depth: number): void {
    this.#objects[depth] = value;
  }

  /** Lets go of what a bare recursion noted. */
  clear(): void {
    const objects = this.#objects;
    for (let level = 0; objects[level] !== undefined; level++) objects[level] = undefined;
  }

  /** Comes before `enter` and `holds`, for the parts at `depth`. */
  moveTo(depth: number): void {
    if (this.open === 0) this.#base = depth;
  }

  enter(value: object): void {
    this.#objects[this.#base + this.open++] = value;
  }

  /** Whether `part`, which the innermost object led to, is held. May err towards no. */
  holds(part: object): boolean {
    this.#recordLinksTo(part);
    return (
      this.#isStoredAbove(part) || (this.#outer?.some((side) => side.#isStoredAbove(part)) ?? false)
    );
  }

  /** A getter or a method may hand over what an object further up stores, as a line does its order's prices. */
  #isStoredAbove(part: object): boolean {
    const holdings = (this.#holdings ??= new Holdings());
    const levels = Math.min(this.#base + this.open - 1, SHALLOW_DEPTH);
    for (let level = 0; level < levels && !holdings.has(part); level++) {
      const listed = (this.#listed ??= []);
      const ancestor = this.#objects[level]!;
      if (listed[level] !== ancestor) holdings.addFirstParts((listed[level] = ancestor));
    }
    return holdings.has(part);
  }

  /** Adds to the holdings each object from the top down to `part`, as far as each stores the next. */
  #recordLinksTo(part: object): void {
    const holdings = (this.#holdings ??= new Holdings());
    if (holdings.has(part)) return;
    const objects = this.#objects;
    const checked = (this.#checked ??= []);
    const end = this.#base + this.open;
    let level = end;
    while (level > 0 && checked[level - 1] !== objects[level - 1]) level--;
    for (; level < end; level++)
      this.#recordLink((checked[level] = objects[level]!), level, holdings);
    this.#recordLink(part, end, holdings);
  }

  #recordLink(part: object, level: number, holdings: Holdings): void {
    // A grouping, such as a map entry, is made for the walk. What is in it is stored by its owner.
    if (this.#isGrouping(part, level)) return;
    while (level > 0 && this.#isGrouping(this.#objects[level - 1]!, level - 1)) level--;
    if (level > 0) return holdings.follow(this.#objects[level - 1]!, part);
    const stored = storedAs(part);
    if (!this.#outer || this.#outer.some((side) => side.holds(stored))) holdings.add(stored);
  }

  /** `Parts` at the top of a call stand for its value, as in `super.eql()`, and have no owner above. */
  #isGrouping(object: object, level: number): boolean {
    return (level > 0 || this.#outer !== undefined) && object instanceof Parts;
  }
}
