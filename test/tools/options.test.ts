import { byValueWith } from 'eql-collections';
import { expectError } from '../support/expectations';

test.each([
  ['ignoreKeys', ['at', 0, Symbol.for('at')], [{}], 'an array of keys', { at: 1 }, { at: 2 }],
  ['ignoreUndefined', true, 1, 'true or false', { a: undefined }, {}],
  ['ignoreOrder', true, 'yes', 'true or false', [1, 2], [2, 1]],
  ['replace', (value) => typeof value, {}, 'a function', 1, 2],
  ['strict', true, null, 'true or false', new Set([[1], 2]), new Set([2, [1]])],
])('%s takes a good value, and names what a bad one should be', (name, good, bad, wanted, a, b) => {
  const { equal, hash } = byValueWith({ [name]: good });
  expect([equal(a, b), hash(a)]).toEqual([true, hash(b)]);
  const message = new RegExp(`'${name}' must be ${wanted}`);
  expectError(() => byValueWith({ [name]: bad }), 'TypeError', message);
});

test.each([
  ['arrays', (at) => [{ at }]],
  ['records', (at) => ({ inner: { at } })],
  ['Sets, in any order', (at) => new Set(at === 1 ? [{ at }, 0] : [0, { at }])],
  ['Maps, in any order', (at) => new Map([at, 3 - at].map((key) => [key, { at }]))],
])('an option reaches through %s', (_, make) => {
  const { equal, hash } = byValueWith({ ignoreKeys: ['at'] });
  expect([equal(make(1), make(2)), hash(make(1))]).toEqual([true, hash(make(2))]);
});

test.each([
  [{ list: [0, new WeakMap()] }, 'list[1]'],
  [{ byName: new Map([['first', new WeakMap()]]) }, 'byName.first'],
  [{ byObject: new Map([[new WeakMap(), 0]]) }, 'byObject'],
])('strict names the whole place in %p', (value, place) => {
  expect(() => byValueWith({ strict: true }).hash(value)).toThrow(`WeakMap at ${place} would`);
});
