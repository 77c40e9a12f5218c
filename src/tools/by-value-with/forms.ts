import { newSeed } from '../../protocol/base/mix';
import { ARRAY, arrayKind } from '../../protocol/kinds/array';
import { mapKind, setKind } from '../../protocol/kinds/containers';
import type { Kind } from '../../protocol/kinds/kind';
import type { Form } from '../../protocol/kinds/parts';
import { RECORD, recordKind } from '../../protocol/kinds/record';
import type { Place } from './place';

export const BAG: Form = { seed: newSeed(), unordered: true };
export const SET: Form = { seed: newSeed(), unordered: true };
/** Not keyed, as the rules may make two keys equal. */
export const MAP: Form = { seed: newSeed(), unordered: true };

/** The form that the rules give a value of `kind`, or `undefined` if it decides for itself. */
export function formOf(kind: Kind, place: Place): Form | undefined {
  if (kind === recordKind) return RECORD;
  if (kind === arrayKind) return place.unordered ? BAG : ARRAY;
  return kind === setKind ? SET : kind === mapKind ? MAP : undefined;
}
