import { eql, EqSet, hashCode, uniq } from 'eql-collections';
import { expectAllDistinct, expectEqual, expectUnequal } from '../support/expectations';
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

describe('plain objects', () => {
  // Key lists get compiled routines only once they have been seen often.
  describe.each([1, 12])('seen %i times', (sightings) => {
    const repeatedly = (check) => () => void times(sightings, check);

    test(
      'compare by keys and values, in any order',
      repeatedly(() => {
        expectEqual({ a: 1, b: 2 }, { b: 2, a: 1 });
        expectUnequal({ a: 1, b: 2 }, { a: 2, b: 1 });
        expectUnequal({ a: 1, b: 2 }, { a: 1 });
        expectUnequal({ a: undefined }, {});
        expectUnequal({ a: undefined }, { b: undefined });
      }),
    );

    test(
      'count enumerable symbols, and no hidden key',
      repeatedly(() => {
        const key = Symbol('key');
        const hidden = (name) => Object.defineProperty({ a: 1 }, name, { value: 2 });
        expectEqual({ a: 1, [key]: 1 }, { a: 1, [key]: 1 });
        expectUnequal({ a: 1, [key]: 1 }, { a: 1, [key]: 2 });
        expectUnequal({ a: 1 }, { a: 1, [key]: 1 });
        expectEqual({ a: 1 }, hidden(key));
        expectEqual({ a: 1 }, hidden('b'));
        expectUnequal({ a: 1, b: 2 }, Object.assign(hidden('b'), { c: 2 }));
      }),
    );

    test(
      'may inherit nothing, but nothing else',
      repeatedly(() => {
        expectEqual(Object.create(null), {});
        expectEqual(Object.assign(Object.create(null), { a: 1 }), { a: 1 });
        expectUnequal(Object.create({ a: 1 }), { a: 1 });
        expectEqual(Object.create(Object.create(null)), {});
        expectUnequal(Math, {});
        expectUnequal(JSON, Math);
      }),
    );
  });

  test.each(['constructor', '__proto__', 'eql', 'hashCode', 'equals', 'length', 'toString'])(
    'a key named %s is data',
    (key) => {
      const make = (value) => () => JSON.parse(`{ "${key}": ${value} }`);
      expectAllDistinct([make(1), make(2), make('{}'), make('null'), () => ({})]);
    },
  );

  test('a stream of key lists that never repeat stays right', () => {
    const records = () => times(2500, (i) => ({ [`key ${i}`]: 1 }));
    expect(uniq([...records(), ...records()])).toHaveLength(2500);
  });

  test('wide ones differ in any value', () => {
    const wide = (changed) => () => Object.fromEntries(times(40, (i) => [`k${i}`, i === changed]));
    expectAllDistinct([wide(-1), wide(0), wide(39)]);
  });
});

test('a cycle may pass through a symbol key', () => {
  const next = Symbol();
  const loop = (id) => {
    const record = { id };
    return Object.assign(record, { [next]: record });
  };
  expectAllDistinct([() => loop(1), () => loop(2)]);
});
