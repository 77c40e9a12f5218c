import { askEqual } from '../judge';
import type { Pool } from '../pool';
import type { Sample } from '../sample';
import { outcome } from '../show';
import { partsRecord, type Subject } from '../subject';
import type { Finding } from './inspector';

const PRIMITIVES = [null, undefined, 0, 1, NaN, '', 'a', true, false, 0n, Symbol('foreign')];

/** Plain objects with the value's data and none of its methods, and the primitives it is made of. */
function lookAlikes(subject: Subject, { value, parts }: Sample): unknown[] {
  const data = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(
      ([, field]) => field.enumerable && 'value' in field && typeof field.value !== 'function',
    )
    .map(([key, field]): [string, unknown] => [key, field.value]);
  const ownData = Object.fromEntries(data);
  if (!subject.hasRecipe) return [ownData];
  return [ownData, partsRecord(subject, parts), ...parts.filter((part) => Object(part) !== part)];
}

export function foreign({ subject, samples }: Pool): Finding | undefined {
  if (subject.equivalence || samples.length === 0) return undefined;
  const [sample] = samples;
  for (const value of [...PRIMITIVES, ...lookAlikes(subject, sample)]) {
    const answer = askEqual(subject, sample.value, value);
    if (answer === false) continue;
    return {
      values: [sample, { value }],
      problem: `b is not of a's class, so it must be unequal, but comparing a with b ${outcome(answer)}.`,
      fix: 'Check the class before reading anything: other instanceof TheClass && ...',
      cause: answer === true ? undefined : answer.error,
    };
  }
  return undefined;
}
