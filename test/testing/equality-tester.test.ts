// Vitest runs this file too: see test/integration/vitest.test.ts.
import { by, EqMap, EqSet, equalize } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';
import { List, Record } from 'immutable';
import { Point, PrivateBox, Wrapper } from '../support/fixtures';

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

  test("a map's keys go by its equivalence, and its values by the runner", () => {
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
