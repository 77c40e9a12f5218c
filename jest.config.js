const shared = {
  transform: {
    // Types are checked by test/integration/types.test.ts, so this only strips them.
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }],
  },
  moduleNameMapper: {
    '^eql-collections$': '<rootDir>/src/index.ts',
    '^eql-collections/(testing|jest)$': '<rootDir>/src/$1.ts',
  },
  roots: ['<rootDir>/src', '<rootDir>/test'],
};

const suites = (folders) => folders.map((folder) => `<rootDir>/test/${folder}/**/*.test.ts`);
const units = ['protocol', 'equalizer', 'collections', 'tools', 'clients', 'internals', 'testing'];

// Generated code can change what these find, so they also run with it forbidden.
const alsoPlain = [
  'protocol/!(scale)',
  'equalizer/{built-in-parents,cache-hash,equalize,equalizer,own-fields}',
  'collections/{batch,uniq}',
  'tools/{by-value-with,interner,paths}',
  'clients/{immer,mobx,vue}',
  'internals/{depth,routines,rule-loops,work}',
];

module.exports = {
  // The main process only waits, so it needs no core of its own.
  maxWorkers: '100%',
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts'],
  projects: [
    {
      ...shared,
      displayName: 'compiled',
      testMatch: suites(units),
      setupFilesAfterEnv: ['<rootDir>/test/support/generate-early.ts'],
    },
    {
      ...shared,
      displayName: 'plain',
      testMatch: alsoPlain.map((files) => `<rootDir>/test/${files}.test.ts`),
      setupFiles: ['<rootDir>/test/support/forbid-code-generation.ts'],
      setupFilesAfterEnv: ['<rootDir>/test/support/generate-early.ts'],
    },
    // These start other programs, which use the build in dist/.
    { ...shared, displayName: 'integration', testMatch: suites(['integration']) },
  ],
};
