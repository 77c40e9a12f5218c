import { isObject } from '../../protocol/base/objects';
import { differentValues } from '../explain/causes';
import { type Lead, leadsOf } from '../explain/leads';
import type { Walks } from '../explain/members';
import { shown } from './shown';

/** `step` leads on from two values that are listed whole, as to the first byte that differs. */
type Cause = Pick<Lead, 'cause' | 'step'>;

/** Gives `explain`'s cause for a lead that is not opened. */
export type CauseFinder = (lead: Lead) => Cause;

export function causeFinder(walks: Walks): CauseFinder {
  /** Many places may hold one pair of large buffers. Neither may change during the call. */
  const lastFound = new Map<object, readonly [b: object, cause: Cause]>();

  return function causeOf({ a, b, cause }): Cause {
    if (cause !== undefined) return { cause, step: [] };
    if (!isObject(a) || !isObject(b))
      return { cause: differentValues(shown(a), shown(b)), step: [] };
    if (lastFound.get(a)?.[0] !== b) {
      const [inner] = leadsOf(a, b, walks);
      lastFound.set(a, [b, { cause: causeOf(inner).cause, step: inner.step }]);
    }
    return lastFound.get(a)![1];
  };
}
