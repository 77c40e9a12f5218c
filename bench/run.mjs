// npm run bench -- [--quick] [--only <suite or workload pattern>] [--against <built checkout>]
//   [--rounds <number>] [--chart <file.svg>]
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { chart } from './chart.mjs';
import { coldRace, race } from './race.mjs';
import { gridTable, machine, OURS, raceTable } from './report.mjs';
import { suites } from './suites.mjs';

const { values: options } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    only: { type: 'string' },
    against: { type: 'string', multiple: true, default: [] },
    rounds: { type: 'string' },
    chart: { type: 'string' },
  },
});
const only = new RegExp(options.only ?? '', 'i');
const rounds = Number(options.rounds ?? (options.quick ? 3 : 7));
const otherBuilds = options.against.map((folder) => ({
  name: folder,
  runsAs: OURS,
  build: pathToFileURL(resolve(folder, 'dist/cjs/index.mjs')).href,
}));
const keyResults = [];

function tablesOf(results, contenders, isGrid) {
  if (!isGrid) return raceTable(results, contenders);
  const [, ...peers] = contenders;
  return peers.map(({ name }) => gridTable(results, name)).join('\n\n');
}

console.log(`${machine()}. Above 1x, eql-collections is faster.`);
for (const [suite, entry] of Object.entries(suites)) {
  const { title, contenders, quick = contenders, cold, isGrid } = entry;
  const peers = options.quick ? quick : contenders;
  const racing = otherBuilds.length > 0 ? [contenders[0], ...otherBuilds] : peers;
  const results = await race(suite, racing, only, rounds);
  if (results.length === 0) continue;
  console.log(`\n${title}\n\n${tablesOf(results, racing, isGrid)}`);
  if (!cold) continue;
  keyResults.push(...results.filter(({ times }) => times['string key']));
  if (options.quick || otherBuilds.length > 0) continue;
  const firstRuns = await coldRace(suite, cold, only, 3);
  console.log(`\n${title}: the first run of a process\n\n${tablesOf(firstRuns, cold, isGrid)}`);
}
if (options.chart) writeFileSync(options.chart, chart(keyResults));
