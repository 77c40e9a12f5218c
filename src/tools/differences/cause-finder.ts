import { isObject } from '../../protocol/base/objects';
import { differentValues } from '../mismatch/causes';
import { type Lead, soleLead } from '../mismatch/lead';

/** `step` leads on from two values that are listed whole, as to the first byte that differs. */
type Cause = Pick<Lead, 'cause' | 'step'>;

/** Gives `explain`'s cause for a lead that is not opened. */
export type CauseFinder = (lead: Lead) => Cause;

/** Below this, a text is read as quickly as a cause is looked up. */
const LONG_TEXT = 100;

function isCostly(value: unknown): boolean {
  return typeof value === 'string' ? value.length > LONG_TEXT : isObject(value);
}

function find(a: unknown, b: unknown): Cause {
  const inner = soleLead(a, b)!;
  return { cause: inner.cause ?? differentValues(inner.a, inner.b), step: inner.step };
}

/** What it remembers stays true, as the values may not change during the call. */
export function causeFinder(): CauseFinder {
  /** A shared pair lists its leads at each of its places, and a cause may read the whole of a long text. */
  const byLead = new Map<Lead, Cause>();
  /** Many leads may hold one large object. */
  const byObject = new Map<object, Lead>();

  /** An earlier lead to the same two values, or else this one. */
  function twinOf(lead: Lead): Lead {
    const object = [lead.a, lead.b].find(isObject);
    if (!object) return lead;
    const last = byObject.get(object);
    if (last && Object.is(last.a, lead.a) && Object.is(last.b, lead.b)) return last;
    byObject.set(object, lead);
    return lead;
  }

  return (lead) => {
    if (lead.cause !== undefined) return { cause: lead.cause, step: [] };
    if (!isCostly(lead.a) && !isCostly(lead.b)) return find(lead.a, lead.b);
    let found = byLead.get(lead);
    if (!found) byLead.set(lead, (found = byLead.get(twinOf(lead)) ?? find(lead.a, lead.b)));
    return found;
  };
}
