import { EqualWalk } from '../../protocol/walks/equal-walk';
import { HashWalk } from '../../protocol/walks/hash-walk';

/** One search keeps its two walks, so that what they remember serves all its questions. */
export interface Walks {
  readonly equality: EqualWalk;
  readonly hashing: HashWalk;
}

export function newWalks(): Walks {
  return { equality: new EqualWalk(), hashing: new HashWalk() };
}
