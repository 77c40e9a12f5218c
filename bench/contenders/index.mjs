export const contenders = [
  { name: 'eql-collections', module: 'eql' },
  { name: 'without codegen', module: 'eql', flags: ['--disallow-code-generation-from-strings'] },
  { name: 'template string', module: 'native', by: 'text' },
  { name: 'JSON.stringify', module: 'native', by: 'json' },
  { name: 'esfx', module: 'esfx', library: true },
  { name: 'thi.ng', module: 'thing', library: true },
  { name: 'Immutable.js', module: 'immutable', library: true },
  { name: 'Effect', module: 'effect', library: true },
  { name: 'packed integer', module: 'native', by: 'pack' },
];
