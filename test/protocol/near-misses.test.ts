// Values that differ in one small thing, compared by each path.
import { by, byIdentity, EqMap, EqSet, eql, hashCode } from 'eql-collections';
import {
  expectAllDistinct,
  expectEqual,
  expectError,
  expectUnequal,
} from '../support/expectations';
import { bury, Colliding, times } from '../support/fixtures';

const buried = (value) => bury(value, 40);

test.each([
  ['floats of two lengths', () => Float64Array.of(1), () => Float64Array.of(1, 0)],
  ['null and undefined', () => null, () => undefined],
  ['an empty array and a number', () => [], () => 0],
  ['two dates', () => new Date(0), () => new Date(1)],
  ['records that share one key', () => ({ a: 1, b: 2 }), () => ({ a: 1, c: 2 })],
  ['records with an undefined', () => ({ a: 1, b: undefined }), () => ({ a: 1, c: undefined })],
  ['records in two orders', () => ({ a: 1, b: 2, c: 3 }), () => ({ a: 1, c: 2, b: 3 })],
  ['symbols without a name', () => Symbol.for(''), () => Symbol.for('undefined')],
])('%s differ at any depth', (_, ...makers) => {
  expectAllDistinct(makers);
  expectAllDistinct(makers.map((make) => () => buried(make())));
});

test.each([
  ['a date', () => new Date(0)],
  ['a record in another order', (flip) => (flip ? { a: 1, c: 3, b: 2 } : { a: 1, b: 2, c: 3 })],
  ['a set of primitives', () => new Set(times(20))],
])('%s is equal at any depth', (_, make) => {
  expectEqual(buried(make(false)), buried(make(true)));
});

test('a walk matches the fields of records by name', () => {
  // The direct path gives up at the hand-written field.
  const record = (fields) => ({ first: new Colliding(1), ...fields });
  expectEqual(record({ a: 1, b: 2 }), record({ b: 2, a: 1 }));
  expectUnequal(record({ a: 1, b: 2 }), record({ b: 1, a: 2 }));
  expectUnequal(record({ a: undefined }), record({ b: undefined }));
});

test.each([3, 4, 7, 9])('each of %i bytes counts, and so does its place', (length) => {
  expectAllDistinct(
    times(length + 1, (at) => () => Uint8Array.from(times(length, (i) => i === at))),
  );
});

describe('methods that take more arguments', () => {
  const sameId = function (other) {
    return this.id === other.id;
  };
  const withOptions = function (other, options) {
    return options?.always ?? this.id === other.id;
  };
  const instance = () => new (class {})();
  const arrow = () => () => {};
  const classic = () => function () {};

  test.each([
    ['a hashCode with a seed', instance, (seed) => seed ?? 0, sameId],
    ['an eql with options', instance, () => 0, withOptions],
    ['an arrow function with methods', arrow, () => 0, sameId],
    ['a function with methods', classic, () => 0, sameId],
  ])('%s is still a value', (_, create, hashCode, eql) => {
    const make = (id) => Object.assign(create(), { id, hashCode, eql });
    expectEqual(make(1), make(1));
    expectUnequal(make(1), make(2));
  });

  test.each([
    ['hashCode(value)', (value) => value.id, sameId],
    ['eql(a, b)', () => 0, withOptions],
  ])('a function with %s is a helper', (_, hashCode, eql) => {
    expectUnequal(...times(2, () => Object.assign(classic(), { id: 1, hashCode, eql })));
  });
});

test('a record with only eql() is a TypeError', () => {
  expectError(() => hashCode({ eql: () => true }), 'TypeError', /eql\(\) but no hashCode/);
});

test('a function is never plain, whatever it inherits', () => {
  for (const prototype of [Object.prototype, null]) {
    expectUnequal(...times(2, () => Object.setPrototypeOf(() => {}, prototype)));
  }
});

test('a Set that keeps some members elsewhere shows them all, and one that hides some cannot', () => {
  const showing = (members, size) =>
    Object.defineProperties(new Set([1, 2]), {
      size: { value: size },
      [Symbol.iterator]: { value: () => members.values() },
    });
  expectEqual(showing([1, 2, 3], 3), new Set([1, 2, 3]));
  expectEqual(showing([7, 8], 3), new Set([1, 2]));
  expectEqual(showing([1], 3), new Set([1, 2]));
});

describe('equivalences', () => {
  test('by and byIdentity give numbers that spread', () => {
    const records = times(50, (id) => ({ id }));
    for (const { hash } of [by(({ id }) => id), byIdentity]) {
      expect(new Set(records.map(hash)).size).toBe(50);
    }
  });

  test("collections under a user's equivalence compare their keys by it", () => {
    const caseless = {
      hash: (text) => text.length,
      equal: (a, b) => a.toLowerCase() === b.toLowerCase(),
    };
    const map = (key) => new EqMap([[key, 1]], caseless);
    expectEqual(map('a'), map('A'));
    expectUnequal(map('a'), map('b'));
  });

  test('a hash that stops being a number is a TypeError that names it', () => {
    const equivalence = { hash: () => 0, equal: eql };
    const set = new EqSet([1], equivalence);
    equivalence.hash = () => 'zero';
    expectError(() => hashCode(set), 'TypeError', /\.hash\(\) must return a number/);
  });
});

test('a URL is known where the host leaves its tag writable', () => {
  for (const name of ['URL', 'URLSearchParams']) {
    const original = globalThis[name];
    const Host = class {
      #text;
      constructor(text) {
        this.#text = text;
      }
      toString() {
        return this.#text;
      }
    };
    globalThis[name] = Host;
    try {
      expectAllDistinct([() => new Host('a'), () => new Host('b')]);
    } finally {
      globalThis[name] = original;
    }
  }
});
