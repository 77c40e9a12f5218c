import { definitionOf } from '../../equalizer/definition';
import { isObject, typeName } from '../../protocol/base/objects';
import { goesByIdentity } from './causes';
import type { Lead } from './lead';

/**
 * The cause for an object with no equality advises `byValueWith`, whose options stop at an equalizer object.
 * If `trail` leads to such an object through one, this gives a sentence that names the outermost.
 */
export function barrierNote(trail: readonly Lead[]): string {
  const { a, b } = trail[trail.length - 1];
  if (!isObject(a) || !isObject(b)) return '';
  const barrier = trail.find((lead) => lead.a !== a && definitionOf(lead.a as object));
  return barrier && [a, b].some(goesByIdentity)
    ? ` The options of byValueWith stop at ${typeName(barrier.a)}, unless replace turns that into a plain object.`
    : '';
}
