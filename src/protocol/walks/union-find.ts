interface Group {
  parent: Group | undefined;
  size: number;
}

/** Sets of objects that can be joined. Joins can be undone, so it compresses no paths. */
export class UnionFind {
  readonly #groups = new Map<object, Group>();
  readonly #joined: Group[] = [];

  /** A point to roll back to. */
  get mark(): number {
    return this.#joined.length;
  }

  areJoined(a: object, b: object): boolean {
    return this.#groups.has(a) && this.#groups.has(b) && this.#root(a) === this.#root(b);
  }

  /** Says whether the two were apart. */
  join(a: object, b: object): boolean {
    let small = this.#root(a);
    let large = this.#root(b);
    if (small === large) return false;
    if (small.size > large.size) [small, large] = [large, small];
    small.parent = large;
    large.size += small.size;
    this.#joined.push(small);
    return true;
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
