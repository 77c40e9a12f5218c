// npm run bench:scale: primitive keys, memory, and growth up to 20 million keys.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../data.mjs';
import { machine, markdownTable } from '../report.mjs';

const PROBES = fileURLToPath(new URL('probes.mjs', import.meta.url));

function probe(...args) {
  process.stderr.write('.');
  const flags = ['--expose-gc', '--max-old-space-size=6144'];
  return Number(execFileSync(process.execPath, [...flags, PROBES, ...args], { encoding: 'utf8' }));
}

function againstNative(sort) {
  const ratios = [1, 2, 3].map(
    () => probe('primitives', sort, 'ours') / probe('primitives', sort, 'native'),
  );
  return `${median(ratios).toFixed(2)}x`;
}

const figure = (number) => Math.round(number).toLocaleString('en');

const limits = [
  ['Measure', 'Measured', 'Target'],
  ['Time on integers, against a native Set', againstNative('integers'), 'at most 2x'],
  ['Time on 200-character strings, likewise', againstNative('strings'), 'at most 2x'],
  ['Bytes an entry in a set of a million', probe('bytes').toFixed(1), 'at most 40'],
  ['kB gained over 10 million adds and deletes', figure(probe('churn') / 1000), 'no growth'],
  ['Points held in one set', figure(probe('capacity')), '20,000,000'],
];

const growth = [
  ['Keys', 'EqSet, add and find', 'Native Set, by identity', 'EqMap, evict and add'],
  ...[1e4, 1e5, 1e6, 1e7].map((count) => [
    figure(count),
    `${figure(probe('growth', count, 'ours'))} ns`,
    `${figure(probe('growth', count, 'native'))} ns`,
    count > 1e6 ? '-' : `${figure(probe('eviction', count))} ns`,
  ]),
];

console.log(`\n${machine()}\n\n${markdownTable(limits)}\n\n${markdownTable(growth)}`);
