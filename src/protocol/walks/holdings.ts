import { type Fields, isArray, isObject, isPlainObject } from '../base/objects';
import { arrayKind } from '../kinds/array';
import { kindOf } from '../kinds/classify';
import { isOrdinaryMap, isOrdinarySet, mapKind, setKind } from '../kinds/containers';
import { Glimpse, sourceOf } from '../kinds/kind';
import { libraryKind } from '../kinds/methods';
import { labelled, type Parts } from '../kinds/parts';
import { RECORD } from '../kinds/record';

/** An object with more parts than this is searched from where the last search of it stopped. */
const WIDE = 64;
/** Half of what a native `Set` takes. */
const MAX_SIZE = 2 ** 23;

/** The object that is stored in this place: for a copy that `replace` made, its original. */
export function storedAs(value: object): object {
  return (value instanceof Glimpse && value.original) || sourceOf(value);
}

function partsOf(object: object): Parts | undefined {
  const kind = kindOf(object);
  return kind.sort === 'composite' ? kind.partsOf(object) : undefined;
}

/** The parts of a collection that `replace` has made `copy` of, if to list them reads nothing that it left out. */
function partsOfOriginal(original: object, copy: Parts): Parts | undefined {
  // No code of the caller's can see a real map or set being listed. An array may be a proxy.
  if (isOrdinaryMap(original)) return mapKind.partsOf(original);
  if (isOrdinarySet(original)) return setKind.partsOf(original);
  return isArray(original) && original.length === copy.length
    ? arrayKind.partsOf(original)
    : undefined;
}

/** Any other object may keep a scratch object in a field, as its own code is free to. */
function isRecordOrEqualizer(object: object): boolean {
  const fields = object as Fields;
  return isPlainObject(object) || libraryKind(fields.hashCode, fields.eql) !== undefined;
}

/**
 * The parts of `owner` to look among. The walk has opened it as `seen`: that is `owner` itself, or a glimpse
 * of it or of its copy. Of labelled parts, a glimpse gives only those that the walk reads.
 */
function partsToSearch(owner: object, seen: object): Parts | undefined {
  const opened = sourceOf(seen);
  const parts = partsOf(opened);
  if (!parts || !(seen instanceof Glimpse)) return parts;
  const collection = owner === opened ? undefined : partsOfOriginal(owner, parts);
  if (collection) return collection;
  const kept = parts.labels?.filter((label) => seen.lens.keeps?.(label));
  if (!kept) return owner === opened ? parts : undefined;
  return isRecordOrEqualizer(owner) ? labelled(RECORD, owner, kept) : undefined;
}

function storedParts(owner: object, seen: object): Iterator<unknown> {
  return partsToSearch(owner, seen)?.stored() ?? [].values();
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

  /** Adds `part` if `parent`, which the walk has opened, is held and stores it. */
  follow(parent: object, part: object): void {
    const wanted = storedAs(part);
    if (!this.#has(wanted)) this.#inside(parent, (owner) => this.#search(owner, parent, wanted));
  }

  /** Adds the first few parts that `parent` stores, if it is held. The walk has opened it. */
  addFirstParts(parent: object): void {
    this.#inside(parent, (owner) => this.#addParts(storedParts(owner, parent), WIDE));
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

  /** Gives `look` the held object behind `parent`, if there is one. */
  #inside(parent: object, look: (owner: object) => void): void {
    const owner = this.has(parent) ? sourceOf(parent) : storedAs(parent);
    try {
      if (this.#has(owner)) look(owner);
    } catch {
      // A part that the walk has not come to need not be readable.
    }
  }

  /** Walks mostly read in order, so one pass serves a long array, and keeps nothing for its other rows. */
  #search(owner: object, seen: object, wanted: object): void {
    const cursor = this.#cursors.get(owner);
    if (cursor === null) return;
    const parts = cursor ?? storedParts(owner, seen);
    let next;
    let count = 0;
    while (!(next = parts.next()).done && next.value !== wanted) count++;
    if (!next.done) this.add(wanted);
    if (!cursor && count <= WIDE) return;
    this.#cursors.set(owner, next.done ? null : parts);
    if (next.done) this.#addParts(storedParts(owner, seen), Infinity);
  }

  #addParts(parts: Iterator<unknown>, limit: number): void {
    for (let next; limit-- > 0 && !(next = parts.next()).done;)
      if (isObject(next.value)) this.add(next.value);
  }
}
