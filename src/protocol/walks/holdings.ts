import { isObject } from '../base/objects';
import { kindOf } from '../kinds/classify';
import { Glimpse, sourceOf } from '../kinds/kind';
import { labelled } from '../kinds/parts';

/** An object with more parts than this is searched from where the last search of it stopped. */
const WIDE = 64;
/** Half of what a native `Set` takes. */
const MAX_SIZE = 2 ** 23;

/** The object that is stored in this place: for a copy that `replace` made, its original. */
export function storedAs(value: object): object {
  return (value instanceof Glimpse && value.original) || sourceOf(value);
}

/** What `owner` stores in the places that a walk reads of `value`, which is `owner` or stands for it. */
function storedParts(value: object, owner: object): Iterator<unknown> {
  const source = sourceOf(value);
  const kind = kindOf(source);
  if (kind.sort !== 'composite' || (owner !== source && kindOf(owner) !== kind)) return [].values();
  const parts = kind.partsOf(source);
  if (!(value instanceof Glimpse)) return parts.stored();
  const kept = parts.labels?.filter((label) => value.lens.keeps?.(label));
  if (kept) return labelled(parts.form, owner, kept).stored();
  return (owner === source ? parts : kind.partsOf(owner)).stored();
}

/**
 * Objects that are known to be held: the values of a call or the keys of a batch, and what those reach
 * without running the caller's code. These may not change while the values are read. Any other object
 * that a walk meets was handed to it by a method, a reader or a getter, which may fill it anew each time.
 */
export class Holdings {
  #held = new Set<object>();
  #heldBefore: Set<object> | undefined;
  /** For each wide object, the parts that are left. `null` once all its parts have been added. */
  readonly #cursors = new Map<object, Iterator<unknown> | null>();

  get size(): number {
    return this.#held.size;
  }

  has(value: object): boolean {
    return this.#has(sourceOf(value));
  }

  /** Takes an object of the caller's, and does not touch it. */
  add(object: object): void {
    if (this.size < MAX_SIZE) this.#held.add(object);
  }

  /** Adds `part` if `parent` is held and stores it. Opens only `parent`, as the walk has done. */
  follow(parent: object, part: object): void {
    const wanted = storedAs(part);
    const owner = this.has(parent) ? sourceOf(parent) : storedAs(parent);
    if (this.#has(wanted) || !this.#has(owner)) return;
    try {
      this.#search(parent, owner, wanted);
    } catch {
      // A part that the walk has not come to need not be readable.
    }
  }

  /** Forgets what was added before the last call of this. */
  age(): void {
    this.#heldBefore = this.#held;
    this.#held = new Set();
    this.#cursors.clear();
  }

  #has(object: object): boolean {
    return this.#held.has(object) || this.#heldBefore?.has(object) === true;
  }

  /** Walks mostly read in order, so one pass serves a long array, and keeps nothing for its other rows. */
  #search(parent: object, owner: object, wanted: object): void {
    const cursor = this.#cursors.get(owner);
    if (cursor === null) return;
    const parts = cursor ?? storedParts(parent, owner);
    let next;
    let count = 0;
    while (!(next = parts.next()).done && next.value !== wanted) count++;
    if (!next.done) this.add(wanted);
    if (!cursor && count <= WIDE) return;
    this.#cursors.set(owner, next.done ? null : parts);
    if (next.done) this.#addAll(storedParts(parent, owner));
  }

  #addAll(parts: Iterator<unknown>): void {
    for (let next; !(next = parts.next()).done;) if (isObject(next.value)) this.add(next.value);
  }
}
