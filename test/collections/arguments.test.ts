import { by, EqMap, EqSet, interner, tally, uniq, uniqBy } from 'eql-collections';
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

test.each([
  ['EqSet', (items) => new EqSet(items), 'values'],
  ['EqMap', (items) => new EqMap(items), 'entries'],
  ['EqMap.groupBy', (items) => EqMap.groupBy(items, String), 'values'],
  ['uniq', uniq, 'values'],
  ['uniqBy', (items) => uniqBy(items, String), 'values'],
  ['tally', tally, 'values'],
])('%s names what it got in place of an iterable', (name, make, lister) => {
  const refuses = (items, message) => expectError(() => make(items), 'TypeError', message);
  refuses({ a: 1 }, new RegExp(`iterable, got Object\\..*Object\\.${lister}\\(`));
  refuses(1, /iterable, got number\. Pass an array/);
  refuses(Promise.resolve([]), /got Promise\. Await it/);
  refuses({ async *[Symbol.asyncIterator]() {} }, /for await/);
  if (!/^Eq(Set|Map)$/.test(name)) refuses(undefined, /iterable, got undefined/);
});

test('so does interner, for options', () => {
  expectError(() => interner({ strict: true }), 'TypeError', /pass byValueWith\(options\)/);
});

test('an iterable may have methods called hash and equal', () => {
  expect(new EqSet(Object.assign([1, 2], sameId)).size).toBe(2);
});
