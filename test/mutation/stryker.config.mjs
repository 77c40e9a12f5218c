import { part } from './part.mjs';

export default {
  mutate: [`src/${part}/**/*.ts`],
  testRunner: 'vitest',
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  vitest: { configFile: 'test/mutation/vitest.config.mjs', related: false },
  ignorePatterns: ['dist', 'build', 'reports', 'test/package'],
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: `reports/${part}.html` },
  incremental: true,
  incrementalFile: `reports/${part}.json`,
  concurrency: 2,
};
