import { ValueMatcher } from '../../collections/matcher';

/** A hash that took fewer parts than this is worked out again, which keeps the weak table small. */
const WORTH_REMEMBERING = 16;

/**
 * `byValue` for an interner. Its objects never change, so a value that holds one need not read it
 * again, and building a tree from the leaves up takes linear time.
 */
export class RememberingMatcher extends ValueMatcher {
  /** Made on first need, so that small values ask no table. */
  remembered: WeakMap<object, number> | undefined;
  /** The hash of the last key, if that is worth remembering. */
  costlyHash: number | undefined;

  onHashed(hash: number | undefined, work: number): void {
    this.costlyHash = work > WORTH_REMEMBERING ? hash : undefined;
  }

  remember(interned: object, hash: number): void {
    (this.remembered ??= new WeakMap()).set(interned, hash);
  }
}
