// The forms that only the rules give.
import { newSeed } from '../../protocol/base/mix';
import type { Form } from '../../protocol/kinds/parts';

/** An array whose order is ignored. */
export const BAG: Form = { seed: newSeed(), unordered: true };
/** A map. It is not `keyed`, as the rules may make two keys equal. */
export const ENTRIES: Form = { seed: newSeed(), unordered: true };
