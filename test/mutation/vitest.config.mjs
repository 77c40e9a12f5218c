// Stryker runs the suite under Vitest, which loads only the files that cover a mutant. Under Jest
// it loads them all for each one, and takes hours.
import { resolve } from 'node:path';

export default {
  resolve: {
    alias: [
      { find: /^eql-collections$/, replacement: resolve('src/index.ts') },
      { find: /^eql-collections\/(\w+)$/, replacement: resolve('src/$1.ts') },
    ],
  },
  test: {
    globals: true,
    include: ['test/{protocol,equalizer,collections,testing}/**/*.test.ts'],
    setupFiles: ['test/mutation/jest-global.mjs'],
    env: { GALLERY_SEEDS: '1' },
    testTimeout: 120_000,
  },
};
