import { isObject } from '../protocol/base/objects';
import { detached } from '../protocol/engine';
import { byValue, type Projection, projectionOf } from '../protocol/equivalence';
import { kindOf } from '../protocol/kinds/classify';
import type { Meter } from '../protocol/kinds/kind';
import { identityKind } from '../protocol/kinds/leaf';
import { BatchMemory } from '../protocol/walks/batch-memory';
import { EqualWalk } from '../protocol/walks/equal-walk';
import { HashWalk } from '../protocol/walks/hash-walk';
import { MEMO_WORK } from '../protocol/walks/limits';
import type { Walk } from '../protocol/walks/walk';
import { isBuiltinIterator, listAhead, runsNoUserCode } from './built-in-iteration';
import { type KeyRoutines, type Matcher, matcherFor } from './matcher';
import { SharingPolicy } from './sharing-policy';

/** Gives the keys of a batch ahead of their turns, or nothing if that cannot be done. */
type KeyLister = (source: Iterable<unknown>) => Iterator<unknown>;

/**
 * A matcher for one operation on many keys, which reads the parts that they share only a few times.
 * It answers as `matcher` does. No table holds it, so what it remembers ends with the operation.
 */
export class Batch implements KeyRoutines {
  /** V8 drops the optimised code of a class that has no live instance. Keeping these doubles the speed. */
  static readonly specimens: readonly object[] = [new Batch(matcherFor(), []), new BatchMemory()];

  readonly #matcher: Matcher;
  readonly #meter: Meter;
  readonly #source: Iterable<unknown>;
  readonly #listKeys: KeyLister;
  readonly #hashing = new SharingPolicy();
  readonly #equality = new SharingPolicy();
  // These two are set on first need.
  #memory: BatchMemory | undefined;
  /** Gives what the walks read for a key, or is `false` if nothing may be shared. */
  #project: Projection | false | undefined;

  /** The keys come from `source`. `listKeys` is needed where they are not simply its items. */
  constructor(matcher: Matcher, source: Iterable<unknown>, listKeys: KeyLister = listAhead) {
    this.#matcher = matcher;
    this.#meter = matcher.meter ?? { work: 0 };
    this.#source = source;
    this.#listKeys = listKeys;
  }

  /** The work of the last call. */
  get lastWork(): number {
    return this.#meter.work;
  }

  hash(key: unknown): number {
    const shared = this.#hashing.isDue ? this.#hashShared(key) : undefined;
    if (shared !== undefined) return shared >>> 2;
    this.#meter.work = 0;
    const hash = this.#matcher.hash(key);
    if (this.#meter.work > MEMO_WORK) this.#earn(this.#hashing, key);
    return hash;
  }

  equal(stored: unknown, key: unknown): boolean {
    const shared = this.#equality.isDue ? this.#equalShared(stored, key) : undefined;
    if (shared !== undefined) return shared;
    this.#meter.work = 0;
    const verdict = this.#matcher.equal(stored, key);
    if (this.#meter.work > MEMO_WORK) this.#earn(this.#equality, key, stored);
    return verdict;
  }

  #earn(policy: SharingPolicy, ...keys: unknown[]): void {
    policy.earn(this.#meter.work);
    // Those of an iterator cannot be listed ahead.
    if (!this.#projection() || !isBuiltinIterator(this.#source)) return;
    for (const key of keys) if (isObject(key)) this.#currentMemory().holdings.add(key);
  }

  // These two give `undefined` for what they leave to the matcher.

  #hashShared(key: unknown): number | undefined {
    const project = isObject(key) && this.#projection();
    if (!project) return undefined;
    const walk = new HashWalk(this.#currentMemory());
    const hash = this.#try(this.#hashing, walk, () => {
      const part = project(key) as object;
      return kindOf(part) === identityKind ? undefined : walk.hashWhole(part);
    });
    return walk.methods.isOutdated ? undefined : hash;
  }

  #equalShared(stored: unknown, key: unknown): boolean | undefined {
    const project = isObject(key) && key !== stored && this.#projection();
    if (!project) return undefined;
    const walk = new EqualWalk(this.#currentMemory());
    walk.isCautious = this.#matcher.isCautious === true;
    return this.#try(this.#equality, walk, () => walk.equal(project(key), project(stored), 0));
  }

  #try<T>(policy: SharingPolicy, walk: Walk, read: () => T): T {
    const memory = walk.memory!;
    const { recalls } = memory;
    const result = detached(() => memory.during(walk, read));
    this.#meter.work = walk.work;
    policy.spend(walk.work, memory.recalls > recalls);
    return result;
  }

  #currentMemory(): BatchMemory {
    if (!this.#memory || this.#memory.isOutdated)
      this.#memory = new BatchMemory(this.#listKeys(this.#source));
    return this.#memory;
  }

  #projection(): Projection | false {
    if (this.#project !== undefined) return this.#project;
    const { equivalence } = this.#matcher;
    const project = projectionOf(equivalence);
    return (this.#project =
      runsNoUserCode(this.#source) &&
      (equivalence === byValue ? (key) => key : project?.shared !== undefined && project));
  }
}
