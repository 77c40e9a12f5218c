import { kindOf } from '../classify';
import type { Comparer, Kind } from '../kind';
import { isObject } from '../objects';
import { sameValueZero } from '../primitives';
import { HashWalk } from './hash-walk';
import { Ledger } from './ledger';
import { descend, MEMO_WORK, ROOT_DEPTH, stack, TRACKING_DEPTH } from './limits';
import { bucketsOf, findPartner } from './pairing';

/** The walk that a hand-written method joins when it calls `eql`. */
export const comparing: { walk: EqualWalk | undefined } = { walk: undefined };

/** Whether a value of `kind` may be asked about `other`. */
export function accepts(kind: Kind, other: object): boolean {
  const otherKind = kindOf(other);
  return kind === otherKind || (kind.equatable === true && otherKind.equatable === true);
}

/**
 * Compares any two values. A pair met again while it is being compared counts as equal, so two
 * values are equal exactly when no finite walk tells them apart.
 */
export class EqualWalk implements Comparer {
  work = 0;
  #ledger: Ledger | undefined;
  /** One for all the sets in both values, or nested sets would be hashed again at each level. */
  #hashWalk: HashWalk | undefined;

  /** Compares two values, free of the assumptions of any walk in progress. */
  static run<T>(kind: Kind<T>, a: T, b: T): boolean {
    const outer = comparing.walk;
    const depth = descend(ROOT_DEPTH);
    try {
      return kind.equal(a, b, (comparing.walk = new EqualWalk()));
    } finally {
      comparing.walk = outer;
      stack.depth = depth;
    }
  }

  equal(a: unknown, b: unknown): boolean {
    this.work += typeof a === 'string' ? 1 + (a.length >> 6) : 1;
    if (a === b || !isObject(a) || !isObject(b)) return sameValueZero(a, b);

    const verdict = this.#ledger?.verdict(a, b);
    if (verdict !== undefined) return verdict;
    const kind = kindOf(a);
    if (!accepts(kind, b)) return false;

    const work = this.work;
    const mark = this.#ledger?.mark ?? 0;
    const depth = descend(1);
    let equal = false;
    try {
      if (depth > TRACKING_DEPTH) (this.#ledger ??= new Ledger()).assumeEqual(a, b);
      equal = kind.equal(a, b, this);
    } finally {
      stack.depth = depth;
      if (!equal) this.#ledger?.rollBack(mark);
    }
    if (this.work - work > MEMO_WORK) this.#remember(a, b, equal);
    return equal;
  }

  /** Compares as `kind` without tracking the pair: `super.eql(other)` is no cycle. */
  step<T>(kind: Kind<T>, a: T, b: T): boolean {
    const depth = descend(1);
    try {
      return kind.equal(a, b, this);
    } finally {
      stack.depth = depth;
    }
  }

  pairOff<M>(left: readonly M[], right: readonly M[], member: Kind<M>): boolean {
    this.work += left.length + right.length;
    if (left.length !== right.length) return false;
    if (left.length === 1) return member.equal(left[0], right[0], this);
    const buckets = bucketsOf(left, right, member, (this.#hashWalk ??= new HashWalk()));
    if (buckets === undefined) return false;
    // Indexed loops: `for...of` would double this frame, which is on the stack once per level.
    for (let b = 0; b < buckets.length; b++) {
      for (let paired = 0; paired < buckets[b].left.length; paired++) {
        if (!findPartner(buckets[b], paired, member, this)) return false;
      }
    }
    return true;
  }

  #remember(a: object, b: object, equal: boolean): void {
    const ledger = (this.#ledger ??= new Ledger());
    if (equal) ledger.assumeEqual(a, b);
    else ledger.unequal.add(a, b);
  }
}
