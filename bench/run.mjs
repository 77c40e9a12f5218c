// npm run bench -- [--quick] [--only <workload pattern>] [--chart <file.svg>]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './chart.mjs';
import { contenders as all } from './contenders/index.mjs';
import { race } from './race.mjs';
import { machine, raceTable, targetTable } from './report.mjs';

const { values: options } = parseArgs({
  options: { quick: { type: 'boolean' }, only: { type: 'string' }, chart: { type: 'string' } },
});

const CLOSEST = ['eql-collections', 'template string', 'esfx', 'packed integer'];
const contenders = options.quick ? all.filter(({ name }) => CLOSEST.includes(name)) : all;
const results = await race(contenders, {
  warmUps: 2,
  rounds: options.quick ? 3 : 7,
  only: options.only,
});

console.log(`\n${machine()}. Above 1x, eql-collections is faster.\n`);
console.log(`${raceTable(results, contenders)}\n\n${targetTable(results, contenders)}`);
if (options.chart) writeFileSync(options.chart, chart(results, contenders));
