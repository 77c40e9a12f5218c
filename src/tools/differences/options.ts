import { isObject, isPlainObject, requireFunction } from '../../protocol/base/objects';
import {
  byValue,
  type Equivalence,
  isEquivalence,
  requireEquivalence,
} from '../../protocol/equivalence';
import { requireKnownOptions } from '../known-options';

/** Options for `differences` of two values of type `T`. */
export interface DifferenceOptions<T = unknown> {
  /** Gives the key of an object in an array or a set, or `undefined`. Rows with `eql` keys are paired. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is asked about rows at any depth
  readonly keyOf?: ((row: any) => unknown) | undefined;
  /** What counts as the same. The default is `byValue`. */
  readonly equivalence?: Equivalence<T> | undefined;
}

const ADVICE = '. For an option of byValueWith, pass byValueWith(options) as the equivalence.';

/** Half an equivalence is left to get the error of one. */
function isOptions(value: unknown): value is object {
  if (!isObject(value) || isEquivalence(value)) return false;
  return 'keyOf' in value || (isPlainObject(value) && !('hash' in value || 'equal' in value));
}

/** Reads the third argument of `differences`. */
export function optionsFrom(argument: unknown): DifferenceOptions {
  if (!isOptions(argument)) return { equivalence: argument as Equivalence<unknown> | undefined };
  requireKnownOptions(argument, ['keyOf', 'equivalence'], ADVICE);
  const { keyOf, equivalence = byValue } = argument as DifferenceOptions;
  if (keyOf !== undefined) requireFunction(keyOf, "option 'keyOf'");
  requireEquivalence(equivalence);
  return { keyOf, equivalence };
}
