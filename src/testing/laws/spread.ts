import { sameValueZero } from '../../protocol/base/primitives';
import { askEqual } from '../judge';
import { Pool } from '../pool';
import type { Sample } from '../sample';
import { show } from '../show';
import type { Subject } from '../subject';
import {
  closestPair,
  type Finder,
  type Finding,
  inEveryPool,
  type Inspector,
  type Verdict,
} from './inspector';

const HANDFUL = 12;
/** Hashes are crowded at this many unequal values each, given `MANY` values in all. */
const CROWD = 6;
const MANY = 16;
/** One hash is crowded if it has `MANY` values, and this share of them all. */
const LARGE_SHARE = 1 / 4;
/** Its values must also be this much larger than the rest. An absent id or a tiny float is just common. */
const LARGER = 2;
const ENOUGH = HANDFUL * CROWD * 2;

function collision(
  pool: Pool,
  isWanted: (hash: unknown) => boolean = () => true,
): Finding | undefined {
  const { equal, hashes } = pool;
  const pair = closestPair(
    pool,
    (i, j) => equal[i][j] === false && sameValueZero(hashes[i], hashes[j]) && isWanted(hashes[i]),
  );
  return (
    pair && {
      ...pair,
      problem: `a and b are unequal and both hash to ${show(hashes[pair.i])}.`,
      fix: 'This is legal, but makes collections slow. Return hashCode([...all the parts that decide equality]).',
    }
  );
}

/** By the random numbers that it took to generate them. */
function meanSize(samples: readonly Sample[]): number {
  const parts = samples.flatMap(({ row }) => row);
  return parts.reduce((sum, { draws }) => sum + draws.length, 0) / samples.length;
}

/** Counts only values left to chance: small and related ones collide under any simple hash. */
export function hashSpread(subject: Subject): Inspector {
  const example = inEveryPool(collision);
  const samplesByHash = new Map<unknown, Sample[]>();
  let distinct = 0;

  function fewHashes(): Verdict | undefined {
    const hashes = samplesByHash.size;
    const isCrowded = hashes <= HANDFUL && distinct >= Math.max(MANY, hashes * CROWD);
    const verdict = isCrowded ? example.verdict() : undefined;
    const summary = `${distinct} unequal values had only ${hashes} ${hashes === 1 ? 'hash' : 'hashes'} between them.`;
    return verdict && { ...verdict, summary };
  }

  /** For a hash that serves small values, and collapses for large ones. */
  function oneCrowdedHash(): Verdict | undefined {
    for (const [hash, samples] of samplesByHash) {
      if (samples.length < Math.max(MANY, distinct * LARGE_SHARE)) continue;
      const rest = Array.from(samplesByHash.values()).filter((others) => others !== samples);
      if (!(meanSize(samples) > LARGER * meanSize(rest.flat()))) continue;
      // Shrinking must stay with this hash, or it would end at some harmless collision of small values.
      const find: Finder = (pool) => collision(pool, (other) => sameValueZero(other, hash));
      const trial = { rows: samples.slice(0, 2).map(({ row }) => row) };
      const finding = find(new Pool(subject, trial));
      const summary = `${samples.length} of ${distinct} unequal values had one hash.`;
      if (finding) return { finding, find, trial, summary };
    }
    return undefined;
  }

  return {
    observe(pool) {
      if (distinct >= ENOUGH) return;
      example.observe(pool);
      for (let i = 0; i < pool.typical; i++) {
        const sample = pool.samples[i];
        const others = samplesByHash.get(pool.hashes[i]) ?? [];
        if (others.some(({ value }) => askEqual(subject, sample.value, value) !== false)) continue;
        samplesByHash.set(pool.hashes[i], [...others, sample]);
        distinct++;
      }
    },
    verdict: () => fewHashes() ?? oneCrowdedHash(),
  };
}
