// Goes through the graph depth first, and decides what a pair gives where it is met again.
import type { Candidate } from './candidate';
import type { Branch, OpenPair } from './graph';
import { listedBefore } from './listed-places';
import { type MovedLinkTest, movedLinkTest } from './moved-links';
import type { Findings } from './search';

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

function whole(candidate: Candidate): Candidate {
  return { ...candidate, cause: LISTED_ELSEWHERE };
}

/** What a visit gives: the pair to go into, a difference to list, or nothing. */
function outcomeOf(
  { branch: { candidate, pair }, depth, isRevisit }: Visit,
  mayHaveMoved: MovedLinkTest,
): OpenPair | Candidate | undefined {
  if (pair?.first === candidate) return pair;
  if (isRevisit) return undefined;
  if (!pair) return candidate;
  if (pair.count === undefined) return mayHaveMoved(pair, depth) ? whole(candidate) : undefined;
  const isSmall = pair.count <= MAX_REPEATED_COUNT && pair.height <= MAX_REPEATED_HEIGHT;
  return isSmall ? pair : whole(candidate);
}

/** Gives the candidates from the top down to each difference. It refills one array for all of them. */
export function* trailsOf(findings: Findings): Generator<readonly Candidate[]> {
  const [top] = findings.pairs;
  const listed = listedBefore(findings.pairs);
  const mayHaveMoved = movedLinkTest(findings, listed);
  const trail: Candidate[] = [];
  const pending: Visit[] = [
    { branch: { candidate: top.first, pair: top }, depth: 0, isRevisit: false },
  ];
  for (let visit; (visit = pending.pop());) {
    const outcome = outcomeOf(visit, mayHaveMoved);
    if (!outcome) continue;
    trail.length = visit.depth;
    if ('branches' in outcome) {
      const depth = trail.push(visit.branch.candidate);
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
