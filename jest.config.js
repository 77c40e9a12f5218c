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
const core = ['protocol', 'equalizer', 'collections', 'tools', 'clients', 'internals'];

module.exports = {
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts'],
  projects: [
    {
      ...shared,
      displayName: 'compiled',
      testMatch: suites([...core, 'testing']),
      setupFilesAfterEnv: ['<rootDir>/test/support/generate-early.ts'],
    },
    {
      ...shared,
      displayName: 'plain',
      testMatch: suites(core),
      // The law checker is the same with or without generated code.
      testPathIgnorePatterns: ['law-inspectors', 'steering'],
      setupFiles: ['<rootDir>/test/support/forbid-code-generation.ts'],
      setupFilesAfterEnv: ['<rootDir>/test/support/generate-early.ts'],
    },
    // The ESM build, whose names are shortened in generated code too.
    {
      ...shared,
      displayName: 'shrunk',
      testMatch: suites([...core.filter((folder) => folder !== 'internals'), 'testing']),
      testPathIgnorePatterns: ['scale', 'testing/(broken|sound|arbitraries|domain)'],
      transform: { ...shared.transform, '\\.mjs$': '<rootDir>/test/support/to-commonjs.js' },
      moduleNameMapper: {
        '^eql-collections$': '<rootDir>/dist/esm/index.mjs',
        '^eql-collections/(testing|jest)$': '<rootDir>/dist/esm/$1.mjs',
      },
      setupFilesAfterEnv: ['<rootDir>/test/support/generate-early-shrunk.ts'],
    },
    // These start other programs, which use the build in dist/.
    { ...shared, displayName: 'integration', testMatch: suites(['integration']) },
  ],
};
