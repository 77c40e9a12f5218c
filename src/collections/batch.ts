import { isObject } from '../protocol/base/objects';
import { byValue, type Projection, projectionOf } from '../protocol/equivalence';
import { kindOf } from '../protocol/kinds/classify';
import type { Meter } from '../protocol/kinds/kind';
import { identityKind } from '../protocol/kinds/leaf';
import { EqualWalk } from '../protocol/walks/equal-walk';
import { HashWalk } from '../protocol/walks/hash-walk';
import { runsNoUserCode } from './built-in-iteration';
import type { KeyRoutines, Matcher } from './matcher';
import { SharedWalk } from './shared-walk';

/**
 * A matcher for one operation on many keys, which reads the parts that they share only a few times.
 * It answers as `matcher` does. No table holds it, so what it remembers ends with the operation.
 */
export class Batch implements KeyRoutines {
  readonly #matcher: Matcher;
  readonly #meter: Meter;
  readonly #source: Iterable<unknown>;
  readonly #hashing = new SharedWalk(HashWalk);
  readonly #equality = new SharedWalk(EqualWalk);
  /** Gives what the walks read for a key, or is `false` if nothing may be shared. Set on first need. */
  #project: Projection | false | undefined;

  /** The keys come from `source`, if they come from the caller. */
  constructor(matcher: Matcher, source: Iterable<unknown> = []) {
    this.#matcher = matcher;
    this.#meter = matcher.meter ?? { work: 0 };
    this.#source = source;
  }

  hash(key: unknown): number {
    const shared = this.#hashing.isDue ? this.#hashShared(key) : undefined;
    if (shared !== undefined) return shared >>> 2;
    this.#meter.work = 0;
    const hash = this.#matcher.hash(key);
    this.#hashing.earn(this.#meter.work);
    return hash;
  }

  equal(stored: unknown, key: unknown): boolean {
    const shared = this.#equality.isDue ? this.#equalShared(stored, key) : undefined;
    if (shared !== undefined) return shared;
    this.#meter.work = 0;
    const verdict = this.#matcher.equal(stored, key);
    this.#equality.earn(this.#meter.work);
    return verdict;
  }

  // These two give `undefined` for what they leave to the matcher.

  #hashShared(key: unknown): number | undefined {
    const project = isObject(key) && this.#projection();
    if (!project) return undefined;
    return this.#hashing.use((walk) => {
      const part = project(key) as object;
      const hash = kindOf(part) === identityKind ? undefined : walk.hashWhole(part);
      return walk.methods.isOutdated ? this.#hashing.forget() : hash;
    });
  }

  #equalShared(stored: unknown, key: unknown): boolean | undefined {
    const project = isObject(key) && key !== stored && this.#projection();
    if (!project) return undefined;
    return this.#equality.use((walk) => walk.equal(project(key), project(stored), 0));
  }

  #projection(): Projection | false {
    const { equivalence } = this.#matcher;
    return (this.#project ??=
      runsNoUserCode(this.#source) &&
      (equivalence === byValue ? (key) => key : (projectionOf(equivalence)?.shared?.() ?? false)));
  }
}
