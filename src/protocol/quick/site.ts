import { kindOf } from '../classify';
import type { Kind } from '../kind';
import { accepts, EqualWalk } from '../walk/equal-walk';
import { HashWalk } from '../walk/hash-walk';
import { canCompile, compile } from './compile';
import type { Shape } from './layout';

/**
 * Shapes keep no record of where they have been. Each shares its fuel among its fields, so they
 * read at most this many parts before a walk takes over, whatever cycles and sharing there are.
 */
export const FUEL = 128;

const NO_SHAPE: Shape = { hash: () => undefined, equal: () => undefined };

export function shapeOf(kind: Kind, value: object): Shape {
  const layout = kind.layoutOf && canCompile() ? kind.layoutOf(value) : undefined;
  return layout ? (layout.shape ??= compile(layout, () => new Site())) : NO_SHAPE;
}

/**
 * A place that objects pass through: a table's keys, or one field of a layout. It bets that the
 * next one has the shape of the last, which saves classifying it. It never joins a walk in progress.
 */
export class Site {
  shape = NO_SHAPE;

  /** The hash of any object. */
  hash(value: object): number {
    const hash = this.shape.hash(value, FUEL);
    return typeof hash === 'number' ? hash : this.hashAs(kindOf(value), value, hash);
  }

  /** Finishes `hash` once the shape has given `attempt`, which is no number. */
  hashAs(kind: Kind, value: object, attempt: null | undefined): number {
    const hash = attempt === null ? null : this.#adapt(kind, value).hash(value, FUEL);
    return hash ?? new HashWalk().whole(kind, value);
  }

  equal(a: object, b: object): boolean {
    return this.shape.equal(a, b, FUEL) ?? this.equalMisfits(a, b, FUEL);
  }

  /** Called by compiled code when `shape` declines. Gives `null` if the value reaches a cycle. */
  hashMisfit(value: object, fuel: number): number | null {
    const kind = kindOf(value);
    const hash = this.#adapt(kind, value).hash(value, fuel);
    return hash === undefined ? new HashWalk().finite(kind, value) : hash;
  }

  /** Called when `shape` declines. */
  equalMisfits(a: object, b: object, fuel: number): boolean {
    const kind = kindOf(a);
    return (
      this.#adapt(kind, a).equal(a, b, fuel) ?? (accepts(kind, b) && EqualWalk.run(kind, a, b))
    );
  }

  #adapt(kind: Kind, value: object): Shape {
    return (this.shape = shapeOf(kind, value));
  }
}
