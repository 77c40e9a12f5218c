import { by, byIdentity, EqMap, EqSet } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Colliding, forAll } from '../support/fixtures';

const only = (list, other) => list.filter((id) => !other.includes(id));
const both = (list, other) => list.filter((id) => other.includes(id));

const EXPECTED = {
  union: (a, b) => [...a, ...only(b, a)],
  intersection: (a, b) => (a.length <= b.length ? both(a, b) : both(b, a)),
  difference: only,
  symmetricDifference: (a, b) => [...only(a, b), ...only(b, a)],
  isSubsetOf: (a, b) => only(a, b).length === 0,
  isSupersetOf: (a, b) => only(b, a).length === 0,
  isDisjointFrom: (a, b) => both(a, b).length === 0,
};

const pairs = (keys) => keys.map((key) => [key, 0]);
const copies = (keys) => [...keys, ...keys.map(({ id }) => new Colliding(id))];
const ARGUMENTS = [
  (keys) => new EqSet(keys),
  (keys) => new EqMap(pairs(keys)),
  (keys) => new Set(copies(keys)),
  (keys) => new Map(pairs(copies(keys))),
  (keys) => new EqSet(copies(keys), byIdentity),
  (keys) => new EqMap(pairs(copies(keys)), byIdentity),
  (keys) => ({
    size: keys.length,
    has: (key) => keys.find((k) => k.eql(key)),
    keys: () => keys.values(),
  }),
];

function spied(values, size = values.length) {
  const log = [];
  const watch = (target) => new Proxy(target, { get: (_, key) => (log.push(key), target[key]) });
  const rest = values.values();
  const iterator = watch({ next: () => rest.next(), return: () => (log.push('closed'), {}) });
  return [watch({ size, has: (value) => values.includes(value), keys: () => iterator }), log];
}

describe.each(Object.entries(EXPECTED))('%s', (name, expected) => {
  test("gives the standard's result, with the receiver's members, for every sort of argument", () => {
    const ids = fc.uniqueArray(fc.nat(14), { maxLength: 12 });
    forAll([ids, ids, fc.constantFrom(...ARGUMENTS)], (a, b, wrap) => {
      const mine = a.map((id) => new Colliding(id));
      const set = new EqSet([-1, ...mine]);
      set.delete(-1);
      const result = set[name](wrap(b.map((id) => new Colliding(id))));
      expect([...set]).toEqual(mine);
      if (typeof result === 'boolean') return void expect(result).toBe(expected(a, b));
      expect([...result].map(({ id }) => id)).toEqual(expected(a, b));
      for (const member of result) expect(mine.includes(member)).toBe(a.includes(member.id));
      expect([...result].every(({ id }) => result.has(new Colliding(id)))).toBe(true);
    });
  });

  test('reads size, has and keys once each, in that order, and no other name', () => {
    const [other, log] = spied([1, 2]);
    new EqSet([1, 2])[name](other);
    const iteration = ['next', 'return', 'closed'];
    const reads = log.filter((key) => typeof key === 'string' && !iteration.includes(key));
    expect(reads).toEqual(['size', 'has', 'keys']);
  });

  test('rejects what is not set-like', () => {
    const call = (other) => () => new EqSet([1])[name](other);
    const good = { size: 0, has() {}, keys: () => [].values() };
    for (const other of [undefined, 'ab', [1], { ...good, size: 'x' }])
      expectError(call(other), 'TypeError', /Expected a set.*Wrap a list/);
    expectError(call({ ...good, size: 1n }), 'TypeError');
    expectError(call({ ...good, size: -1 }), 'RangeError', /negative, got -1/);
    expectError(call({ ...good, has: 1 }), 'TypeError', /has must be a function/);
    expectError(call({ ...good, keys: 1 }), 'TypeError', /keys must be a function/);
    expect(call({ ...good, size: -0.5 })).not.toThrow();
  });
});

test("results are plain EqSets with the receiver's equivalence, built without add", () => {
  class Watched extends EqSet {}
  const folded = by((text) => text.toLowerCase());
  const set = new Watched(['a', 'b'], folded);
  const add = jest.spyOn(EqSet.prototype, 'add');
  const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map((name) =>
    set[name](new Set(['A', 'C'])),
  );
  expect(add).not.toHaveBeenCalled();
  add.mockRestore();
  expect(results.map((result) => [...result].join(''))).toEqual(['abC', 'a', 'b', 'bC']);
  expect(
    results.every(
      (result) => result.constructor === EqSet && result.eql(new EqSet(result, folded)),
    ),
  ).toBe(true);
});

test.each([
  ['isSupersetOf', [9, 1]],
  ['isDisjointFrom', [1, 9]],
])('%s closes the iterator when it stops early', (name, values) => {
  const [other, log] = spied(values);
  expect(new EqSet([1, 2, 3])[name](other)).toBe(false);
  expect(log.slice(-3)).toEqual(['next', 'return', 'closed']);
});

test.each([
  ['intersection', 2, false],
  ['intersection', 1, true],
  ['difference', 2, false],
  ['difference', 1, true],
  ['isDisjointFrom', 2, false],
  ['isDisjointFrom', 1, true],
  ['isSupersetOf', 3, false],
])('%s of two members with an argument of size %i iterates it: %p', (name, size, iterates) => {
  const [other, log] = spied([9], size);
  new EqSet([1, 2])[name](other);
  expect(log.includes('next')).toBe(iterates);
});

test('isSubsetOf believes a smaller size', () => {
  expect(new EqSet([1, 2]).isSubsetOf(spied([1, 2], 1)[0])).toBe(false);
});

test('keys() must give an iterator, and may repeat values or give -0', () => {
  expectError(
    () => new EqSet().union({ size: 1, has() {}, keys: () => 1 }),
    'TypeError',
    /must return an iterator, got number/,
  );
  expect([...new EqSet([1]).symmetricDifference(spied([-0, 0, 1, 1])[0])]).toEqual([0]);
});

test('a receiver changed by has() is read live', () => {
  const set = new EqSet([1, 2]);
  const has = (value) => value !== 1 || (set.delete(2) && set.add(3));
  expect([...set.intersection({ size: 9, has, keys() {} })]).toEqual([1, 3]);
});

test('equal sets are subsets and supersets, and the first member counts like any other', () => {
  const set = new EqSet([1, 2]);
  expect([set.isSubsetOf(set), set.isSupersetOf(set)]).toEqual([true, true]);
  expect([...set.intersection(new EqSet([1]))]).toEqual([1]);
});
