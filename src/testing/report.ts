import { type Law, LawViolation } from './law-violation';
import type { Finding } from './laws/inspector';
import { DEFAULT_RUNS, type Run } from './run';
import { escapeLookAlikes, show } from './show';
import { partsRecord, type Subject } from './subject';

function valueLine(subject: Subject, sample: Finding['values'][number], name: string): string {
  const value = show(sample.value);
  const parts =
    subject.hasRecipe && 'parts' in sample ? show(partsRecord(subject, sample.parts)) : '';
  return `  ${name} = ${value}${value.endsWith(parts) ? '' : `, created from ${parts}`}`;
}

export function report(
  subject: Subject,
  law: Law,
  { values, problem, fields = [], fix, cause }: Finding,
  replay: Run,
): LawViolation {
  const names = subject.hasRecipe ? fields.map((i) => String(subject.fields[i].name)) : [];
  const runs = replay.numRuns === DEFAULT_RUNS ? '' : `, numRuns: ${replay.numRuns}`;
  const message = [
    `${law}: ${problem}`,
    ...escapeLookAlikes(values.map((sample, i) => valueLine(subject, sample, 'abc'[i]))),
    ...(names.length > 0
      ? [`${names.length > 1 ? 'Fields' : 'Field'} at fault: ${names.join(', ')}`]
      : []),
    `Likely fix: ${fix}`,
    `Replay with the options { seed: ${replay.seed}${runs} }, or leave this law out with { skip: ['${law}'] }.`,
  ].join('\n');
  const counterexample = values.map(({ value }) => value);
  return new LawViolation(message, { law, seed: replay.seed, counterexample, cause });
}
