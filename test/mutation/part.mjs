// Each folder of src/ is mutated on its own, against the tests that are about it.
const TESTS = {
  collections: [
    'collections/*',
    'protocol/{realms,overrides}',
    'equalizer/printing',
    'clients/comparers',
  ],
  equalizer: ['equalizer/*'],
  protocol: [
    'protocol/*',
    'equalizer/{equalizer,equalize,own-fields}',
    'collections/additions',
    'clients/immer',
  ],
  tools: ['tools/*'],
  testing: ['testing/!(domain)'],
};

export const part = process.env.MUTATE;
export const tests = ['mutation/loading', ...TESTS[part]].map(
  (pattern) => `test/${pattern}.test.ts`,
);
