import assert from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { dequal } from 'dequal';
import { EqMap, EqSet } from 'eql-collections';
import { isEqual } from 'es-toolkit';
import fastDeepEqual from 'fast-deep-equal';
import { deepEqual } from 'fast-equals';
import { is } from 'immutable';
import lodash from 'lodash';
import * as mobx from 'mobx';
import * as R from 'ramda';
import { times } from '../support/fixtures';

const passes = (check) => (a, b) => {
  try {
    check(a, b);
    return true;
  } catch {
    return false;
  }
};

const COMPARERS = {
  'assert.deepEqual': passes(assert.deepEqual),
  isDeepStrictEqual,
  toEqual: passes((a, b) => expect(a).toEqual(b)),
  MobX: mobx.compareStructural,
  'fast-deep-equal': fastDeepEqual,
  'fast-equals': deepEqual,
  dequal,
  lodash: lodash.isEqual,
  'es-toolkit': isEqual,
};

const MAKERS = [
  (item) => new EqSet([item]),
  (item) => new EqSet([...times(20), { item }]),
  (item) => new EqMap([[item, 0]]),
  (item) => new EqMap([[0, item]]),
];

describe.each(Object.entries(COMPARERS))('%s', (_, same) => {
  test('tells different contents apart', () => {
    expect(same(['a'], ['a'])).toBe(true);
    for (const make of MAKERS) {
      expect([same(make('a'), make('b')), same([make('a')], [make('b')])]).toEqual([false, false]);
    }
    expect(same(new EqSet(['a']), new EqSet(['a', undefined]))).toBe(false);
    expect(same(new EqSet(), new EqMap())).toBe(false);
  });
});

test('which comparers match two equal collections is as the manual says', () => {
  const refusers = Object.keys(COMPARERS).filter(
    (name) => !COMPARERS[name](new EqSet([[1]]), new EqSet([[1]])),
  );
  expect(refusers).toEqual(expect.arrayContaining(['fast-equals', 'lodash', 'es-toolkit']));
  for (const name of ['isDeepStrictEqual', 'dequal', 'fast-deep-equal'])
    expect(refusers).not.toContain(name);
});

test('structuredClone throws, and names the way round', () => {
  for (const collection of [new EqSet(), new EqMap(), ...MAKERS.map((make) => make('a'))]) {
    expect(() => structuredClone({ collection })).toThrow(/Clone toJSON\(\) instead/);
  }
});

test.each([
  ['R.equals', R.equals],
  ['Immutable.is', is],
])('%s compares our collections by value', (_, equal) => {
  for (const Class of [EqSet, EqMap]) {
    const of = (...keys) => new Class(keys.map((key) => [[key], 0]));
    expect([equal(of(1, 2), of(2, 1)), equal(of(1), of(2))]).toEqual([true, false]);
  }
});

test('lodash neither copies nor matches our collections, as the manual says', () => {
  const set = new EqSet([[1]]);
  expect(Reflect.ownKeys(lodash.cloneDeep(set))).toEqual([]);
  expect(lodash.cloneDeep({ set }).set).toBe(set);
  expect(lodash.isEqual(set, new EqSet([[1]]))).toBe(false);
});

test("lodash's size and isEmpty misread our collections", () => {
  const all = [new EqSet(), new EqSet([1, 2]), new EqMap(), new EqMap([1, 2].entries())];
  expect(all.map(lodash.size)).toEqual([1, 1, 1, 1]);
  expect(all.some(lodash.isEmpty)).toBe(false);
});
