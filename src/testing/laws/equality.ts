import type { Fields } from '../../protocol/base/objects';
import { explain } from '../../tools/explain/explain';
import { hasEqualsAlone } from '../../tools/mismatch/causes';
import { replaced } from '../generation/part';
import { differInIdentityParts } from '../identity-parts';
import { askEqual, Thrown } from '../judge';
import { ownValueOf } from '../own-parts';
import type { Pool } from '../pool';
import { build, type Sample } from '../sample';
import { outcome } from '../show';
import { closestPair, differingFields, type Finding } from './inspector';

const PART_BY_PART =
  'Compare each part with eql(x, y). === fails on NaN, and on arrays, dates and objects built separately.';

const USE_FIELDS =
  ' If the value holds a function or the like that is meant to go by identity, use { fields, create }, which gives both values the same one.';

/** The fields that hold a `NaN`, or whose copy alone makes the value unequal. */
function uncopiableFields({ subject }: Pool, { value, row, parts, given }: Sample): number[] {
  const equalsOriginal = (changed: readonly unknown[]): boolean =>
    askEqual(subject, value, build(subject, row, changed).sample?.value) === true;
  const positions = [...parts.keys()];
  return equalsOriginal(given)
    ? positions.filter((i) => !equalsOriginal(replaced(given, i, ownValueOf(row[i]))))
    : positions.filter((i) =>
        [parts[i]].flat().some((part) => Number.isNaN(part instanceof Date ? +part : part)),
      );
}

/** What `explain` says of a part that no copy of it equals. Comparing that part with `eql` is no cure. */
function uncopiablePart({ subject }: Pool, a: unknown, b: unknown): string | undefined {
  try {
    const inside = explain(a, b, subject.equivalence);
    if (inside && inside.path.length > 0) return inside.message;
    // Hand-written methods may leave a field out, so only one that is meant to have an equality is blamed.
    const field = explain({ ...(a as Fields) }, { ...(b as Fields) });
    return field && hasEqualsAlone(Object(field.left)) ? field.message : undefined;
  } catch {
    return undefined;
  }
}

function fixForCopy(pool: Pool, { value }: Sample, copy: Sample): string {
  return (
    uncopiablePart(pool, value, copy.value) ??
    PART_BY_PART + (pool.subject.hasRecipe ? '' : USE_FIELDS)
  );
}

export function reflexive(pool: Pool): Finding | undefined {
  for (const [i, sample] of pool.samples.entries()) {
    const copy = pool.copies[i];
    const toItself = pool.equal[i][i];
    const answer =
      toItself === true && copy ? askEqual(pool.subject, sample.value, copy.value) : toItself;
    if (answer === true) continue;
    if (toItself === true && !pool.subject.hasRecipe && differInIdentityParts(sample, copy!))
      continue;
    return {
      values: toItself === true && copy ? [sample, copy] : [sample],
      problem:
        toItself === true
          ? `b was built separately from equal parts, but comparing a with b ${outcome(answer)}.`
          : `Comparing a with itself ${outcome(answer)}.`,
      fields: uncopiableFields(pool, sample),
      fix:
        answer !== false
          ? 'Handle every value that the constructor accepts.'
          : toItself === true
            ? fixForCopy(pool, sample, copy!)
            : PART_BY_PART,
      cause: answer === false ? undefined : answer.error,
    };
  }
  return undefined;
}

export function symmetric(pool: Pool): Finding | undefined {
  const { equal } = pool;
  const pair = closestPair(
    pool,
    (i, j) => equal[i][j] instanceof Thrown || (equal[i][j] === true && equal[j][i] === false),
  );
  if (!pair) return undefined;
  const answer = equal[pair.i][pair.j];
  return {
    ...pair,
    problem: `Comparing a with b ${outcome(answer)}, but comparing b with a ${outcome(equal[pair.j][pair.i])}.`,
    fix:
      answer instanceof Thrown
        ? 'Handle every value that the constructor accepts, on either side.'
        : 'Treat both sides alike. Look for <=, startsWith, a loop over one side only, or instanceof with a subclass.',
    cause: answer instanceof Thrown ? answer.error : undefined,
  };
}

export function transitive({ subject, samples, equal }: Pool): Finding | undefined {
  for (let a = 0; a < samples.length; a++) {
    for (let b = 0; b < samples.length; b++) {
      if (a === b || equal[a][b] !== true) continue;
      const c = equal[b].findIndex(
        (answer, k) => k !== a && answer === true && equal[a][k] === false,
      );
      if (c < 0) continue;
      const values = [samples[a], samples[b], samples[c]];
      return {
        values,
        problem: 'a equals b and b equals c, but a does not equal c.',
        fields: differingFields(subject, ...values),
        fix:
          'Join the comparisons of fields with &&, not ||, and let no value match everything. ' +
          'In place of a tolerance, round both sides, and hash the rounded number.',
      };
    }
  }
  return undefined;
}
