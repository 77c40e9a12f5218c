import { isObject, typeName } from '../../protocol/base/objects';
import { kindOf } from '../../protocol/kinds/classify';
import { View } from '../../protocol/kinds/kind';
import { isOpen } from '../by-value-with/viewer';
import { goesByIdentity } from './causes';
import type { Lead } from './lead';

/**
 * The cause for an object with no equality advises `byValueWith`, whose options stop at an equalizer object or
 * a collection of ours. If `trail` leads to such an object through one, this gives a sentence that names the outermost.
 */
export function barrierNote(trail: readonly Lead[]): string {
  const { a, b } = trail[trail.length - 1];
  if (!isObject(a) || !isObject(b) || ![a, b].some(goesByIdentity)) return '';
  let barrier: unknown;
  for (const { a: owner } of trail) {
    // Options reach as far as there are views. A set may have options of its own.
    if (owner instanceof View) barrier = undefined;
    else if (owner !== a && !isOpen(kindOf(owner as object))) barrier ??= owner;
  }
  return barrier
    ? ` The options of byValueWith stop at ${typeName(barrier)}, unless replace turns that into plain data.`
    : '';
}
