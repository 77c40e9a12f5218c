import { replaced } from '../generation/part';
import { rowForRun } from '../generation/trials';
import { askEqual } from '../judge';
import type { Pool } from '../pool';
import { isOutOfTime, randomFrom, type Run } from '../run';
import { build } from '../sample';
import type { Subject } from '../subject';
import { type Finder, inEveryPool, type Inspector } from './inspector';

/** A field is called forgotten only after this many changes to it have made no difference. */
const ENOUGH_EVIDENCE = 20;

/** Before that, this many more pairs are tried, as it may count for one rare kind of value only. */
const LAST_CHANCES = 4000;

const ignoredFieldMatters: Finder = ({ subject, samples, variants, equal }) => {
  const variant = variants.find(
    ({ field, index }) => subject.fields[field].ignored && equal[0][index] === false,
  );
  return (
    variant && {
      values: [samples[0], samples[variant.index]],
      problem: 'a and b differ only in a field that is listed in ignored, but they are unequal.',
      fields: [variant.field],
      fix: 'Leave the field out of the comparison and the hash, or take it off the ignored list.',
    }
  );
};

function makesNoDifference(forgotten: number): Finder {
  return ({ samples, variants, equal }) => {
    const variant = variants.find(
      ({ field, index }) => field === forgotten && equal[0][index] === true,
    );
    return (
      variant && {
        values: [samples[0], samples[variant.index]],
        problem:
          'a and b differ in one field, but they are equal. No change to that field made a difference.',
        fields: [forgotten],
        fix: 'Compare and hash the field, or list it in ignored if it is not meant to count.',
      }
    );
  };
}

function everMatters(subject: Subject, field: number, series: Run): boolean {
  const random = randomFrom(series.seed + 1);
  let donor = rowForRun(subject, random, 1);
  for (let run = 0; run < LAST_CHANCES; run++) {
    if (isOutOfTime(series)) return true;
    const row = rowForRun(subject, random, run);
    const [a, b] = [row, replaced(row, field, donor[field])].map(
      (parts) => build(subject, parts).sample,
    );
    if (a && b && askEqual(subject, a.value, b.value) !== true) return true;
    donor = row;
  }
  return false;
}

export function significant(subject: Subject, run: Run): Inspector {
  const ignoredFields = inEveryPool(ignoredFieldMatters);
  const records = subject.fields.map(({ ignored }, field) => ({
    excused: ignored,
    changes: 0,
    example: inEveryPool(makesNoDifference(field)),
  }));
  return {
    observe(pool: Pool) {
      ignoredFields.observe(pool);
      for (const { field, index } of pool.variants) {
        records[field].changes++;
        records[field].excused ||= pool.equal[0][index] !== true;
      }
      for (const { example } of records) example.observe(pool);
    },
    verdict: () =>
      records
        .find(
          ({ excused, changes }, field) =>
            !excused && changes >= ENOUGH_EVIDENCE && !everMatters(subject, field, run),
        )
        ?.example.verdict() ?? ignoredFields.verdict(),
  };
}
