import { isObject } from '../../protocol/base/objects';
import { differentValues } from '../mismatch/causes';
import { type Lead, soleLead } from '../mismatch/lead';
import { shown } from './shown';

/** `step` leads on from two values that are listed whole, as to the first byte that differs. */
type Cause = Pick<Lead, 'cause' | 'step'>;

/** Gives `explain`'s cause for a lead that is not opened. */
export type CauseFinder = (lead: Lead) => Cause;

export function causeFinder(): CauseFinder {
  /** Many places may hold one large object. It may not change during the call. */
  const lastFound = new Map<object, readonly [a: unknown, b: unknown, cause: Cause]>();

  function find(a: unknown, b: unknown): Cause {
    if (!isObject(a) || !isObject(b))
      return { cause: differentValues(shown(a), shown(b)), step: [] };
    const inner = soleLead(a, b)!;
    return { cause: inner.cause ?? differentValues(inner.a, inner.b), step: inner.step };
  }

  return ({ a, b, cause }) => {
    if (cause !== undefined) return { cause, step: [] };
    const object = [a, b].find(isObject);
    if (!object) return find(a, b);
    let found = lastFound.get(object);
    if (!found || !Object.is(found[0], a) || !Object.is(found[1], b))
      lastFound.set(object, (found = [a, b, find(a, b)]));
    return found[2];
  };
}
