import { sameValueZero } from '../../protocol/base/primitives';
import { askEqual } from '../judge';
import { show } from '../show';
import { closestPair, type Finder, inEveryPool, type Inspector } from './inspector';

const HANDFUL = 12;
/** Hashes are crowded at this many unequal values each, given `MANY` values in all. */
const CROWD = 6;
const MANY = 16;

const collision: Finder = (pool) => {
  const { equal, hashes } = pool;
  const pair = closestPair(
    pool,
    (i, j) => equal[i][j] === false && sameValueZero(hashes[i], hashes[j]),
  );
  return (
    pair && {
      ...pair,
      problem: `a and b are unequal and both hash to ${show(hashes[pair.i])}.`,
      fix: 'This is legal, but makes collections slow. Return hashCode([...all the parts that decide equality]).',
    }
  );
};

/** Counts only values left to chance: small and related ones collide under any simple hash. */
export function hashSpread(): Inspector {
  const example = inEveryPool(collision);
  const valuesByHash = new Map<unknown, unknown[]>();
  let distinct = 0;
  return {
    observe(pool) {
      if (valuesByHash.size > HANDFUL || distinct >= HANDFUL * CROWD * 2) return;
      example.observe(pool);
      for (let i = 0; i < pool.typical; i++) {
        const { value } = pool.samples[i];
        const values = valuesByHash.get(pool.hashes[i]) ?? [];
        if (values.some((other) => askEqual(pool.subject, value, other) !== false)) continue;
        valuesByHash.set(pool.hashes[i], [...values, value]);
        distinct++;
      }
    },
    verdict() {
      const hashes = valuesByHash.size;
      const verdict =
        hashes <= HANDFUL && distinct >= Math.max(MANY, hashes * CROWD)
          ? example.verdict()
          : undefined;
      if (!verdict) return undefined;
      const summary = `${distinct} unequal values had only ${hashes} ${hashes === 1 ? 'hash' : 'hashes'} between them.`;
      return { ...verdict, summary };
    },
  };
}
