// Tells an object that was edited from one that a link has left or reached.
//
// An edited customer is compared with its own later self at each of its orders. Once an order moves to
// another customer, each of the two is compared with two objects.
import { isObject } from '../../protocol/base/objects';
import { sourceOf } from '../../protocol/kinds/kind';
import type { Candidate } from './candidate';
import type { OpenPair } from './graph';

/** Which objects the search has compared with which, equal ones included. An object's views count as one. */
export class Pairings {
  // One item for each place, in three lists so that a place needs no object of its own.
  readonly #owners: OpenPair[] = [];
  readonly #lefts: object[] = [];
  readonly #rights: object[] = [];

  note(owner: OpenPair, { a, b }: Candidate): void {
    if (!isObject(a) || !isObject(b)) return;
    this.#owners.push(owner);
    this.#lefts.push(a);
    this.#rights.push(b);
  }

  /** Those of `pairs` whose left or right object is also paired with some other. */
  withOtherPartner(pairs: readonly OpenPair[]): OpenPair[] {
    if (pairs.length === 0) return [];
    const sides = [this.#lefts, this.#rights].map((side) => side.map(sourceOf));
    const lefts = this.#withSeveral(sides[0], sides[1]);
    const rights = this.#withSeveral(sides[1], sides[0]);
    return pairs.filter(
      ({ first: { a, b } }) =>
        lefts.has(sourceOf(a as object)) || rights.has(sourceOf(b as object)),
    );
  }

  #withSeveral(objects: readonly object[], partners: readonly object[]): Set<object> {
    const firstPartners = new Map<object, object>();
    const withSeveral = new Set<object>();
    for (const [i, object] of objects.entries()) {
      // Whether an equal pair is opened depends on the cost so far, which must not show in the list.
      if (!this.#owners[i].isUnequal) continue;
      if (!firstPartners.has(object)) firstPartners.set(object, partners[i]);
      else if (firstPartners.get(object) !== partners[i]) withSeveral.add(object);
    }
    return withSeveral;
  }
}
