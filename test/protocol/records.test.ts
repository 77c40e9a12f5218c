import { eql, EqSet, hashCode } from 'eql-collections';
import { times } from '../support/fixtures';

test('a name added to Object.prototype is no part of a record', () => {
  const hash = hashCode({ a: 1 });
  let results;
  Object.prototype.added = 1;
  try {
    results = [hashCode({ a: 1 }), eql({ a: 1 }, { a: 1 })];
  } finally {
    delete Object.prototype.added;
  }
  expect(results).toEqual([hash, true]);
});

test('a familiar record merges no near miss', () => {
  const familiar = () => ({ near: 1, miss: 2 });
  const nearMisses = [
    { near: 1 },
    { near: 1, other: 2 },
    { ...familiar(), more: 3 },
    { ...familiar(), [Symbol('more')]: 3 },
    Object.defineProperty({ near: 1, other: 2 }, 'miss', { value: 2 }),
    Object.defineProperty(familiar(), Symbol.toStringTag, { value: 'Tagged' }),
    Object.assign(new (class {})(), familiar()),
    Object.setPrototypeOf(Object.assign([], familiar()), Object.prototype),
  ];
  for (const value of nearMisses) {
    expect([eql(familiar(), value), eql(value, familiar())]).toEqual([false, false]);
    expect(new EqSet([...times(10, familiar), value]).size).toBe(2);
  }
});

test('a flood of keys changes no hash', () => {
  const record = { a: 1, ['long'.repeat(100)]: 2, b: 3 };
  const before = hashCode(record);
  const flood = times(10_000, (i) => hashCode({ [`key ${i}`]: 1, a: 1 }));
  expect(hashCode(record)).toBe(before);
  expect(new Set(flood).size).toBeGreaterThan(9990);
});
