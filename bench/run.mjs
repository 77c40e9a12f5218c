// npm run bench -- [--quick] [--only <suite or workload pattern>] [--chart <file.svg>]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './chart.mjs';
import { coldRace, race } from './race.mjs';
import { machine, raceTable } from './report.mjs';
import { suites } from './suites.mjs';

const { values: options } = parseArgs({
  options: { quick: { type: 'boolean' }, only: { type: 'string' }, chart: { type: 'string' } },
});
const only = new RegExp(options.only ?? '', 'i');
const keyResults = [];

console.log(`${machine()}. Above 1x, eql-collections is faster.`);
for (const [suite, { title, contenders, quick = contenders, cold }] of Object.entries(suites)) {
  const racing = options.quick ? quick : contenders;
  const results = await race(suite, racing, only, options.quick ? 3 : 7);
  if (results.length === 0) continue;
  console.log(`\n${title}\n\n${raceTable(results, racing)}`);
  if (!cold) continue;
  keyResults.push(...results);
  if (options.quick) continue;
  console.log(
    `\n${title}: the first run of a process\n\n${raceTable(await coldRace(suite, cold, only, 3), cold)}`,
  );
}
if (options.chart) writeFileSync(options.chart, chart(keyResults));
