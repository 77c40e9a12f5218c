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
    // These start other programs, which use the build in dist/.
    { ...shared, displayName: 'integration', testMatch: suites(['integration']) },
  ],
};
