import { PairSet } from './pair-set';

interface Group {
  parent: Group | undefined;
  size: number;
}

/**
 * What one comparison knows about pairs of objects. "Equal" is provisional, as it may rest on a
 * pair that is still being compared, so the union-find can be undone and compresses no paths.
 * "Unequal" is final: it was found in spite of every assumption.
 */
export class Ledger {
  readonly unequal = new PairSet();
  readonly #groups = new Map<object, Group>();
  readonly #joined: Group[] = [];

  /** A point to roll back to. */
  get mark(): number {
    return this.#joined.length;
  }

  verdict(a: object, b: object): boolean | undefined {
    if (this.#groups.has(a) && this.#groups.has(b) && this.#root(a) === this.#root(b)) return true;
    return this.unequal.has(a, b) ? false : undefined;
  }

  assumeEqual(a: object, b: object): void {
    let small = this.#root(a);
    let large = this.#root(b);
    if (small === large) return;
    if (small.size > large.size) [small, large] = [large, small];
    small.parent = large;
    large.size += small.size;
    this.#joined.push(small);
  }

  rollBack(mark: number): void {
    while (this.#joined.length > mark) {
      const group = this.#joined.pop()!;
      group.parent!.size -= group.size;
      group.parent = undefined;
    }
  }

  #root(value: object): Group {
    let group = this.#groups.get(value);
    if (group === undefined) this.#groups.set(value, (group = { parent: undefined, size: 1 }));
    while (group.parent) group = group.parent;
    return group;
  }
}
