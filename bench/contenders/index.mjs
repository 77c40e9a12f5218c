export const contenders = [
  { name: 'eql-collections', module: 'eql' },
  { name: 'without codegen', module: 'eql', generates: false },
  { name: 'string key', module: 'native', by: 'text' },
  { name: 'JSON.stringify', module: 'native', by: 'json' },
  { name: 'esfx', module: 'esfx' },
  { name: 'thi.ng', module: 'thing' },
  { name: 'Immutable.js', module: 'immutable' },
  { name: 'Effect', module: 'effect' },
  { name: 'packed integer', module: 'native', by: 'pack' },
];

export const comparers = [
  ['eql-collections', 'eql'],
  ['fast-deep-equal', 'default'],
  ['fast-equals', 'deepEqual'],
  ['dequal', 'dequal'],
  ['es-toolkit', 'isEqual'],
].map(([name, exported]) => ({ name, module: 'comparer', from: name, exported }));

export const differs = [
  ['eql-collections', 'differences'],
  ['microdiff', 'default'],
].map(([name, exported]) => ({ name, module: 'differ', from: name, exported }));
