import { imul } from '../base/mix';
import type { Kind } from '../kinds/kind';
import type { Parts } from '../kinds/parts';
import { ambient } from './ambient';
import { Ancestry } from './ancestry';
import type { BatchMemory } from './batch-memory';
import {
  checkDepth,
  GETTER_CHECK_DEPTH,
  GETTER_DEPTH_COST,
  MAX_DEPTH,
  MAX_METHOD_NESTING,
  RECURSION_DEPTH,
  SHALLOW_DEPTH,
  SMALL_WORK,
} from './limits';

function makesUpObjects(owner: object, key: PropertyKey): boolean {
  const getter = Object.getOwnPropertyDescriptor(owner, key)?.get;
  return getter !== undefined && !Object.is(getter.call(owner), getter.call(owner));
}

/** The depth of `parts`, whose owner is at `depth`. Throws past the limit. */
export function depthOf({ form, source, labels }: Parts, depth: number): number {
  checkDepth(depth, MAX_DEPTH);
  const isCostly = depth > GETTER_CHECK_DEPTH && labels?.some((key) => makesUpObjects(source, key));
  return depth + (isCostly ? GETTER_DEPTH_COST : form.inner ? 0 : 1);
}

/** True of one call in 16, picked by scrambling `work`. */
function isSampled(work: number): boolean {
  return imul(work, 0x9e3779b9) >>> 28 === 0;
}

/**
 * One call of `eql` or `hashCode`. It starts as a bare recursion, and takes on more as it needs to:
 * past `isSmall` it remembers costly results and watches for cycles, and past `RECURSION_DEPTH` it
 * keeps its own stack. No stage starts again, and all give the same answers.
 *
 * Members that are marked "in templates" are named in the text of `templates.ts`. `tsc` does not check that, so
 * rename them there too.
 */
export class Walk {
  /** In templates. */
  work = 0;
  /** The depth of the values that the running hand-written method asks about. */
  methodDepth = 0;
  /** Hand-written methods on the call stack. One that the last reached through other objects counts twice. */
  nesting = 0;
  /** For a key of a batch: what the walks of its other keys have found. */
  readonly memory: BatchMemory | undefined;
  /** In a comparison, that of the left side. In templates. */
  readonly ancestry: Ancestry;
  #shallowDepth: number;
  #isRecording = false;
  /** The owners of one in 16 of the methods that the walk has called. */
  #sampled: Set<object> | undefined;
  /** For each depth, the object that `mayRecur` last saw there. */
  #path: object[] | undefined;

  /** `outer` is for `Ancestry`. */
  constructor(memory?: BatchMemory, outer?: readonly Ancestry[]) {
    this.memory = memory;
    this.ancestry = new Ancestry(memory?.holdings, outer);
    // The memory must be asked about every object, which a bare recursion does not do.
    this.#shallowDepth = memory ? 0 : SHALLOW_DEPTH;
  }

  /** In templates. */
  isSmall(depth: number): boolean {
    return depth < this.#shallowDepth && this.work < SMALL_WORK;
  }

  /** Makes a walk that stayed small as good as new, and says whether it did. */
  reset(): boolean {
    if (!this.isSmall(0)) return false;
    this.work = 0;
    this.ancestry.clear();
    return true;
  }

  /** Must come before the walk keeps a record of anything. */
  protected leaveSmall(): void {
    this.#shallowDepth = 0;
    this.#isRecording = true;
  }

  /** Whether to keep records from here on. In a batch that starts no sooner than for the key alone. */
  protected recordsAt(depth: number): boolean {
    if (depth >= SHALLOW_DEPTH || this.work >= SMALL_WORK) this.leaveSmall();
    return this.#isRecording;
  }

  /** Whether `value` may be inside itself, and must be marked while it is read. May err towards yes. */
  protected mayRecur(value: object, depth: number): boolean {
    if (depth > RECURSION_DEPTH) return true;
    const path = (this.#path ??= []);
    path[depth] = value;
    return path.indexOf(value) < depth;
  }

  /**
   * Whether to remember what a method of `owner` has just said, though it seemed cheap. What a method
   * reads by itself cannot be seen, so this is true of an owner that keeps coming back. It must be one
   * that the call's value holds, as a scratch object keeps coming back too.
   */
  protected isAskedOften(kind: Kind, owner: object): boolean {
    if (kind.sort !== 'hand-written' || this.nesting > 0 || !isSampled(this.work)) return false;
    const sampled = (this.#sampled ??= new Set());
    return sampled.size === sampled.add(owner).size && this.ancestry.holds(owner);
  }

  /** Just before a hand-written method, whose caller restores these three in a `finally`. */
  enterMethod(depth: number): void {
    checkDepth(this.nesting, MAX_METHOD_NESTING);
    this.nesting += this.nesting === 0 || depth === this.methodDepth ? 1 : 2;
    this.methodDepth = depth + 1;
    this.work++;
    ambient.walk = this;
  }
}
