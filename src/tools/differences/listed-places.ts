import { sourceOf } from '../../protocol/kinds/kind';
import type { Change } from './changes';

interface Places {
  readonly keys: Set<unknown>;
  readonly members: Set<unknown>;
}

function placeOf({ a, b, step, type }: Change): [keyof Places, unknown] {
  return step.length > 0 ? ['keys', step[0]] : ['members', type === 'added' ? b : a];
}

/**
 * Under `byValueWith`, two objects are opened once for each set of rules that they are met under: at a path,
 * away from it, and inside an equalizer object. This keeps what they differ in from being listed each time.
 */
export class ListedPlaces {
  readonly #byOwners = new Map<object, Map<object, Places>>();

  /** Takes the differences directly inside `owners`, and gives those that were there before. */
  add(owners: Change, changes: readonly Change[]): Set<Change> {
    const [a, b] = [owners.a, owners.b].map((owner) => sourceOf(owner as object));
    if (!this.#byOwners.has(a)) this.#byOwners.set(a, new Map());
    const byRight = this.#byOwners.get(a)!;
    if (!byRight.has(b)) byRight.set(b, { keys: new Set(), members: new Set() });
    const places = byRight.get(b)!;
    const repeats = changes.filter((change) => {
      const [sort, place] = placeOf(change);
      return places[sort].has(place);
    });
    for (const [sort, place] of changes.map(placeOf)) places[sort].add(place);
    return new Set(repeats);
  }
}
