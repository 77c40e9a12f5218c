// Goes through the graph depth first, and decides what a pair gives where it is met again.
import type { Change } from './change';
import type { Branch, OpenPair } from './graph';
import { listedBefore } from './listed-places';

// A pair with more differences, or deeper ones, is not listed again. The list could be far larger than the values.
const MAX_REPEATED_COUNT = 20;
const MAX_REPEATED_HEIGHT = 20;

const LISTED_ELSEWHERE = 'the values differ, and the details are listed elsewhere.';

interface Visit {
  readonly branch: Branch;
  readonly depth: number;
  /** Whether a cycle has come back to this place under other rules. It adds only what those show. */
  readonly isRevisit: boolean;
}

/** What a visit gives: the pair to go into, a change to list, or nothing. */
function outcomeOf({ branch: { change, pair }, isRevisit }: Visit): OpenPair | Change | undefined {
  if (pair?.first === change) return pair;
  if (isRevisit) return undefined;
  if (!pair) return change;
  if (pair.count === undefined) return undefined;
  const isSmall = pair.count <= MAX_REPEATED_COUNT && pair.height <= MAX_REPEATED_HEIGHT;
  return isSmall ? pair : { ...change, cause: LISTED_ELSEWHERE };
}

/**
 * Takes `unequalPairs`, and gives the changes from the top down to each difference. It refills one array for
 * all of them.
 */
export function* trailsOf(pairs: readonly OpenPair[]): Generator<readonly Change[]> {
  const [top] = pairs;
  const listed = listedBefore(pairs);
  const trail: Change[] = [];
  const pending: Visit[] = [
    { branch: { change: top.first, pair: top }, depth: 0, isRevisit: false },
  ];
  for (let visit; (visit = pending.pop());) {
    const outcome = outcomeOf(visit);
    if (!outcome) continue;
    trail.length = visit.depth;
    if ('branches' in outcome) {
      const depth = trail.push(visit.branch.change);
      const mayRevisit = visit.isRevisit || outcome.count === undefined;
      for (let i = outcome.branches.length; i-- > 0;) {
        const branch = outcome.branches[i];
        pending.push({ branch, depth, isRevisit: mayRevisit && listed.has(branch) });
      }
    } else {
      trail.push(outcome);
      yield trail;
    }
  }
}
