// Vitest runs this file too: see test/integration/vitest.test.ts.
import { by, EqMap, EqSet, equalize } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';
import { List, Map as ImmutableMap, OrderedMap, Range, Record, Stack } from 'immutable';
import { Point, PrivateBox, times, Wrapper } from '../support/fixtures';

test('with no set-up, toEqual tells our collections apart', () => {
  expect(new EqMap([[[1], 'a']])).toEqual(new EqMap([[[1], 'a']]));
  expect(new EqSet(['mine'])).not.toEqual(new EqSet(['yours']));
  expect(new EqMap([[[1], 'a']])).not.toEqual(new EqMap([[[1], 'b']]));
});

describe('with equalityTester', () => {
  beforeAll(() => expect.addEqualityTesters([equalityTester]));

  test('toEqual uses eql at any depth', () => {
    expect({ at: [Object.assign(new Point(1, 2), { label: 'a' })] }).toEqual({
      at: [new Point(1, 2)],
    });
    expect([new Wrapper(1)]).toStrictEqual([new Wrapper(1)]);
    expect([new Wrapper(1)]).not.toEqual([new Wrapper(2)]);
    expect([new Wrapper(1)]).not.toContainEqual(new Wrapper(2));
  });

  test('equals() and hashCode() decide too', () => {
    class Id {
      #n;
      constructor(n) {
        this.#n = n;
      }
      equals(other) {
        return this.#n === other.#n;
      }
      hashCode() {
        return 0;
      }
    }
    expect({ id: new Id(1) }).toEqual({ id: new Id(1) });
    expect({ id: new Id(1) }).not.toEqual({ id: new Id(2) });
  });

  test('iterables with equals(), and comparers of other values, stay with the runner', () => {
    class Comparer {
      equals = (a, b) => a === b;
      hashCode = (value) => value;
    }
    const Row = Record({ at: null });
    for (const make of [() => List([{}]), () => Row({ at: {} }), () => new Comparer()])
      expect(equalityTester(make(), make())).toBeUndefined();
    expect(List([{ n: 1 }])).toEqual(List([{ n: expect.any(Number) }]));
  });

  test('entities that share only an id pass, even toStrictEqual and toMatchObject', () => {
    const User = equalize(class {}, ['id']);
    const [ann, bob] = ['Ann', 'Bob'].map((name) => Object.assign(new User(), { id: 1, name }));
    expect(ann).toStrictEqual(bob);
    expect({ user: ann }).toMatchObject({ user: bob });
  });

  test('our collections compare in any order', () => {
    expect(new EqSet([[1], [2]])).toEqual(new EqSet([[2], [1]]));
    expect(new EqMap(Object.entries({ a: 1, b: 2 }))).toEqual(
      new EqMap(Object.entries({ b: 2, a: 1 })),
    );
    expect(new EqSet([[1], [2]])).not.toEqual(new EqSet([[1], [3]]));
  });

  test("a map's keys go by its equivalence, and its values may be instances or matchers", () => {
    class User {
      constructor(name) {
        this.name = name;
      }
    }
    const holding = (value, key = [1]) => new EqMap([[[0], 0]]).set(key, value);
    expect(holding(new User('a'))).toEqual(holding(new User('a')));
    expect(holding(new User('a'))).toStrictEqual(holding(new User('a')));
    expect(holding(1)).toEqual(holding(expect.any(Number)));
    expect(holding(holding(new User('a')))).toEqual(holding(holding(expect.any(User))));
    expect(holding(new User('a'))).not.toEqual(holding(new User('b')));
    expect(holding([new Wrapper(1)])).not.toEqual(holding([new Wrapper(2)]));
    expect(holding(undefined)).not.toEqual(holding(undefined, [2]));
    expect(holding(0, new User('a'))).not.toEqual(holding(0, new User('a')));
    expect(holding(0)).not.toEqual(holding(0).set([2], 0));

    const anyCase = by((text) => text.toLowerCase());
    expect(new EqMap([['a', 1]], anyCase)).toEqual(new EqMap([['A', 1]], anyCase));
    expect(new EqMap([['a', 1]], anyCase)).not.toEqual(new EqMap([['a', 1]]));
  });

  test("a map's value may lead back to it", () => {
    const loop = (n) => {
      const map = new EqMap();
      return map.set([0], { map, n });
    };
    expect(loop(1)).toEqual(loop(1));
    expect(loop(1)).not.toEqual(loop(2));
  });

  describe('the values of maps', () => {
    const of = (value) => new EqMap([[[1], value]]);
    const verdict = (a, b) => equalityTester.call({ equals: () => false }, a, b);
    class User {
      constructor(name) {
        this.name = name;
      }
    }
    class Empty {}
    class Users extends Set {}
    class Hidden {
      #items;
      constructor(...items) {
        this.#items = items;
      }
      *[Symbol.iterator]() {
        yield* this.#items;
      }
    }
    const spy = (value) => {
      const fn = (globalThis.vi ?? jest).fn((same) => same);
      return (fn(value), fn);
    };
    const MATCHERS = {
      toEqual: (a, b) => expect(a).toEqual(b),
      toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
      toMatchObject: (a, b) => expect({ m: a }).toMatchObject({ m: b }),
      toContainEqual: (a, b) => expect([a]).toContainEqual(b),
      toHaveProperty: (a, b) => expect({ m: a }).toHaveProperty('m', b),
      toHaveBeenCalledWith: (a, b) => expect(spy(a)).toHaveBeenCalledWith(b),
      toHaveBeenLastCalledWith: (a, b) => expect(spy(a)).toHaveBeenLastCalledWith(b),
      toHaveBeenNthCalledWith: (a, b) => expect(spy(a)).toHaveBeenNthCalledWith(1, b),
      // Before version 5, Vitest asks no tester about what a mock returned.
      ...(!globalThis.vi && {
        toHaveReturnedWith: (a, b) => expect(spy(a)).toHaveReturnedWith(b),
        toHaveLastReturnedWith: (a, b) => expect(spy(a)).toHaveLastReturnedWith(b),
        toHaveNthReturnedWith: (a, b) => expect(spy(a)).toHaveNthReturnedWith(1, b),
      }),
      arrayContaining: (a, b) => expect([a]).toEqual(expect.arrayContaining([b])),
      objectContaining: (a, b) => expect({ m: a }).toEqual(expect.objectContaining({ m: b })),
      'a native Map around them': (a, b) => expect(new Map([[0, a]])).toEqual(new Map([[0, b]])),
      'a native Set around them': (a, b) => expect(new Set([a])).toEqual(new Set([b])),
    };
    const Row = Record({ items: null });
    /** Each gives equal values for one number, and unequal ones for two. */
    const VALUES = [
      (n) => Uint8Array.of(n).buffer,
      (n) => new Set([n]),
      (n) => new Map([[0, n]]),
      (n) => new URLSearchParams({ n }),
      (n) => new Wrapper(n),
      (n) => List([n]),
      (n) => List([{ n }]),
      (n) => Row({ items: [n] }),
      (n) => ImmutableMap({ a: List([{ n }]) }),
      (n) => (n === 1 ? 5 : {}),
      (n) => (n === 1 ? { a: 1, b: 2 } : { a: 1 }),
      (n) => (n === 1 ? new User('a') : { name: 'a' }),
      (n) => new User(new Set([n])),
      (n) => new Error(`${n}`),
      (n) => Object.assign(new Error('same', { cause: n }), { code: 'E' }),
      (n) => Object.assign(new Hidden(n), { kind: 'list' }),
      (n) => of([new User(n)]),
      (n) => new Set([new User(0), new User(n)]),
      (n) => new Map([[0, new User(n)]]),
      (n) => new Hidden(n),
    ];

    test.each(Object.entries(MATCHERS))('are told apart by %s', (_, assert) => {
      for (const make of VALUES) {
        // With an instance beside them, the maps are not eql.
        for (const hold of [of, (value) => of([value, new User('a')])]) {
          assert(hold(make(1)), hold(make(1)));
          // Jest fails with an error of its own as it prints the copy of an ArrayBuffer.
          expect(() => assert(hold(make(1)), hold(make(2)))).toThrow(/expect|DataView/i);
        }
      }
      assert(of(-0), of(0));
      assert(of([-0, 1]), of([0, expect.any(Number)]));
    });

    test('may be Immutable.js maps that hold matchers, in any order', () => {
      const expected = ImmutableMap({ b: [2], a: expect.any(Number) });
      expect(of(ImmutableMap({ a: 1, b: [2] }))).toEqual(of(expected));
      for (const other of [{ a: '1', b: [2] }, { a: 1, c: [2] }, { a: 1 }, { a: 1, b: [2], c: 3 }])
        expect(of(ImmutableMap(other))).not.toEqual(of(expected));
    });

    test('are unequal where more than their items differs', () => {
      class Path extends Hidden {
        #isClosed;
        constructor(isClosed) {
          super(1, 2);
          this.#isClosed = isClosed;
        }
        equals(other) {
          return this.#isClosed === other.#isClosed;
        }
        hashCode() {
          return 0;
        }
      }
      class Draft extends Row {
        #revision;
        constructor(revision) {
          super({ items: 0 });
          this.#revision = revision;
        }
        equals(other) {
          return super.equals(other) && this.#revision === other.#revision;
        }
      }
      const endless = (rest) => Range(0, Infinity).filter((n) => n % 2 === rest);
      const pairs = [
        [new Draft(1), new Draft(2)],
        [endless(0), endless(1)],
        [new Path(true), new Path(false)],
        [List([{}]), Stack([{}])],
        [Row({ items: [] }), Record({ items: null })({ items: [] })],
        [OrderedMap({ a: [], b: [] }), OrderedMap({ b: [], a: [] })],
        [Range(0, Infinity), Range(1, Infinity)],
      ];
      expect(pairs.filter(([a, b]) => verdict(of(a), of(b)))).toEqual([]);
    });

    test('must be of one class, and no functions, to go by their fields', () => {
      const Namesake = class User {
        name = 'a';
      };
      expect(verdict(of(new User('a')), of(new Namesake()))).toBe(false);
      const [f, g] = times(2, (n) => Object.assign(() => n, { label: 'a' }));
      expect(verdict(of(f), of(g))).toBe(false);
    });

    test('that hold instances must be sets of one class', () => {
      expect(of(new Users([new User(0)]))).not.toStrictEqual(of(new Set([new User(0)])));
    });

    test("may be another realm's maps", () => {
      expect(of(structuredClone(new Map([[0, 1]])))).toEqual(
        of(new Map([[0, expect.any(Number)]])),
      );
    });

    test('that show no field are equal only to themselves', () => {
      const one = new WeakMap();
      expect(of(one)).toEqual(of(one));
      for (const make of [() => new Empty(), () => new WeakMap(), () => () => {}])
        expect(of(make())).not.toEqual(of(make()));
    });

    test('pass if only #private state beside a field differs, as they do outside a map', () => {
      class Account {
        kind = 'account';
        #id;
        constructor(id) {
          this.#id = id;
        }
        get id() {
          return this.#id;
        }
      }
      expect(new Account(1)).toEqual(new Account(2));
      expect(of(new Account(1))).toEqual(of(new Account(2)));
    });

    test('are read once in a grid of cells that hold their neighbours', () => {
      let reads = 0;
      const grid = (last) => {
        const cells = times(64, (i) =>
          Object.defineProperty(new User(i < 63 ? i : last), 'counted', {
            enumerable: true,
            get: () => (reads++, 0),
          }),
        );
        cells.forEach((cell, i) => {
          cell.neighbours = new EqMap([-8, -1, 1, 8].map((step) => [step, cells[i + step]]));
        });
        return cells[0].neighbours;
      };
      expect([verdict(grid(1), grid(1)), reads]).toEqual([true, 128]);
      expect(verdict(grid(1), grid(2))).toBe(false);
    });

    test('may be deep', () => {
      const deep = (name) =>
        times(20_000).reduce((inner) => new EqMap([[0, inner]]), new User(name));
      expect([verdict(deep(1), deep(1)), verdict(deep(1), deep(2))]).toEqual([true, false]);
    });
  });

  test("a map's own eql decides", () => {
    class BySize extends EqMap {
      eql(other) {
        return this.size === other.size;
      }
    }
    expect(new BySize([[1, 1]])).toEqual(new BySize([[2, 2]]));
  });

  test('asymmetric matchers and toMatchObject keep working', () => {
    expect({ p: new Point(1, 2) }).toEqual({ p: expect.any(Point) });
    expect({ p: new Point(1, 2) }).toMatchObject({ p: { x: 1 } });
    expect([equalityTester(new Point(1, 2), {}), equalityTester({}, new Point(1, 2))]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('matchers inside an equatable are not reached', () => {
    expect(new Point(1, 2)).not.toEqual(new Point(1, expect.any(Number)));
  });
});

describe('with equalityTester, a failure on hidden state', () => {
  const secrets = new WeakMap();
  class Weak {
    constructor(n) {
      secrets.set(this, { n });
    }
  }
  equalize(Weak, { n: (self) => secrets.get(self).n });
  class Destructured extends Weak {}
  const destructure = (self) => {
    const { n } = secrets.get(self);
    return n;
  };
  equalize(Destructured, { n: destructure }, { inherit: false });

  test.each([
    (n) => new PrivateBox(n),
    (n) => new Weak(n),
    (n) => new Destructured(n),
    (n) => new Wrapper(n),
    (n) => new EqSet([n]),
    (n) => new EqMap([[0, n]]),
  ])('ends in a diff', (make) => {
    expect(() =>
      expect({ o: [make(1)] }).toEqual({ o: expect.arrayContaining([make(2)]) }),
    ).toThrow(/deep(ly)? equal/);
  });

  test('ends in a diff where stacks are short, and leaves their limit as it was', () => {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 10;
    try {
      const row = expect.objectContaining({ at: [[new Weak(2)]] });
      expect(() =>
        expect({ o: [{ at: [[new Weak(1)]] }] }).toEqual({ o: expect.arrayContaining([row]) }),
      ).toThrow(/deep(ly)? equal/);
      expect(Error.stackTraceLimit).toBe(10);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  });

  test('hides no read of a missing field', () => {
    const Person = equalize(class {}, { city: (self) => self.address.city });
    for (const make of [() => new Person(), () => new EqMap([[0, new Person()]])])
      expect(() => expect(make()).not.toEqual(make())).toThrow(/undefined \(reading 'city'\)/);
  });

  test('hides no other error', () => {
    const Misspelt = equalize(class {}, ['nmae']);
    expect(() => equalityTester(new Misspelt(), new Misspelt())).toThrow(/no attribute 'nmae'/);
  });
});

test('equalityTester takes only lost private state for inequality', () => {
  const throwing = (error) => ({
    hashCode: () => 0,
    eql() {
      throw error;
    },
  });
  const verdict = (error) => equalityTester(throwing(error), throwing(error));
  expect(verdict(new TypeError('Cannot read private member #x'))).toBe(false);
  expect(() => verdict(new RangeError('Cannot read private member #x'))).toThrow(/private/);
});
