// npm run bench:scale -- [--graphs]: object graphs, primitive keys, memory, and 20 million keys.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../data.mjs';
import { machine, markdownTable } from '../report.mjs';
import { tasks } from './graphs.mjs';

function measure(file, megabytes, args) {
  process.stderr.write('.');
  const flags = ['--expose-gc', `--max-old-space-size=${megabytes}`];
  const program = fileURLToPath(new URL(file, import.meta.url));
  return Number(execFileSync(process.execPath, [...flags, program, ...args], { encoding: 'utf8' }));
}

const probe = (...args) => measure('probes.mjs', 6144, args);

function againstNative(sort) {
  const ratios = [1, 2, 3].map(
    () => probe('primitives', sort, 'ours') / probe('primitives', sort, 'native'),
  );
  return `${median(ratios).toFixed(2)}x`;
}

const figure = (number) => Math.round(number).toLocaleString('en');

const graphs = [
  ['Task', 'n', 'Time at n', 'At 10n', 'Growth'],
  ...Object.entries(tasks).map(([task, [size]]) => {
    const [small, large] = [size, size * 10].map((n) =>
      median([1, 2, 3].map(() => measure('graphs.mjs', 1024, [task, n]))),
    );
    return [
      task,
      figure(size),
      `${figure(small)} ms`,
      `${figure(large)} ms`,
      `${(large / small).toFixed(1)}x`,
    ];
  }),
];

console.log(`\n${machine()}\n\n${markdownTable(graphs)}`);
if (process.argv.includes('--graphs')) process.exit();

const limits = [
  ['Measure', 'Result'],
  ['Time on integers, against a native Set', againstNative('integers')],
  ['Time on 200-character strings, likewise', againstNative('strings')],
  ['Bytes an entry in a set of a million', probe('bytes').toFixed(1)],
  ['kB gained over 10 million adds and deletes', figure(probe('churn') / 1000)],
  ...[10, 10_000].flatMap((size) =>
    [[], ['ignoreKeys']].map((option) => [
      `Heap of a batch against its data, ${figure(size)} lines an order ${option}`,
      `${probe('batch', size, ...option).toFixed(1)}x`,
    ]),
  ),
  ['Heap of a batch against its data, 700,000 events', `${probe('history').toFixed(1)}x`],
  ['Points held in one set', figure(probe('capacity'))],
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

console.log(`\n${markdownTable(limits)}\n\n${markdownTable(growth)}`);
