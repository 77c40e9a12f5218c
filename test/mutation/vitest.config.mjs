// Stryker runs the suite under Vitest, which loads only the files that cover a mutant and stops at
// the first failure. Under Jest it takes many hours.
import { resolve } from 'node:path';
import { transform } from 'esbuild';
import { BaseSequencer } from 'vitest/node';
import { tests } from './part.mjs';

// `loading` must not be the first to load the library, or it alone would meet the load-time mutants.
const isLate = ({ moduleId }) =>
  /loading|cycles|collisions|graphs|model|scale|reads|sharing|history|broken|sound/.test(moduleId);

class LateLast extends BaseSequencer {
  sort(files) {
    return files.toSorted((a, b) => isLate(a) - isLate(b));
  }
}

// Stryker reads coverage from its first run only, but counts it in all, which slows them.
const countCoverageOnce = {
  name: 'count-coverage-once',
  enforce: 'pre',
  transform: (code) =>
    code.replace('function cover() {', '$& if (ns.activeMutant !== undefined) return;'),
};

// Vitest leaves `accessor` fields as they are, and Node cannot parse them.
const lowerAccessors = {
  name: 'lower-accessors',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.test.ts') && code.includes('accessor ')
      ? transform(code, { loader: 'ts', target: 'es2022' })
      : undefined,
};

export default {
  plugins: [countCoverageOnce, lowerAccessors],
  resolve: {
    alias: [
      { find: /^eql-collections$/, replacement: resolve('src/index.ts') },
      { find: /^eql-collections\/(\w+)$/, replacement: resolve('src/$1.ts') },
    ],
  },
  test: {
    globals: true,
    isolate: false,
    restoreMocks: true,
    include: tests,
    sequence: { sequencer: LateLast },
    setupFiles: ['test/mutation/jest-global.mjs', 'test/support/generate-early.ts'],
    env: { BRIEF_TESTS: '1' },
    testTimeout: 120_000,
  },
};
