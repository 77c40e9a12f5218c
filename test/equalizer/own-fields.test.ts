import {
  eql,
  EqMap,
  EqSet,
  equalize,
  Equalizer,
  explain,
  hashCode,
  ownFields,
} from 'eql-collections';
import { expectEqual, expectError, expectUnequal } from '../support/expectations';
import { bury, instance, times } from '../support/fixtures';

const labelled = (Base) =>
  equalize(
    class Labelled extends Base {
      label = 'same';
    },
    ownFields,
  );

test.each([
  [Set, (n) => [[n]]],
  [Map, (n) => [[[0, n]]]],
  [Date, (n) => [n]],
  [RegExp, (n) => [n]],
  [URL, (n) => [`https://example.com/${n}`]],
  [Array, (n) => [n]],
  [ArrayBuffer, (n) => [n]],
  [Uint8Array, (n) => [[n]]],
  [Float64Array, (n) => [[n]]],
  [Error, (n) => [n]],
  [TypeError, (n) => ['same', { cause: [n] }]],
  [AggregateError, (n) => [[n], 'same']],
])('ownFields on a subclass of %p counts its contents', (Base, args) => {
  const Class = labelled(Base);
  const make = (n) => new Class(...args(n));
  expectEqual(make(1), make(1));
  expectUnequal(make(1), make(2));
  expectUnequal(make(1), Object.assign(make(1), { label: 'other' }));
  expect([make(1).subsumes(make(1)), make(1).subsumes(make(2))]).toEqual([true, false]);
});

test.each([
  [WeakMap, []],
  [Number, [1]],
  [Promise, [() => {}]],
  [Intl.Locale, ['en']],
  [EqSet, []],
  [EqMap, []],
])('ownFields on a subclass of %p says to use readers', (Base, args) => {
  const Class = labelled(Base);
  const message = new RegExp(`Labelled extends ${Base.name}.*Use readers`);
  expectError(() => hashCode(new Class(...args)), 'TypeError', message);
  expectError(() => eql(new Class(...args), new Class(...args)), 'TypeError', message);
});

test('a symbol key is field enough, and so is a reader', () => {
  const key = Symbol();
  const Open = Equalizer(ownFields);
  expectUnequal(instance(Open, { [key]: 1 }), instance(Open, { [key]: 2 }));
  const Read = equalize(class extends Open {}, { n: () => 1 });
  expectEqual(new Read(), new Read());
});

test('private state does not count', () => {
  class Amount extends Equalizer(ownFields) {
    currency = 'EUR';
    #cents;
    constructor(cents) {
      super();
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  expectEqual(new Amount(1), new Amount(2));
});

test('a reader answers for what ownFields cannot see', () => {
  const Class = equalize(class extends labelled(Number) {}, { value: (self) => self.valueOf() });
  expectEqual(new Class(1), new Class(1));
  expectUnequal(new Class(1), new Class(2));
});

test("a class that only shares a built-in's name is an ordinary parent", () => {
  for (const Base of [class Promise {}, class Set {}, class Error {}]) {
    const Class = labelled(Base);
    expectEqual(new Class(), new Class());
  }
});

test('EventTarget holds no data, so a subclass needs no reader', () => {
  expect(hashCode(new (labelled(EventTarget))())).toEqual(expect.any(Number));
});

describe('a property that can be set', () => {
  class Row extends Equalizer(ownFields) {
    kind = 'row';
    accessor qty = 0;
  }
  const row = (qty, Class = Row) => instance(Class, { qty });

  test('is a field, in a subclass and at any depth too', () => {
    for (const Class of [Row, class extends Row {}]) {
      for (const depth of [0, 50]) {
        const make = (qty) => bury(row(qty, Class), depth);
        expectEqual(make([1]), make([1]));
        expectUnequal(make([1]), make([2]));
        expect(hashCode(make(1))).not.toBe(hashCode(make(2)));
      }
    }
  });

  test('is printed, deconstructed, subsumed and explained', () => {
    expect([String(row(1)), row(1).deconstructKeys()]).toEqual([
      "Row { kind: 'row', qty: 1 }",
      { kind: 'row', qty: 1 },
    ]);
    const child = row(1, class extends Row {});
    expect([row(1).subsumes(child), row(2).subsumes(child)]).toEqual([true, false]);
    expect(explain(row(1), row(2)).path).toEqual(['qty']);
  });

  test('is enough on its own', () => {
    class Only extends Equalizer(ownFields) {
      accessor qty = 0;
    }
    expectEqual(row(1, Only), row(1, Only));
    expectUnequal(row(1, Only), row(2, Only));
  });

  test('is no field once a subclass has made it a getter', () => {
    class Fixed extends Row {
      get qty() {
        return 1;
      }
    }
    expect(new Fixed().deconstructKeys()).toEqual({ kind: 'row' });
  });

  test('is no field where a built-in defines it, or where the attributes are named', () => {
    const Link = labelled(URL);
    expect(new Link('https://example.com').deconstructKeys()).toEqual({ label: 'same' });
    class Named extends Equalizer('kind') {
      kind = 'row';
      accessor qty = 0;
    }
    expect(new Named().deconstructKeys()).toEqual({ kind: 'row' });
  });

  test('gives way to a reader of the same name', () => {
    const Rounded = equalize(class extends Row {}, { qty: (self) => Math.round(self.qty) });
    expectEqual(row(1, Rounded), row(1.2, Rounded));
  });

  test('that is private state behind a proxy is an error, and not a merge', () => {
    expectError(() => eql(new Proxy(row(1), {}), new Proxy(row(2), {})), 'TypeError', /private/);
  });

  test('that is kept in a WeakMap cannot be seen behind a proxy, as the manual says', () => {
    const stored = new WeakMap();
    class Weak extends Equalizer(ownFields) {
      kind = 'weak';
      get qty() {
        return stored.get(this).qty;
      }
      set qty(qty) {
        stored.set(this, { qty });
      }
    }
    expectUnequal(row(1, Weak), row(2, Weak));
    expectEqual(new Proxy(row(1, Weak), {}), new Proxy(row(2, Weak), {}));
  });

  let calls = 0;
  test.each([
    ['has no setter', { get: () => calls++ }],
    ['has no getter', { set() {} }],
    ['gives another number each time', { get: () => calls++, set() {} }],
    ['makes new objects with no equality', { get: () => [new WeakMap()], set() {} }],
    [
      'makes instances for ever',
      {
        get() {
          return new this.constructor();
        },
        set() {},
      },
    ],
    ['makes a new instance each time', { get: () => instance(Row, { n: calls++ }), set() {} }],
    ['throws', { get: () => JSON.parse('{'), set() {} }],
  ])('is no field if it %s', (_, descriptor) => {
    const [Child, Empty] = [Row, Equalizer(ownFields)].map((Base) => class extends Base {});
    for (const { prototype } of [Child, Empty])
      Object.defineProperty(prototype, 'extra', descriptor);
    expectEqual(new Child(), new Child());
    expect(Object.keys(new Child().deconstructKeys())).toEqual(['kind', 'qty']);
    expect(String(new Child())).not.toContain('extra');
    expectError(() => hashCode(new Empty()), 'TypeError', /no own enumerable field/);
  });

  const withGetter = (Class, name, get) =>
    Object.defineProperty(Class.prototype, name, { get, set() {} });

  test.each([
    ['an array', (n) => [n]],
    ['a date', (n) => new Date(n)],
    ['an instance', (n) => row(n)],
  ])('is a field if it gives a defensive copy of %s', (_, copy) => {
    const stored = new WeakMap();
    class Guarded extends Row {}
    withGetter(Guarded, 'held', function () {
      return copy(stored.get(this));
    });
    const make = (n) => {
      const made = new Guarded();
      stored.set(made, n);
      return made;
    };
    expectEqual(make(1), make(1));
    expectUnequal(make(1), make(2));
  });

  test('that copies its children counts at every level of a deep tree', () => {
    class Tree extends Row {
      #children = [];
      get children() {
        return [...this.#children];
      }
      set children(children) {
        this.#children = children;
      }
    }
    const chain = (qty) =>
      times(100).reduce((child) => instance(Tree, { children: [child] }), row(qty));
    expectEqual(chain(1), chain(1));
    expectUnequal(chain(1), chain(2));
  });

  test('that makes instances for ever costs no exponential work, and its holder still counts', () => {
    let reads = 0;
    class Vector extends Row {}
    class Mirror extends Row {}
    for (const i of times(20)) {
      withGetter(Vector, `swizzle${i}`, () => (reads++, i % 2 ? new Vector() : new Mirror()));
      withGetter(Mirror, `swizzle${i}`, () => (reads++, new Vector()));
    }
    class Body extends Equalizer(ownFields) {
      #qty;
      get position() {
        return row(this.#qty, Vector);
      }
      set position(qty) {
        this.#qty = qty;
      }
    }
    const body = (position) => instance(Body, { position });
    expect(eql(body(1), body(2))).toBe(false);
    expect(reads).toBeLessThan(100_000);
    expectEqual(body(1), body(1));
  });
});

test('ownFields beside a name is a TypeError', () => {
  expectError(() => Equalizer(ownFields, 'id'), 'TypeError', /Pass it alone/);
});
