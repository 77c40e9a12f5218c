import type { Equivalence } from '../protocol/equivalence';
import type { Law } from './law-violation';

/** A fast-check arbitrary. Spelt out, as each of its versions and builds has a class of its own. */
export interface ArbitraryOf<T> {
  generate(random: never, bias: number | undefined): { readonly value: T };
}

/** Options for `checkLaws`. */
export interface CheckLawsOptions<T> {
  /** Replays a run. Default: fast-check's global seed, or a random one. */
  readonly seed?: number;
  /** How many pools of related values to try. Default: fast-check's global setting, or 100. */
  readonly numRuns?: number;
  /** Laws to leave out. */
  readonly skip?: readonly Law[];
  /** Check this instead of the values' own methods. */
  readonly equivalence?: Equivalence<T>;
}

/** How to build values from parts, which lets `checkLaws` vary one field at a time. */
export interface Recipe<Input, T> {
  /** An arbitrary for each part. */
  readonly fields: { readonly [Name in keyof Input]: ArbitraryOf<Input[Name]> };
  /** Builds a new value. It may throw for parts that it does not accept. */
  readonly create: (parts: Input) => T;
  /** The fields that must not affect equality. */
  readonly ignored?: readonly NoInfer<keyof Input>[];
}
