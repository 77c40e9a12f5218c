import { type Layout, MAX_FIELDS } from './layout';

/** A list of keys earns a layout after this many sightings; a dictionary's never does. */
const SIGHTINGS = 32;

/** Keys come from outside, so the cache starts afresh when it has this many nodes. */
const MAX_NODES = 2048;

interface Node {
  next?: Map<string, Node>;
  sightings: number;
  layout?: Layout;
}

/** Layouts for the lists of keys that keep coming back, in a trie. */
export class LayoutCache {
  readonly #create: (keys: readonly string[]) => Layout;
  #root: Node = { sightings: 0 };
  #nodes = 0;

  constructor(create: (keys: readonly string[]) => Layout) {
    this.#create = create;
  }

  get(keys: readonly string[]): Layout | undefined {
    if (keys.length > MAX_FIELDS) return undefined;
    if (this.#nodes > MAX_NODES) {
      this.#root = { sightings: 0 };
      this.#nodes = 0;
    }
    let node = this.#root;
    for (const key of keys) {
      const next = (node.next ??= new Map<string, Node>()).get(key);
      if (next === undefined) {
        // One node a call, so a list that never comes back costs one allocation.
        node.next.set(key, { sightings: 0 });
        this.#nodes++;
        return undefined;
      }
      node = next;
    }
    return (
      node.layout ?? (++node.sightings < SIGHTINGS ? undefined : (node.layout = this.#create(keys)))
    );
  }
}
