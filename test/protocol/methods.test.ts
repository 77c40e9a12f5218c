import {
  byValueWith,
  compare,
  eql,
  EqMap,
  EqSet,
  equalize,
  explain,
  hashCode,
  isEquatable,
  ownFields,
  uniq,
} from 'eql-collections';
import {
  expectAllDistinct,
  expectEqual,
  expectError,
  expectUnequal,
} from '../support/expectations';
import { Box, bury, Colliding, Fields, Point, times, Wrapper } from '../support/fixtures';

const agreeable = () => ({ eql: () => true, hashCode: () => 0 });

test('objects with one hashCode() are kept apart by eql(), at any depth', () => {
  expectEqual(new Colliding(1), new Colliding(1));
  expectUnequal(new Colliding(1), new Colliding(2));
  expectUnequal(
    new Set(times(3, (i) => new Colliding(i))),
    new Set(times(3, (i) => new Colliding(i % 2))),
  );
  expect(uniq([[new Colliding(1)], [new Colliding(2)]])).toHaveLength(2);
});

test('a hand-written method can hash and compare its parts with the free functions', () => {
  expectAllDistinct([() => new Wrapper(1), () => new Wrapper([1]), () => [1]]);
});

test('an equatable never equals anything else, whichever side it is on', () => {
  const withEquals = { equals: () => true, hashCode: () => 0 };
  for (const other of [0, null, {}, [], new Date(), withEquals]) expectUnequal(agreeable(), other);
});

test('equatables of two classes decide for themselves', () => {
  expect(eql(agreeable(), new Point(1, 2))).toBe(true);
  expect(eql(new Point(1, 2), agreeable())).toBe(false);
});

test('equals() and hashCode() serve as well, but eql() comes first', () => {
  const make = (id) => () => ({ id, hashCode: () => id, equals: (other) => other.id === id });
  expectAllDistinct([make(1), make(2)]);
  const both = () => ({ hashCode: () => 0, equals: () => true, eql: () => false });
  expectUnequal(both(), both());
});

test('equals() alone is no protocol', () => {
  class Loose {
    equals() {
      return true;
    }
  }
  expectUnequal(new Loose(), new Loose());
});

test('the protocol comes before being an array, a record or a built-in', () => {
  times(50, () => expectUnequal([1], [2]));
  for (const make of [(n) => [n], (n) => ({ n }), (n) => new Date(n), (n) => new Set([n])]) {
    const joined = (n) => Object.assign(make(n), agreeable());
    expectEqual(joined(1), joined(2));
    expectUnequal(make(1), joined(1));
  }
});

test('a truthy answer from eql() becomes true', () => {
  const make = () => ({ eql: () => 1, hashCode: () => 0 });
  expect(eql(make(), make())).toBe(true);
});

test.each([NaN, -0, 0.5, 2 ** 53, Infinity])('%p is accepted as a hash', (hash) => {
  expectEqual(
    { ...agreeable(), hashCode: () => hash },
    { ...agreeable(), hashCode: () => hash + 0 },
  );
});

describe('half a protocol', () => {
  class NoHash {
    eql() {}
  }
  class NoEql {
    hashCode() {}
  }
  class TextHash extends NoHash {
    hashCode() {
      return 'hash';
    }
  }

  test.each([
    [NoHash, /NoHash has eql\(\) but no hashCode\(\)\. Add hashCode/],
    [NoEql, /NoEql has hashCode\(\) but no eql\(\)\. Add eql\(\), or remove hashCode\(\) and/],
    [TextHash, /TextHash\.hashCode\(\) must return a number, got string\. Return hashCode/],
  ])('%p is a TypeError from the first key on', (Class, message) => {
    expectError(() => hashCode([new Class()]), 'TypeError', message);
    expectError(() => new EqSet().add(new Class()), 'TypeError', message);
    expectError(() => new EqMap().has(new Class()), 'TypeError', message);
  });

  test('is a TypeError for a class with no name, or no class', () => {
    expectError(() => hashCode(new (class extends NoHash {})()), 'TypeError', /^\(anonymous\) has/);
    expectError(() => hashCode({ __proto__: null, eql() {} }), 'TypeError', /^Object has/);
  });

  test('is a TypeError on either side of eql', () => {
    expectError(() => eql(new NoHash(), {}), 'TypeError');
    expectError(() => eql({}, new NoHash()), 'TypeError');
  });

  test('on a function is only a static helper', () => {
    const make = () => Object.assign(() => {}, { hashCode: () => 0 });
    expectUnequal(make(), make());
  });
});

test('an exception deep in a key passes through and leaves no state behind', () => {
  const failure = new Error('once');
  let failing = false;
  const fragile = {
    hashCode: () => (failing ? thrower() : 1),
    eql: () => (failing ? thrower() : true),
  };
  function thrower() {
    throw failure;
  }
  const key = () => times(40).reduce((inner) => new Wrapper(inner), { ...fragile });
  const [a, b] = [key(), key()];
  const hash = hashCode(a);
  failing = true;
  times(20, () => {
    expect(() => hashCode(a)).toThrow(failure);
    expect(() => eql(a, b)).toThrow(failure);
  });
  failing = false;
  expect(hashCode(a)).toBe(hash);
  expectEqual(a, b);
});

test('isEquatable wants both methods, and never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect([agreeable(), new Point(1, 2), new EqSet()].every(isEquatable)).toBe(true);
  const others = [
    null,
    undefined,
    1,
    { eql() {} },
    { hashCode() {} },
    { eql: 1, hashCode: 1 },
    proxy,
  ];
  expect(others.map(isEquatable)).toEqual(others.map(() => false));
});

describe('depth through methods', () => {
  test('hand-written values side by side are not deep', () => {
    const row = () => times(3000, (i) => new Fields([i]));
    expectEqual(row(), row());
  });

  test('hand-written values nest 1000 deep when each holds the next directly', () => {
    const nest = () => times(1000).reduce((inner) => new Fields(inner), 0);
    expect([eql(nest(), nest()), hashCode(nest())]).toEqual([true, hashCode(nest())]);
  });
});

describe.each([0, 20, 50])('at depth %i', (depth) => {
  /** Equal when either of its parts is. A first part that throws counts as unequal. */
  class Either extends Fields {
    hashCode() {
      return 0;
    }
    eql(other) {
      try {
        if (eql(this.parts[0], other.parts[0])) return true;
      } catch {
        // The second part decides.
      }
      return eql(this.parts[1], other.parts[1]);
    }
  }
  const twice = (part) => bury(new Either(part, part), depth);

  test('a hand-written pair that said no is not taken for equal when it is met again', () => {
    expect(eql(twice(new Fields(1)), twice(new Fields(2)))).toBe(false);
  });

  test('a pair whose comparison threw is not taken for equal when it is met again', () => {
    let reads = 0;
    const flaky = {
      get id() {
        if (reads++ === 0) throw new Error('not loaded yet');
        return 1;
      },
    };
    const part = (record) => bury([new Fields(0), record], 40);
    expect(eql(twice(part(flaky)), twice(part({ id: 2 })))).toBe(false);
  });

  test('a value whose hashing threw is not taken for cyclic when it is met again', () => {
    const hashAfter = (failures) => {
      const flaky = {
        get id() {
          if (failures-- > 0) throw new Error('not loaded yet');
          return 1;
        },
      };
      const part = bury(new Wrapper(flaky), 40);
      const retrying = new Fields();
      retrying.hashCode = () => {
        try {
          return hashCode(part);
        } catch {
          return hashCode(part);
        }
      };
      return hashCode(bury(retrying, depth));
    };
    expect(hashAfter(1)).toBe(hashAfter(0));
  });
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

const Sized = equalize(class extends Set {}, ['size']);

describe.each([
  ['an equalizer', () => new Box(1)],
  ['an equalized Set', () => new Sized()],
  ['a hand-written class', () => new Wrapper(1)],
])('a field that hides a method of %s is named', (_, make) => {
  test.each([
    [{ hashCode: 7 }, 'hashCode'],
    [{ eql: null }, 'eql'],
    [{ eql: undefined }, 'eql'],
    [{ hashCode: 'a', eql: true }, 'hashCode'],
  ])('%p', (fields, name) => {
    const [a, b] = [make(), make()].map((value) => Object.assign(value, fields));
    for (const use of [() => eql(a, b), () => eql([b], [a]), () => new EqSet([a, b])])
      expectError(use, 'TypeError', new RegExp(`field called ${name}, which hides its ${name}`));
  });
});

test("an equalizer's own methods name such a field too", () => {
  const hidden = Object.assign(new Box(1), { eql: true });
  for (const use of [() => new Box(1).eql(hidden), () => hidden.equals(new Box(1))])
    expectError(use, 'TypeError', /Box has a field called eql/);
});

describe('no getter runs on a prototype', () => {
  test('so one that caches gives each instance its own number', () => {
    let next = 0;
    class Widget {
      get hashCode() {
        return (this.cached ??= ++next);
      }
    }
    expect(new EqSet([new Widget(), new Widget()]).size).toBe(2);
    expect(new Widget().hashCode).not.toBe(new Widget().hashCode);
  });

  test.each([Object, Set, Error, Box])('of a subclass of %p, whatever is asked', (Parent) => {
    const receivers = new Set();
    for (const key of ['hashCode', 'eql', 'equals', 'size', 'toJSON', Symbol.toStringTag]) {
      const Class = class extends Parent {};
      Object.defineProperty(Class.prototype, key, {
        get() {
          return (receivers.add(Object.hasOwn(this, 'constructor') ? 'prototype' : 'instance'), 7);
        },
      });
      const Open = equalize(class extends Class {}, ownFields);
      for (const use of [eql, hashCode, compare, explain, byValueWith({ strict: true }).equal]) {
        for (const Type of [Class, Open]) {
          try {
            use(Object.assign(new Type(), { n: 1 }), Object.assign(new Type(), { n: 2 }));
          } catch (error) {
            expect(error.name).toBe('TypeError');
          }
        }
      }
    }
    expect([...receivers]).toEqual(['instance']);
  });
});

test('a field of that name is only data where the class has no such method', () => {
  const row = () => Object.assign(new (class {})(), { hashCode: 7, eql: true });
  expect([eql(row(), row()), eql({ ...row() }, { ...row() })]).toEqual([false, true]);
});
