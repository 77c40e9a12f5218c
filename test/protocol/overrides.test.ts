// Names, overrides and prototypes are the user's to choose. None may hide a value's state.
import { eql, EqMap, EqSet, equalize, hashCode } from 'eql-collections';
import { parse } from 'fast-querystring';
import { expectEqual, expectUnequal } from '../support/expectations';

/** A subclass that puts a constant over every member of its parents. */
function masked(Base) {
  class Masked extends Base {}
  for (let up = Base.prototype; Object.getPrototypeOf(up); up = Object.getPrototypeOf(up)) {
    for (const key of Reflect.ownKeys(up)) {
      if (['constructor', 'add', 'set'].includes(key)) continue;
      const value = key === Symbol.iterator ? function* () {} : () => 0;
      Object.defineProperty(Masked.prototype, key, { value, configurable: true });
    }
  }
  return Masked;
}

test.each([
  [Float32Array, (Class, n) => new Class([n])],
  [BigInt64Array, (Class, n) => new Class([BigInt(n)])],
  [Uint8Array, (Class, n) => new Class([0, 0, 0, n, 0])],
  [DataView, (Class, n) => new Class(Uint8Array.of(9, n, 9).buffer, 1, 1)],
  [ArrayBuffer, (Class, n) => new Class(n)],
  [Date, (Class, n) => new Class(n)],
  [RegExp, (Class, n) => new Class(n)],
  [RegExp, (Class, n) => new Class('a', n === 1 ? 'g' : 'i')],
  [Set, (Class, n) => new Class([n])],
  [Map, (Class, n) => new Class([[0, n]])],
  [URLSearchParams, (Class, n) => new Class({ n })],
])('no override hides the state of %p', (Base, make) => {
  const Masked = masked(Base);
  expectEqual(make(Masked, 1), make(Base, 1));
  expectUnequal(make(Masked, 1), make(Masked, 2));
});

test('a Set or Map that keeps its entries elsewhere is read through its iterator', () => {
  for (const Base of [Set, Map]) {
    class Elsewhere extends Base {
      constructor(inner) {
        super();
        this[Symbol.iterator] = () => inner[Symbol.iterator]();
      }
    }
    const of = (n) => new Base([[0, n]]);
    expectEqual(new Elsewhere(of(1)), of(1));
    expectUnequal(new Elsewhere(of(1)), new Elsewhere(of(2)));
  }
});

describe.each([EqSet, EqMap])('a subclass of %p', (Base) => {
  const of = (Class) => new Class([[1, 2]]);

  test('that is equalized equals no plain one', () => {
    class Tags extends Base {
      label = 't';
    }
    equalize(Tags, ['label']);
    class Passing extends Base {
      eql(other) {
        return super.eql(other);
      }
    }
    expectUnequal(of(Base), of(Tags));
    expectUnequal(of(Passing), of(Tags));
    expect([of(Base).eql(of(Tags)), of(Tags).eql(of(Base))]).toEqual([false, false]);
    expectEqual(of(Tags), new Tags());
  });

  test('with its own methods decides in both directions', () => {
    class Strict extends Base {
      eql(other) {
        return other instanceof Strict && super.eql(other);
      }
      hashCode() {
        return super.hashCode() + 1;
      }
    }
    class Passing extends Base {
      eql(other) {
        return super.eql(other);
      }
    }
    expectUnequal(of(Base), of(Strict));
    expect(of(Base).eql(of(Strict))).toBe(false);
    expectEqual(of(Strict), of(Strict));
    expectEqual(of(Base), of(Passing));
  });
});

test.each([
  [
    'equals(a, b) and hashCode(v)',
    () =>
      class {
        static equals = (a, b) => a !== b;
        static hashCode = (v) => v.id;
      },
  ],
  [
    'eql() and hashCode()',
    () =>
      class {
        static eql = () => true;
        static hashCode = () => 0;
      },
  ],
  [
    'only hashCode(v)',
    () =>
      class {
        static hashCode = (v) => v.id;
      },
  ],
  [
    'a function',
    () => Object.assign(function () {}, { equals: (a, b) => a !== b, hashCode: (v) => v.id }),
  ],
  [
    'a comparer',
    () =>
      new (class {
        equals = (a, b) => a !== b;
        hashCode = (v) => v.id;
      })(),
  ],
])('helpers for other values go by identity: %s', (_, make) => {
  const one = make();
  expectEqual(one, one);
  expectUnequal(one, make());
});

test('an object that inherits nothing is plain', () => {
  expectEqual(parse('a=1&b=2&b=3'), { b: ['2', '3'], a: '1' });
  expectUnequal(parse('a=1'), parse('a=2'));
  const inheriting = () => Object.create(Object.assign(Object.create(null), { a: 1 }));
  expectUnequal(inheriting(), inheriting());
  class Bare {}
  Object.setPrototypeOf(Bare.prototype, null);
  expect([eql(new Bare(), new Bare()), hashCode(new Bare()) === hashCode({})]).toEqual([
    false,
    false,
  ]);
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
