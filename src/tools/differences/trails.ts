// Goes through the graph depth first, and decides what a pair gives where it is met again.
import type { Change } from './change';
import type { Branch, OpenPair } from './graph';
import { listedBefore } from './listed-places';

/** A pair with more differences is not listed again, or the list could be far larger than the values. */
const MAX_REPEATED = 20;

const LISTED_ELSEWHERE = 'the values differ, and the details are listed elsewhere.';

interface Visit {
  readonly branch: Branch;
  readonly depth: number;
  /** Whether a cycle has come back to this place under other rules. It adds only what those show. */
  readonly isRevisit: boolean;
}

/**
 * Takes `unequalPairs`, and gives the changes from the top down to each difference. It refills one array for
 * all of them.
 */
export function* trailsOf(pairs: readonly OpenPair[]): Generator<readonly Change[]> {
  const [top] = pairs;
  const listed = listedBefore(top.count === undefined ? pairs : []);
  const trail: Change[] = [];
  const pending: Visit[] = [
    { branch: { change: top.first, pair: top }, depth: 0, isRevisit: false },
  ];
  for (let visit; (visit = pending.pop());) {
    const {
      branch: { change, pair },
      depth,
      isRevisit,
    } = visit;
    const isFirst = pair?.first === change;
    if (isRevisit && !isFirst) continue;
    trail.length = depth;
    trail.push(change);
    if (!pair) {
      yield trail;
      continue;
    }
    const { branches, count } = pair;
    if (isFirst || (count !== undefined && count <= MAX_REPEATED)) {
      const mayRevisit = isRevisit || count === undefined;
      for (let i = branches.length; i-- > 0;) {
        const branch = branches[i];
        pending.push({ branch, depth: depth + 1, isRevisit: mayRevisit && listed.has(branch) });
      }
    } else if (count !== undefined) {
      trail[depth] = { ...change, cause: LISTED_ELSEWHERE };
      yield trail;
    }
  }
}
