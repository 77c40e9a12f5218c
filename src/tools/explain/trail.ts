// Searches two unequal values for a difference.
import { isObject } from '../../protocol/base/objects';
import { CYCLIC } from '../../protocol/kinds/kind';
import { checkDepth, MAX_DEPTH } from '../../protocol/walks/limits';
import { PairSet } from '../../protocol/walks/pair-set';
import { UnionFind } from '../../protocol/walks/union-find';
import { haveParts, UNSTEADY } from '../mismatch/causes';
import type { Lead } from '../mismatch/lead';
import type { Walks } from '../mismatch/walks';
import { leadsOf } from './leads';

/** Depth first, as `eql` reads. A lead that goes round a cycle is given up. */
function firstDifference(root: Lead, walks: Walks): Lead[] | undefined {
  const seen = new PairSet();
  const trail: Lead[] = [];
  const pending: Iterator<Lead>[] = [[root].values()];
  while (pending.length > 0) {
    const next = pending[pending.length - 1].next();
    if (next.done) {
      pending.pop();
      trail.pop();
      continue;
    }
    const { a, b, cause } = next.value;
    if (cause !== undefined) return [...trail, next.value];
    if (isObject(a) && isObject(b) && !seen.add(a, b)) continue;
    if (walks.equality.equal(a, b, 0)) continue;
    // A step may take a second lead, through the group of an object's own fields.
    checkDepth(trail.push(next.value), 2 * MAX_DEPTH);
    pending.push(leadsOf(a, b, walks));
  }
  return undefined;
}

interface Visit {
  readonly lead: Lead;
  readonly owner: Visit | undefined;
}

function trailTo(last: Visit): Lead[] {
  const trail = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.owner) trail.push(visit.lead);
  return trail.reverse();
}

/**
 * Breadth first. In a connected graph nearly every pair is unequal, so asking `eql` about each would
 * tell nothing and cost much. Pairs with parts are opened unasked, once each.
 */
function nearestDifference(root: Lead, walks: Walks): Lead[] | undefined {
  const opened = new UnionFind();
  const queue: Visit[] = [{ lead: root, owner: undefined }];
  for (const visit of queue) {
    const { a, b } = visit.lead;
    if (haveParts(a, b) ? !opened.join(a as object, b as object) : walks.equality.equal(a, b, 0))
      continue;
    for (const lead of leadsOf(a, b, walks)) {
      // No later lead is nearer, and to open the rest of the queue would word a cause for each.
      if (lead.cause !== undefined) return trailTo({ lead, owner: visit });
      if (lead.a !== lead.b) queue.push({ lead, owner: visit });
    }
  }
  return undefined;
}

function isCyclic(value: unknown, { hashing }: Walks): boolean {
  try {
    return hashing.hash(value, 0) === CYCLIC;
  } catch {
    return false; // It was thrown by a part that comes after the difference, and is not needed.
  }
}

/** The leads from `root` down to a difference: the first, or in cyclic values the nearest. */
export function trailFrom(root: Lead, walks: Walks): Lead[] {
  const search =
    isCyclic(root.a, walks) && isCyclic(root.b, walks) ? nearestDifference : firstDifference;
  return search(root, walks) ?? [root, { ...root, cause: UNSTEADY }];
}
