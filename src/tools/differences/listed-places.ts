// Under `byValueWith`, two objects are opened once for each set of rules that they are met under: at a path,
// away from it, and inside an equalizer object. So a back pointer may lead to what looks like a new pair.
//
// Under `ignorePaths: ['seen']`, the order at `lines[0].order` is such a pair. Its `total` has been listed at
// the top, and is not listed again. Its `seen` has not.
import { sourceOf, View } from '../../protocol/kinds/kind';
import type { Branch, OpenPair } from './graph';
import { PairMap } from './pair-map';

interface Places {
  readonly keys: Set<unknown>;
  readonly members: Set<unknown>;
}

function placeOf({ candidate }: Branch): [keyof Places, unknown] {
  const { a, b, originals = [a, b], step, type, isRow } = candidate;
  return step.length > 0 && !isRow
    ? ['keys', step[0]]
    : ['members', originals[type === 'added' ? 1 : 0]];
}

/** In a graph with a cycle: the branches at a place in which an earlier pair, of the same two objects, has one too. */
export function listedBefore(pairs: readonly OpenPair[]): Set<Branch> {
  const bySources = new PairMap<Places>();
  const listed = new Set<Branch>();
  const hasCycle = pairs[0].count === undefined;
  if (!hasCycle || !pairs.some(({ first }) => first.a instanceof View)) return listed;
  for (const { first, branches } of pairs) {
    const [a, b] = ([first.a, first.b] as object[]).map(sourceOf);
    let places = bySources.get(a, b);
    if (!places) bySources.add(a, b, (places = { keys: new Set(), members: new Set() }));
    const own = branches.map(placeOf);
    for (const [i, [sort, place]] of own.entries())
      if (places[sort].has(place)) listed.add(branches[i]);
    for (const [sort, place] of own) places[sort].add(place);
  }
  return listed;
}
