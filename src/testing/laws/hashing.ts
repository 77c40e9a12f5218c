import { sameValueZero } from '../../protocol/base/primitives';
import { hashCode } from '../../protocol/engine';
import { SMALL_WORK } from '../../protocol/walks/limits';
import { askEqual, askHash, Thrown } from '../judge';
import type { Pool } from '../pool';
import type { Sample } from '../sample';
import { outcome, show } from '../show';
import { closestPair, type Finding, inEveryPool, type Inspector } from './inspector';

function unstable(sample: Sample, first: unknown, later: unknown): Finding | undefined {
  for (const hash of [first, later]) {
    if (typeof hash === 'number') continue;
    return {
      values: [sample],
      problem: `Hashing a ${outcome(hash)}, where a number is needed.`,
      fix: 'Return hashCode([...the parts that decide equality]), which takes any value.',
      cause: hash instanceof Thrown ? hash.error : undefined,
    };
  }
  if (sameValueZero(first, later)) return undefined;
  return {
    values: [sample],
    problem: `The hash of a was ${show(first)}, and then ${show(later)}.`,
    fix: 'Hash only the parts that decide equality: no counter, clock or random number, and nothing that comparing changes.',
  };
}

/** The samples' hashes as they come out within a call that has read enough to remember objects. */
function hashesInLongCall({ subject, samples }: Pool): unknown[] {
  let hashes: unknown[] | undefined;
  const asker = {
    hashCode: () => (hashes ??= samples.map(({ value }) => askHash(subject, value))).length,
    eql: () => false,
  };
  hashCode([new Array(SMALL_WORK), asker]);
  return hashes!;
}

function reusesScratch(pool: Pool): Finding | undefined {
  const inLongCall = hashesInLongCall(pool);
  const i = pool.hashes.findIndex((hash, i) => differ(hash, inLongCall[i]));
  if (i < 0) return undefined;
  return {
    values: [pool.samples[i], pool.samples[0]],
    problem: 'The hash of a changes when it is taken after that of b, inside one large value.',
    fix: 'Hash a new array or object each time, in place of a scratch one that is filled again.',
  };
}

export function hashStable(): Inspector {
  // Asked again in every run, as a hash that follows the clock takes a while to change.
  let oldest: [Sample, unknown] | undefined;
  return inEveryPool((pool) => {
    const { subject, samples, hashes } = pool;
    for (const [i, sample] of samples.entries()) {
      oldest ??= [sample, hashes[i]];
      const finding = unstable(sample, hashes[i], askHash(subject, sample.value));
      if (finding) return finding;
    }
    return (
      (oldest && unstable(...oldest, askHash(subject, oldest[0].value))) ?? reusesScratch(pool)
    );
  });
}

function differ(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' && !sameValueZero(a, b);
}

function inconsistency(a: unknown, b: unknown): string {
  return `a equals b, but their hashes are ${show(a)} and ${show(b)}, so a collection would not find one by the other.`;
}

export function hashConsistent(pool: Pool): Finding | undefined {
  const { subject, samples, hashes, equal } = pool;
  for (const [i, copy] of pool.copies.entries()) {
    const hash = copy && askHash(subject, copy.value);
    if (
      copy &&
      differ(hashes[i], hash) &&
      askEqual(subject, samples[i].value, copy.value) === true
    ) {
      return {
        values: [samples[i], copy],
        problem: inconsistency(hashes[i], hash),
        fix: 'They were built from equal parts, so the hash depends on identity. Hash the parts instead.',
      };
    }
  }
  const pair = closestPair(pool, (i, j) => equal[i][j] === true && differ(hashes[i], hashes[j]));
  return (
    pair && {
      ...pair,
      problem: inconsistency(hashes[pair.i], hashes[pair.j]),
      fix:
        'If they should be equal, hash only what is compared, in the same normal form (case, padding, order, lowest terms). ' +
        'If not, compare the part that differs; note that eql(this, other) inside eql() compares nothing.',
    }
  );
}
