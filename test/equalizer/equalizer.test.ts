import { EqSet, Equalizer, eql, hashCode, ownFields } from 'eql-collections';
import fc from 'fast-check';
import {
  expectAllDistinct,
  expectEqual,
  expectError,
  expectUnequal,
} from '../support/expectations';
import { bury, Colliding, forAll, instance, Point, times } from '../support/fixtures';

test('instances are equal when every attribute is, whatever their other fields', () => {
  expectAllDistinct([
    () => new Point(1, 2),
    () => new Point(2, 1),
    () => new Point(1, [NaN]),
    () => ({ x: 1, y: 2 }),
    () => [1, 2],
  ]);
  expectEqual(Object.assign(new Point(1, 2), { label: 'a' }), new Point(1, 2));
});

test('the methods say what the free functions say', () => {
  const point = new Point(1, 2);
  const others = [new Point(1, 2), new Point(1, 3), { x: 1, y: 2 }, null, undefined, 1];
  for (const method of ['eql', 'equals']) {
    expect(others.map((other) => point[method](other))).toEqual([
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
  }
  expect(point.hashCode()).toBe(new Point(1, 2).hashCode());
  expect(point.hashCode()).not.toBe(new Point(2, 1).hashCode());
});

test.each([{}, { cacheHash: true }])(
  'with %j, instances are equatable to a hand-written eql',
  (options) => {
    const anything = { eql: () => true, hashCode: () => 0 };
    expect(eql(anything, instance(Equalizer('x', options), { x: 1 }))).toBe(true);
  },
);

test('the class must be exactly the same, by identity', () => {
  class Child extends Point {}
  for (const depth of [0, 10, 50])
    expectUnequal(bury(new Child(1, 2), depth), bury(new Point(1, 2), depth));
  const minified = () => class a extends Equalizer('x') {};
  expectUnequal(instance(minified(), { x: 1 }), instance(minified(), { x: 1 }));
});

test('the base class is named for its attributes', () => {
  expect(Equalizer('x', 'y', { inspect: false }).name).toBe('Equalizer(x, y)');
  expect(Equalizer(Symbol('s')).name).toBe('Equalizer(Symbol(s))');
  expect(Equalizer(ownFields).name).toBe('Equalizer(ownFields)');
});

test('a name reads a getter or a symbol', () => {
  const id = Symbol('id');
  class User extends Equalizer('email', id) {
    get email() {
      return this.raw.toLowerCase();
    }
  }
  expectEqual(instance(User, { raw: 'A', [id]: 1 }), instance(User, { raw: 'a', [id]: 1 }));
  expectUnequal(instance(User, { raw: 'a', [id]: 1 }), instance(User, { raw: 'a', [id]: 2 }));
});

test('an optional name may be absent, and a required one may hold undefined or a function', () => {
  const Person = Equalizer('name', 'nickname?');
  expectEqual(
    instance(Person, { name: undefined }),
    instance(Person, { name: undefined, nickname: undefined }),
  );
  expectUnequal(instance(Person, { name: 'a' }), instance(Person, { name: 'a', nickname: null }));
  expectEqual(instance(Person, { name: parseInt }), instance(Person, { name: parseInt }));
});

test('a misspelt optional name is taken for an absent attribute', () => {
  const User = Equalizer('nikname?');
  expectEqual(instance(User, { nickname: 'Al' }), instance(User, { nickname: 'Bo' }));
});

test('members are hidden, and instances gain no keys and may be frozen', () => {
  const point = Object.freeze(new Point(1, 2));
  expectEqual(point, new Point(1, 2));
  const keys = [];
  for (const key in point) keys.push(key);
  expect([keys, Reflect.ownKeys(point)]).toEqual([
    ['x', 'y'],
    ['x', 'y'],
  ]);
});

test.each(['"]; throw 1; //', "'", '`${x}`', '\\', '\n', '*/', '$', '', '0'])(
  'the name %j is only a key',
  (name) => {
    const Odd = Equalizer(name);
    expectAllDistinct([1, 2].map((value) => () => instance(Odd, { [name]: value })));
  },
);

test('generated classes are equal exactly when their attributes are', () => {
  const names = fc.uniqueArray(
    fc.nat(99).map((n) => `a${n}`),
    { minLength: 1, maxLength: 30, size: 'max' },
  );
  forAll(
    [names, fc.boolean(), fc.nat()],
    (attributes, cacheHash, pick) => {
      const Class = Equalizer(...attributes, { cacheHash });
      const make = (changed) =>
        instance(
          Class,
          Object.fromEntries(
            attributes.map((name) => [name, new Colliding(Number(name === changed))]),
          ),
        );
      expectEqual(make(), make());
      expectUnequal(make(), make(attributes[pick % attributes.length]));
    },
    100,
  );
});

describe('a hand-written override', () => {
  class Row extends Point {
    eql(other) {
      return other instanceof Row && this.y === other.y;
    }
    hashCode() {
      return this.y;
    }
  }

  test('is obeyed where plain instances have just passed', () => {
    const set = new EqSet(times(50, (i) => new Point(i, 0)));
    expect(set.add(new Row(1, 0)).has(new Row(2, 0))).toBe(true);
    expectEqual(new Row(1, 0), new Row(2, 0));
    expect(new Row(1, 0).equals(new Row(2, 0))).toBe(true);
  });

  test('of eql alone may build on super', () => {
    class Tagged extends Point {
      eql(other) {
        return super.eql(other) && this.tag === other.tag;
      }
    }
    const make = (x, tag) => Object.assign(new Tagged(x, 0), { tag });
    const deep = (value) => bury(value, 30);
    expectEqual(make(1, 'a'), make(1, 'a'));
    expectUnequal(make(1, 'a'), make(1, 'b'));
    expectUnequal(deep(make(1, 'a')), deep(make(2, 'a')));
  });

  test('of hashCode alone may build on super', () => {
    class Shifted extends Point {
      hashCode() {
        return super.hashCode() + 1;
      }
    }
    expectAllDistinct([1, 2].map((x) => () => new Shifted([x], 0)));
  });

  test('such as a spy, does not lose stored keys', () => {
    const set = new EqSet([new Point(1, 2)]);
    const spy = jest.spyOn(Object.getPrototypeOf(Point.prototype), 'hashCode');
    expect(set.has(new Point(1, 2))).toBe(true);
    expect(spy).toHaveBeenCalled();
    spy.mockRestore();
  });
});

describe('ownFields', () => {
  class Settings extends Equalizer(ownFields) {}

  test('compares all own enumerable fields, in any order', () => {
    expectEqual(instance(Settings, { a: 1, b: [2] }), instance(Settings, { b: [2], a: 1 }));
    expectAllDistinct(
      [{ a: 1 }, { a: 2 }, { b: 1 }, { a: 1, b: undefined }].map(
        (fields) => () => instance(Settings, fields),
      ),
    );
    expectUnequal(instance(Settings, { a: 1 }), { a: 1 });
  });

  test('rejects an instance with no such field, on either side', () => {
    const full = instance(Settings, { a: 1 });
    for (const use of [
      () => hashCode(new Settings()),
      () => eql(new Settings(), full),
      () => eql(full, new Settings()),
    ]) {
      expectError(
        use,
        'TypeError',
        /Settings uses ownFields but has no own enumerable field.*readers/,
      );
    }
  });
});

describe('cacheHash', () => {
  let reads;
  class Slow extends Equalizer('value', { cacheHash: true }) {
    get value() {
      reads++;
      return this.raw;
    }
  }

  test('hashes each instance once, frozen or not, and invisibly', () => {
    for (const slow of [instance(Slow, { raw: 1 }), Object.freeze(instance(Slow, { raw: 1 }))]) {
      reads = 0;
      times(3, () => [slow.hashCode(), hashCode(slow), hashCode([slow]), new EqSet([slow])]);
      expect([reads, Reflect.ownKeys(slow)]).toEqual([1, ['raw']]);
    }
  });

  test('a copy never inherits the cache', () => {
    const original = instance(Slow, { raw: 1 });
    original.hashCode();
    const copy = Object.create(Slow.prototype, Object.getOwnPropertyDescriptors(original));
    expectEqual(Object.assign(copy, { raw: 2 }), instance(Slow, { raw: 2 }));
    expect(Object.assign(Object.create(original), { raw: 2 }).hashCode()).toBe(copy.hashCode());
  });

  test('keeps no hash that was taken inside a cycle', () => {
    const loop = () => {
      const slow = new Slow();
      return Object.assign(slow, { raw: [slow] });
    };
    const seen = loop();
    hashCode([[seen]]);
    expect(hashCode(seen)).toBe(hashCode(loop()));
  });

  test('is off by default', () => {
    const point = new Point(1, 2);
    point.hashCode();
    expectEqual(Object.assign(point, { x: 5 }), new Point(5, 2));
  });
});

describe('errors', () => {
  test.each([
    [[], /^at least one attribute is required$/],
    [[{}], /^at least one attribute is required$/],
    [[1], /^attribute must be a string or symbol, got number$/],
    [['x', null], /got null$/],
    [['x', undefined, 'y'], /got undefined$/],
    [[['x', 'y']], /got object$/],
    [['x', 'x?'], /attribute 'x' is repeated/],
    [
      ['x', { cache: true }],
      /unknown option 'cache'; the options are inspect, deconstruct, inherit, cacheHash/,
    ],
    [['x', { inspect: 'no' }], /option 'inspect' must be true or false, got string/],
    [['x', ownFields], /ownFields takes the place of all the attributes/],
  ])('Equalizer(...%p) is a TypeError', (args, message) => {
    expectError(() => Equalizer(...args), 'TypeError', message);
  });

  const uses = [
    (a) => a.hashCode(),
    (a, b) => a.eql(b),
    eql,
    (a) => new EqSet([a]),
    (a) => a.deconstruct(),
  ];

  test.each(uses)('a misspelt name is a TypeError at first use: %p', (use) => {
    class Typo extends Equalizer('x', 'why') {}
    const [a, b] = [1, 2].map((x) => instance(Typo, { x, y: 1 }));
    times(2, () =>
      expectError(() => use(a, b), 'TypeError', /Typo has no attribute 'why'\. Check the spelling/),
    );
  });

  test('an instance that lacks a name is a TypeError after good ones', () => {
    const set = new EqSet([new Point(1, 2)]);
    const lacking = new Point(1, 2);
    delete lacking.y;
    expectError(() => set.has(lacking), 'TypeError', /Point has no attribute 'y'/);
  });

  test('a misspelt name is a TypeError where a walk compares first', () => {
    class Typo extends Equalizer('x', 'why') {}
    const [a, b] = [1, 2].map((x) => new Map([[0, instance(Typo, { x })]]));
    expectError(() => eql(a, b), 'TypeError', /no attribute 'why'.*end the name with '\?'/);
  });

  test('a method in place of a field is a TypeError after good instances', () => {
    class Computed extends Point {
      y() {}
    }
    const computed = new Computed(1, 2);
    hashCode(computed);
    delete computed.y;
    expectError(() => hashCode(computed), 'TypeError', /is a method/);
  });

  test.each(['area', 'area?'])('the name %s of a method suggests a reader', (name) => {
    class Shape extends Equalizer(name) {
      area() {}
    }
    const bound = new Shape();
    bound.area = bound.area.bind(bound);
    for (const shape of [new Shape(), bound]) {
      expectError(
        () => hashCode(shape),
        'TypeError',
        /'area' of Shape is a method.*reader.*self\.area\(\)/,
      );
    }
  });
});

test.each([
  [
    () => new (class Forgot extends Equalizer {})(1, 2),
    /Forgot extends Equalizer itself\. Call it/,
  ],
  [() => Equalizer({ x: (self) => self.x }), /not readers.*call equalize\(Class/],
  [() => Equalizer('id', { x: (self) => self.x }), /not readers/],
])('misuse %# of Equalizer is named', (misuse, message) => {
  expectError(misuse, 'TypeError', message);
});

test('new Equalizer(...) gives a base class too', () => {
  class Id extends (new Equalizer('id')) {
    id = 1;
  }
  expect(new Id().eql(new Id())).toBe(true);
});
