/** The laws, in the order they are checked. */
export const LAWS = [
  'reflexive',
  'symmetric',
  'transitive',
  'hash-stable',
  'hash-consistent',
  'foreign',
  'significant',
  'hash-spread',
] as const;

export type Law = (typeof LAWS)[number];

/** What `checkLaws` throws. The message shows the values, a likely fix and how to replay. */
export class LawViolation extends Error {
  /** The first law that failed. */
  readonly law: Law;
  /** Pass this as the `seed` option to get the same failure again. */
  readonly seed: number;
  /** The values involved, shrunk. */
  readonly counterexample: unknown[];

  /** Made by `checkLaws`. `cause` is what the checked code threw, if it threw. */
  constructor(
    message: string,
    details: { law: Law; seed: number; counterexample: unknown[]; cause?: unknown },
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.name = 'LawViolation';
    this.law = details.law;
    this.seed = details.seed;
    this.counterexample = details.counterexample;
  }
}
