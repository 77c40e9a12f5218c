import { isObject } from '../base/objects';
import { sharedKind } from '../kinds/classify';
import {
  type Comparer,
  type Composite,
  countBulk,
  type HandWritten,
  type Kind,
} from '../kinds/kind';
import { type Indexed, lineUp, type Parts } from '../kinds/parts';
import { ambient } from './ambient';
import { Ancestry } from './ancestry';
import { HashWalk } from './hash-walk';
import { MEMO_WORK, RECURSION_DEPTH } from './limits';
import { PairSet } from './pair-set';
import { type Pair, type Pairing, pairOff, pairOffPrimitives } from './pairing';
import { UnionFind } from './union-find';
import { depthOf, Walk } from './walk';

type WithMethod = Record<HandWritten['method'], (other: unknown) => unknown>;

interface Frame {
  readonly a: object;
  readonly b: object;
  /** The walk's work and mark before this pair, and the depth of its parts. */
  readonly work: number;
  readonly mark: number;
  readonly depth: number;
  index: number;
  /** Dropped once the last part is read, which a long list needs in order to fit in memory. */
  left: Parts | undefined;
  right: Indexed | undefined;
  readonly pairing: Pairing | undefined;
}

/**
 * Decides bisimilarity, as Hopcroft and Karp do: a pair is assumed to be equal while its parts are
 * compared, so two values are equal exactly when no finite path tells them apart.
 */
export class EqualWalk extends Walk implements Comparer {
  isCautious = false;
  /** That of the right side. */
  readonly otherAncestry: Ancestry = new Ancestry(this.memory?.holdings);
  /** The last costly pair that was found equal, rolled back, and found equal again. See `pairOff`. */
  provedTwice: Pair | undefined;
  /** Costly pairs that have been found equal since the first costly failure. Never rolled back. */
  #proved: PairSet | undefined;
  /** Provisional, as it may rest on a pair that is still open. That pair's failure rolls it back. */
  #equal: UnionFind | undefined;
  /** Final: these were found in spite of every assumption. */
  #unequal: PairSet | undefined;
  /** One for all the sets in both values, or nested sets would be hashed again at each level. */
  #hashWalk: HashWalk | undefined;
  /**
   * In a batch: `work` at the last time that this walk recalled a pair that no key holds. A later key cannot
   * recall that pair, so one around it is costly to that key, however cheap it was here.
   */
  #lastPrivateRecall = 0;

  override reset(): boolean {
    this.otherAncestry.clear();
    return super.reset();
  }

  /** For a bare recursion, which is about to open `a` and `b`. In templates. */
  note(a: object, b: object, depth: number): void {
    this.ancestry.note(a, depth);
    this.otherAncestry.note(b, depth);
  }

  /** A walk may be asked about many pairs, and keeps what it has learnt. */
  equal(a: unknown, b: unknown, depth: number): boolean {
    if (typeof a === 'string') return (countBulk(this, a.length), a === b);
    if (typeof a === 'number') return a === b || (a !== a && b !== b);
    if (a === b || !isObject(a) || !isObject(b)) return a === b;
    return this.isSmall(depth) ? this.equalObjects(a, b, depth) : this.track(a, b, depth);
  }

  equalObjects(a: object, b: object, depth: number): boolean {
    const kind = sharedKind(a, b);
    return kind !== undefined && this.equalAs(kind, a, b, depth);
  }

  equalAs(kind: Kind, a: object, b: object, depth: number): boolean {
    if (kind.sort !== 'leaf') this.note(a, b, depth);
    return kind.sort === 'hand-written'
      ? this.#callMethod(kind, a, b, depth)
      : kind.equal(a, b, this, depth + 1);
  }

  /** As `equalObjects`, for objects that may be shared, cyclic or deep. */
  track(a: object, b: object, depth: number): boolean {
    const isRecording = this.recordsAt(depth);
    this.#moveTo(depth);
    let verdict = this.#recall(a, b);
    const kind = verdict === undefined && sharedKind(a, b);
    if (!kind) return verdict === true;
    const mayRecur = isRecording && kind.sort !== 'leaf' && this.mayRecur(a, depth);
    if (mayRecur && this.isCautious) return false;
    if (depth > RECURSION_DEPTH && kind.sort === 'composite')
      return this.#iterate(kind, a, b, depth);
    const { work } = this;
    const mark = mayRecur ? this.#assume(a, b) : undefined;
    const { open } = this.ancestry;
    this.#enter(a, b);
    try {
      verdict =
        kind.sort === 'hand-written'
          ? this.#callMethod(kind, a, b, depth)
          : kind.equal(a, b, this, depth + 1);
    } finally {
      this.ancestry.open = this.otherAncestry.open = open;
      if (!verdict && mark !== undefined) this.#rollBack(mark);
    }
    if (!isRecording) return this.#handOn(a, b, verdict, work);
    if (this.isAskedOften(kind, a) && this.otherAncestry.holds(b)) this.#remember(a, b, verdict);
    return this.#finish(a, b, verdict, work);
  }

  equalMembers(left: Parts, right: Parts, depth: number): boolean {
    // Equal sets were often filled in the same order, and then nothing need be hashed.
    let i = 0;
    while (i < left.length && this.equal(left.at(i), right.at(i), depth)) i++;
    if (i === left.length || left.length === 1) return i === left.length;
    const verdict = pairOffPrimitives(left, right, this);
    if (verdict !== undefined) return verdict;
    this.#moveTo(depth);
    const pairing = this.#pairOff(left, right);
    let next = pairing.next();
    while (!next.done) next = pairing.next(this.equal(next.value[0], next.value[1], depth));
    return next.value;
  }

  #pairOff(left: Parts, right: Indexed): Pairing {
    this.leaveSmall();
    this.#hashWalk ??= new HashWalk(this.memory, [this.ancestry, this.otherAncestry]);
    return pairOff(left, right, this.#hashWalk, this);
  }

  #moveTo(depth: number): void {
    this.ancestry.moveTo(depth);
    this.otherAncestry.moveTo(depth);
  }

  #enter(a: object, b: object): void {
    this.ancestry.enter(a);
    this.otherAncestry.enter(b);
  }

  #callMethod(kind: HandWritten, a: object, b: object, depth: number): boolean {
    if (this.isCautious) return false;
    const { nesting, methodDepth } = this;
    this.enterMethod(depth);
    try {
      return !!(a as WithMethod)[kind.method](b);
    } finally {
      ambient.walk = undefined;
      this.nesting = nesting;
      this.methodDepth = methodDepth;
    }
  }

  #recall(a: object, b: object): boolean | undefined {
    const isEqual = this.#equal?.areJoined(a, b) === true;
    if (!isEqual && !this.#unequal?.has(a, b)) return this.memory?.verdictOf(a, b, this);
    if (this.memory?.isHeld(a, this.ancestry) === false) this.#lastPrivateRecall = this.work;
    return isEqual;
  }

  /** Returns the mark to roll back to if the pair turns out to be unequal. */
  #assume(a: object, b: object): number {
    const { mark } = (this.#equal ??= new UnionFind());
    this.#equal.join(a, b);
    return mark;
  }

  #rollBack(mark: number): void {
    this.#equal!.rollBack(mark);
    this.memory?.rollBack(mark);
  }

  #finish(a: object, b: object, verdict: boolean, work: number): boolean {
    if (this.work - work > MEMO_WORK) {
      this.#remember(a, b, verdict);
      if (verdict && this.#unequal && !(this.#proved ??= new PairSet()).add(a, b))
        this.provedTwice = [a, b];
    }
    return this.#handOn(a, b, verdict, work);
  }

  /** Tells a batch of a verdict that a later key could not cheaply find again. */
  #handOn(a: object, b: object, verdict: boolean, work: number): boolean {
    if (this.memory && (this.work - work > MEMO_WORK || work < this.#lastPrivateRecall))
      this.memory.keepVerdict(a, b, verdict, this.#equal?.mark ?? 0);
    return verdict;
  }

  #remember(a: object, b: object, verdict: boolean): void {
    if (verdict) this.#assume(a, b);
    else (this.#unequal ??= new PairSet()).add(a, b);
  }

  /** Gives what recursion would, for composites at any depth. */
  #iterate(kind: Composite, a: object, b: object, depth: number): boolean {
    const stack: Frame[] = [];
    const { open } = this.ancestry;
    let verdict = this.#open(kind, a, b, depth, stack);
    try {
      while (stack.length > 0) verdict = this.#step(stack, verdict);
      return verdict;
    } finally {
      this.ancestry.open = this.otherAncestry.open = open;
      // Frames are left only by an exception, which a hand-written method may catch.
      if (stack.length > 0) this.#rollBack(stack[0].mark);
    }
  }

  /** Pushes a frame, unless the pair has no parts to compare. Says whether it may be equal. */
  #open(kind: Composite, a: object, b: object, depth: number, stack: Frame[]): boolean {
    if (!kind.matches(a, b)) return false;
    const { work } = this;
    const left = kind.partsOf(a);
    const right = lineUp(left, kind.partsOf(b));
    this.work += left.length;
    if (!right || left.length === 0) return this.#finish(a, b, right !== undefined, work);
    depth = depthOf(left, depth);
    const pairing = left.form.unordered && left.length > 1 ? this.#pairOff(left, right) : undefined;
    this.#enter(a, b);
    stack.push({ a, b, work, mark: this.#assume(a, b), depth, index: -1, left, right, pairing });
    return true;
  }

  /** Takes the verdict on the top frame's last part, and compares the next or closes the frame. */
  #step(stack: Frame[], verdict: boolean): boolean {
    const frame = stack[stack.length - 1];
    const { left, right, pairing, depth } = frame;
    if (pairing) {
      const next = pairing.next(verdict);
      if (!next.done) return this.#visit(next.value[0], next.value[1], depth, stack);
      verdict = next.value;
    } else if (left && verdict) {
      const index = ++frame.index;
      if (index === left.length - 1) frame.left = frame.right = undefined;
      return this.#visit(left.at(index), right!.at(index), depth, stack);
    }
    stack.pop();
    this.otherAncestry.open = --this.ancestry.open;
    if (!verdict) this.#rollBack(frame.mark);
    return this.#finish(frame.a, frame.b, verdict, frame.work);
  }

  #visit(a: unknown, b: unknown, depth: number, stack: Frame[]): boolean {
    if (a === b || !isObject(a) || !isObject(b)) return this.equal(a, b, depth);
    const known = this.#recall(a, b);
    if (known !== undefined) return known;
    const kind = sharedKind(a, b);
    return kind?.sort === 'composite'
      ? this.#open(kind, a, b, depth, stack)
      : this.track(a, b, depth);
  }
}
