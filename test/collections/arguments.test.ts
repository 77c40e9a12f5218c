import { by, EqMap, EqSet, interner, tally, uniq } from 'eql-collections';
import { expectError } from '../support/expectations';

const sameId = by((row) => row.id);

test.each([
  ['EqSet', (...args) => new EqSet(...args)],
  ['EqMap', (...args) => new EqMap(...args)],
  ['uniq', uniq],
  ['tally', tally],
])('%s names a misplaced equivalence, and options in place of one', (_, make) => {
  expectError(() => make(sameId), 'TypeError', /got an Equivalence\. It goes after them/);
  expectError(() => make([], { ignoreKeys: ['at'] }), 'TypeError', /pass byValueWith\(options\)/);
});

test('so does interner, for options', () => {
  expectError(() => interner({ strict: true }), 'TypeError', /pass byValueWith\(options\)/);
});

test('an iterable may have methods called hash and equal', () => {
  expect(new EqSet(Object.assign([1, 2], sameId)).size).toBe(2);
});
