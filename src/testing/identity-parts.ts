import { isEquatable } from '../protocol/base/equatable';
import { isObject } from '../protocol/base/objects';
import { kindOf } from '../protocol/kinds/classify';
import { identityKind } from '../protocol/kinds/leaf';
import { byValueWith } from '../tools/by-value-with/by-value-with';
import type { Sample } from './sample';

const METHODS = ['eql', 'equals', 'hashCode', 'toString'];

/**
 * Whether two values from a bare arbitrary hold, or were mapped from, different functions or other
 * things that go by identity. Generating those twice gives no equal parts.
 */
export function differInIdentityParts(a: Sample, b: Sample): boolean {
  const isOpaque = (part: object): boolean =>
    isEquatable(part) ||
    kindOf(part).sort === 'hand-written' ||
    ((part === a.value || part === b.value) && kindOf(part) === identityKind);
  const skeleton = byValueWith({
    ignoreKeys: METHODS,
    replace(part) {
      if (typeof part === 'function' || typeof part === 'symbol') return part;
      if (!isObject(part)) return 0;
      if (!isOpaque(part)) return part;
      if (Symbol.iterator in part) return [...(part as Iterable<unknown>)];
      // A copy that kept methods of its own would be compared by the very code under test.
      return { ...part, eql: undefined, hashCode: undefined };
    },
  });
  try {
    return !skeleton.equal([a.value, a.row[0].mappedFrom], [b.value, b.row[0].mappedFrom]);
  } catch {
    return false;
  }
}
