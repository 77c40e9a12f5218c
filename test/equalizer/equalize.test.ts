import { inspect } from 'node:util';
import { Equalizer, equalize, ownFields } from 'eql-collections';
import {
  expectAllDistinct,
  expectEqual,
  expectError,
  expectUnequal,
} from '../support/expectations';
import { instance, Point, Wrapper } from '../support/fixtures';

test('changes a class in place and returns it', () => {
  class Tag {}
  const early = instance(Tag, { name: 'a' });
  expect(equalize(Tag, ['name'])).toBe(Tag);
  expectEqual(early, instance(Tag, { name: 'a' }));
  expect(Object.keys(Tag.prototype)).toEqual([]);
});

test('readers reach private state, and feed both equality and hash', () => {
  class Site extends class Resource {} {
    #domain;
    constructor(domain) {
      super();
      this.#domain = domain;
    }
    static {
      equalize(this, { domain: (site) => site.#domain.toLowerCase() });
    }
  }
  expectEqual(new Site('A.org'), new Site('a.org'));
  expectAllDistinct([() => new Site('a.org'), () => new Site('b.org'), () => new Point(1, 2)]);
  expect(new Site('a.org').eql({})).toBe(false);
});

test('keys of a reader record are literal, and may be symbols', () => {
  const key = Symbol('key');
  const Odd = equalize(class {}, { 'ready?': () => true, [key]: () => 1 });
  expect(new Odd().deconstructKeys()).toEqual({ 'ready?': true, [key]: 1 });
});

test('a subclass of a built-in joins the protocol', () => {
  const Day = equalize(class extends Date {}, { day: (date) => date.getUTCDate() });
  expectEqual(new Day(1), new Day(2));
  expectUnequal(new Day(1), new Date(1));
});

test("keeps the author's equals, toString and inspect hook, written or inherited", () => {
  class Authored {
    equals() {}
    toString() {
      return 'mine';
    }
    [inspect.custom]() {
      return 'my hook';
    }
  }
  const { equals } = Authored.prototype;
  for (const Class of [class extends Authored {}, Authored, class extends Authored {}]) {
    const value = instance(equalize(Class, ['id'], { inherit: false }), { id: 1 });
    expect([value.equals, String(value), inspect(value)]).toEqual([equals, 'mine', 'my hook']);
  }
});

test('keeps a toString that was put over ours', () => {
  const Parent = Equalizer('a');
  Parent.prototype.toString = () => 'patched';
  expect(String(new (equalize(class extends Parent {}, ['b']))())).toBe('patched');
});

describe('on a subclass', () => {
  const Point3 = equalize(class Point3 extends Point {}, ['z']);
  const point3 = (x, z) => Object.assign(new Point3(x, 2), { z });

  test("adds its attributes after the parent's", () => {
    expectAllDistinct([
      () => point3(1, 3),
      () => point3(0, 3),
      () => point3(1, 4),
      () => new Point(1, 2),
    ]);
    expect([point3(1, 3).deconstruct(), new Point(1, 2).deconstruct()]).toEqual([
      [1, 2, 3],
      [1, 2],
    ]);
    expect(String(point3(1, 3))).toBe('Point3 { x: 1, y: 2, z: 3 }');
  });

  test('is needed before a new field counts', () => {
    const Forgotten = class extends Point {};
    expectEqual(...[1, 2].map((z) => Object.assign(new Forgotten(0, 0), { z })));
  });

  test("replaces a hand-written parent's equality", () => {
    const Post = equalize(
      class extends Wrapper {
        title = 'Hello';
      },
      ['title'],
    );
    expectUnequal(new Wrapper(1), new Wrapper(2));
    expectEqual(new Post(1), new Post(2));
  });

  test("inherit: false replaces the parent's attributes", () => {
    const Column = equalize(class extends Point {}, ['x'], { inherit: false });
    expectEqual(new Column(1, 2), new Column(1, 3));
  });

  test("adds readers to a parent's ownFields", () => {
    const secrets = new WeakMap();
    const Both = equalize(class extends Equalizer(ownFields) {}, {
      secret: (self) => secrets.get(self),
    });
    const make = (open, secret) => () => {
      const both = instance(Both, { open });
      secrets.set(both, secret);
      return both;
    };
    expectAllDistinct([make(1, 1), make(1, 2), make(2, 1)]);
  });

  test("inspect and deconstruct default to the parent's, and can be switched either way", () => {
    const members = (Class) => {
      const value = instance(Class, { x: 1, y: 2, z: 3 });
      return [
        String(value).includes('x: 1'),
        Boolean(value[inspect.custom]),
        Boolean(value.deconstruct),
        Boolean(value.deconstructKeys),
      ];
    };
    const Quiet = Equalizer('x', { inspect: false, deconstruct: false });
    expect(members(equalize(class extends Quiet {}, ['z']))).toEqual([false, false, false, false]);
    expect(members(equalize(class extends Quiet {}, ['z'], { inspect: true }))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(members(equalize(class extends Point {}, ['z'], { inspect: false }))).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(
      members(equalize(class extends Point {}, ['z'], { deconstruct: false, inspect: undefined })),
    ).toEqual([true, true, false, false]);
  });
});

test.each([
  [() => equalize({}, ['x']), /equalize takes a class, got Object/],
  [() => equalize({ prototype: {} }, ['x']), /equalize takes a class/],
  [() => equalize(() => {}, ['x']), /equalize takes a class/],
  [() => equalize(class {}), /at least one attribute is required/],
  [() => equalize(class {}, {}), /at least one attribute is required/],
  [() => equalize(class {}, 'x'), /array of names, a record of readers or ownFields, got string/],
  [() => equalize(class {}, new Set(['x'])), /got Set/],
  [() => equalize(class {}, { x: 'x' }), /reader of 'x' must be a function, got string/],
  [() => equalize(class {}, ['x'], null), /options must be an object, got null/],
  [() => equalize(class extends Point {}, ['x']), /'x' is repeated.*inherit: false/],
  [
    () =>
      equalize(
        class A {
          eql() {}
        },
        ['x'],
      ),
    /A already defines eql\(\)/,
  ],
  [
    () =>
      equalize(
        class A {
          hashCode() {}
        },
        ['x'],
      ),
    /A already defines hashCode\(\)/,
  ],
  [() => equalize(equalize(class A {}, ['x']), ['y']), /A already defines/],
])('bad call %# is a TypeError', (call, message) => {
  expectError(call, 'TypeError', message);
});

test('a rejected call leaves the class as it was', () => {
  class Plain {}
  expectError(() => equalize(Plain, ['x'], { typo: true }), 'TypeError');
  expect(Reflect.ownKeys(Plain.prototype)).toEqual(['constructor']);
});

test('a reader that gives the instance itself makes a cycle, so unsaved entities merge', () => {
  const Line = equalize(class {}, { id: (line) => line.id ?? line });
  expectEqual(new Line(), new Line());
  expectUnequal(new Line(), instance(Line, { id: 1 }));
});
