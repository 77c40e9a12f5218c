// A pair that leads to a cycle has its details listed once. This decides which of its other places are named.
import type { Branch, OpenPair } from './graph';
import type { Findings } from './search';

// Each entry has a whole path, so one for every node of a long chain would take quadratic memory.
const DEEP = 100;
const MAX_DEEP_PLACES = 20;

/** Whether to list a further place of `pair`. It counts the deep ones, so ask once for each place. */
export type MovedLinkTest = (pair: OpenPair, depth: number) => boolean;

/**
 * A place may be a link that has moved. It is not if the two objects are compared with nothing else, as then
 * one object was edited. And a pair with no difference of its own only leads on to what is listed.
 */
export function movedLinkTest(
  { pairs, pairings }: Findings,
  listed: ReadonlySet<Branch>,
): MovedLinkTest {
  const isOwnDifference = (branch: Branch): boolean =>
    (!branch.pair || branch.pair.count !== undefined) && !listed.has(branch);
  const suspects = pairs.filter(
    ({ count, branches }) => count === undefined && branches.some(isOwnDifference),
  );
  const moved = new Set(pairings.withOtherPartner(suspects));
  let deepPlaces = 0;
  return (pair, depth) => moved.has(pair) && (depth <= DEEP || ++deepPlaces <= MAX_DEEP_PLACES);
}
