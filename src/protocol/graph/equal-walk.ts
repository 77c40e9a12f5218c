import { bulkCost } from '../base/meter';
import { isObject } from '../base/objects';
import { sameValueZero } from '../base/primitives';
import { equalObjects } from '../direct/equal';
import { sharedKind } from '../kinds/classify';
import type { Kind } from '../kinds/kind';
import { lineUp, type Parts } from '../kinds/parts';
import { enterMethod, leaveMethod } from './ambient';
import { HashWalk } from './hash-walk';
import { Ledger } from './ledger';
import { MEMO_WORK, TRACKING_DEPTH } from './limits';
import { type Pairing, pairOff } from './pairing';
import { Walk } from './walk';

type HandWritten = Record<'eql' | 'equals', (other: unknown) => unknown>;

/** A finished walk that remembers nothing. */
let spare: EqualWalk | undefined;

interface Frame {
  readonly a: object;
  readonly b: object;
  /** The walk's work, depth and ledger mark before this pair. */
  readonly work: number;
  readonly depth: number;
  readonly mark: number;
  index: number;
  /** Dropped once the last part is read, which a long list needs in order to fit in memory. */
  left: Parts | undefined;
  right: Pick<Parts, 'at'> | undefined;
  readonly pairing: Pairing | undefined;
}

/**
 * Compares any two values. A pair met again while it is being compared counts as equal, so two
 * values are equal exactly when no finite walk tells them apart.
 */
export class EqualWalk extends Walk {
  #ledger: Ledger | undefined;
  /** One for all the sets in both values, or nested sets would be hashed again at each level. */
  #hashWalk: HashWalk | undefined;

  /** A walk may be asked about many pairs, and keeps what it has learnt. */
  equal(a: unknown, b: unknown): boolean {
    // This spells out `#visit`, as it is on the call stack once for every nested method.
    const { work } = this;
    const stack: Frame[] = [];
    const found = this.#examine(a, b, stack);
    if (typeof found !== 'object') return found ?? this.#run(stack);
    const verdict = this.#call(found, a as object, b as object, 1);
    return this.#finish(a as object, b as object, verdict, work);
  }

  /** Compares values of a hand-written `kind`, on a reused walk as in `HashWalk.byHand`. */
  static byHand(kind: Kind, a: object, b: object): boolean {
    const walk = spare ?? new EqualWalk(true);
    spare = undefined;
    const verdict = walk.#call(kind, a, b, 1);
    if (!walk.#ledger && !walk.#hashWalk) spare = walk.rewind();
    return verdict;
  }

  #run(stack: Frame[]): boolean {
    const { depth } = stack[0];
    let verdict: boolean | undefined;
    try {
      while (stack.length > 0) verdict = this.#step(stack, verdict);
      return verdict!;
    } finally {
      // Frames are left only by an exception, which a hand-written method may catch.
      this.depth = depth;
      if (stack.length > 0) this.#ledger?.rollBack(stack[0].mark);
    }
  }

  /** Takes the verdict on the top frame's current part, if there is one, and goes on. */
  #step(stack: Frame[], verdict: boolean | undefined): boolean | undefined {
    const frame = stack[stack.length - 1];
    const { left, right, pairing } = frame;
    if (pairing) {
      const next = pairing.next(verdict);
      if (!next.done) return this.#visit(next.value[0], next.value[1], stack);
      verdict = next.value;
    } else if (left && verdict !== false) {
      const index = ++frame.index;
      if (index === left.length - 1) frame.left = frame.right = undefined;
      return this.#visit(left.at(index), right!.at(index), stack);
    }
    stack.pop();
    this.depth = frame.depth;
    if (!verdict) this.#ledger?.rollBack(frame.mark);
    return this.#finish(frame.a, frame.b, verdict!, frame.work, !verdict);
  }

  /** A verdict, or `undefined` once it has pushed a frame. */
  #visit(a: unknown, b: unknown, stack: Frame[]): boolean | undefined {
    const { work } = this;
    const found = this.#examine(a, b, stack);
    if (typeof found !== 'object') return found;
    const verdict = this.#call(found, a as object, b as object, 2);
    return this.#finish(a as object, b as object, verdict, work);
  }

  /** As `#visit`, but gives the kind of a pair whose hand-written method must be called. */
  #examine(a: unknown, b: unknown, stack: Frame[]): Kind | boolean | undefined {
    if (a === b || !isObject(a) || !isObject(b)) {
      this.work += typeof a === 'string' ? 1 + bulkCost(a.length) : 1;
      return sameValueZero(a, b);
    }
    const { work } = this;
    const known = this.#ledger?.verdict(a, b);
    if (known !== undefined) return (this.work++, known);
    const verdict = this.tryDirect(equalObjects, a, b);
    if (verdict !== undefined) return this.#finish(a, b, verdict, work);
    const kind = sharedKind(a, b);
    if (kind?.handWritten) return kind;
    return kind !== undefined && this.#open(kind, a, b, work, stack);
  }

  #open(kind: Kind, a: object, b: object, work: number, stack: Frame[]): boolean | undefined {
    if (!kind.partsOf) return this.#finish(a, b, this.readWhole(kind.equal, a, b), work);
    const left = kind.partsOf(a);
    const right = lineUp(left, kind.partsOf(b));
    const { form, length } = left;
    if (form.unordered || left.labels) this.work += length;
    if (!right || length === 0) return this.#finish(a, b, right !== undefined, work);

    const { depth } = this;
    this.descend(left);
    const mark = this.#assume(a, b, form.inner ? 0 : depth);
    const pairing =
      form.unordered && length > 1
        ? pairOff(left, right, (this.#hashWalk ??= new HashWalk()))
        : undefined;
    stack.push({ a, b, work, depth, mark, index: -1, left, right, pairing });
    return undefined;
  }

  #call(kind: Kind, a: object, b: object, cost: number): boolean {
    enterMethod(this, cost);
    const mark = this.#assume(a, b, this.depth++);
    let verdict = false;
    try {
      return (verdict = !!(a as HandWritten)[kind.equatable ? 'eql' : 'equals'](b));
    } finally {
      leaveMethod(cost);
      this.depth--;
      if (!verdict) this.#ledger?.rollBack(mark);
    }
  }

  /** Returns the mark to roll back to if the pair turns out to be unequal. */
  #assume(a: object, b: object, depth: number): number {
    const mark = this.#ledger?.mark ?? 0;
    if (depth > TRACKING_DEPTH) (this.#ledger ??= new Ledger()).assumeEqual(a, b);
    return mark;
  }

  /** Each pair on the way down to a difference is kept, so that a caller may retrace that way. */
  #finish(a: object, b: object, verdict: boolean, work: number, keep = false): boolean {
    if (this.work - work > MEMO_WORK || keep) {
      const ledger = (this.#ledger ??= new Ledger());
      if (verdict) ledger.assumeEqual(a, b);
      else ledger.unequal.add(a, b);
    }
    return verdict;
  }
}
