// Each folder of src/ is mutated on its own, against the tests that are about it.
const TESTS = {
  collections: [
    'collections/*',
    'internals/{matcher,storage}',
    'protocol/{realms,overrides}',
    'clients/comparers',
  ],
  equalizer: ['equalizer/*', 'internals/{generation,routines}'],
  protocol: [
    'protocol/*',
    'internals/!(law-inspectors|steering|storage)',
    'equalizer/{equalizer,equalize,own-fields,cache-hash}',
    'collections/{arguments,as-values,batch,printing}',
    'clients/{immer,immutable}',
    'tools/interner',
  ],
  tools: ['tools/*', 'internals/rule-loops'],
  testing: ['testing/!(domain)', 'internals/{law-inspectors,steering}'],
};

export const part = process.env.MUTATE;
export const tests = ['mutation/loading', ...TESTS[part]].map(
  (pattern) => `test/${pattern}.test.ts`,
);
