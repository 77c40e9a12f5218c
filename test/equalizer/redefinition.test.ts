import { EqSet, equalize, ownFields } from 'eql-collections';
import { expectEqual, expectError, expectUnequal } from '../support/expectations';
import { instance } from '../support/fixtures';

const DEFINITIONS = [
  () => [['a']],
  () => [['a?']],
  () => [['a', 'b']],
  () => [['b', 'a']],
  () => [['a'], { inspect: false }],
  () => [{ a: (self) => self.a }],
  () => [{ a: (self) => self.b }],
  () => [ownFields],
];

test.each(DEFINITIONS.map((make, i) => [i, make]))(
  'definition %d may be repeated, but not changed',
  (_, make) => {
    class Foreign {
      a = 1;
      b = 2;
    }
    equalize(Foreign, ...make());
    const set = new EqSet([new Foreign()]);
    expect(equalize(Foreign, ...make())).toBe(Foreign);
    for (const other of DEFINITIONS.filter((other) => other !== make)) {
      expectError(() => equalize(Foreign, ...other()), 'TypeError', /Foreign.*second definition/);
    }
    expect(set.has(new Foreign())).toBe(true);
  },
);

test('bound readers are the same only if they are one function', () => {
  const read = (key, self) => self[key];
  const readers = { value: read.bind(null, 'a') };
  const Class = equalize(equalize(class {}, readers), readers);
  expectError(
    () => equalize(Class, { value: read.bind(null, 'b') }),
    'TypeError',
    /second definition/,
  );
});

test('so are readers whose text is only [bytecode], as under Hermes', () => {
  const [read, other] = ['a', 'b'].map((key) => (self) => self[key]);
  const toString = jest.spyOn(Function.prototype, 'toString');
  toString.mockReturnValue('function value(a0) { [bytecode] }');
  try {
    const Class = equalize(equalize(class {}, { value: read }), { value: read });
    expectError(() => equalize(Class, { value: other }), 'TypeError', /second definition/);
  } finally {
    toString.mockRestore();
  }
});

describe('a parent equalized after its subclass', () => {
  function family() {
    class Parent {}
    class Middle extends Parent {}
    class Child extends Middle {}
    return { Parent, Middle, Child };
  }

  test.each([[['a']], [['b', 'a']], [ownFields]])(
    'is a TypeError that changes nothing: %p',
    (spec) => {
      const { Parent, Middle, Child } = family();
      equalize(class Sibling extends Middle {}, ['a', 'b']);
      equalize(Child, ['b']);
      expectError(
        () => equalize(Parent, spec),
        'TypeError',
        /Parent.*\(Child\).*Equalize Parent first/,
      );
      expectError(() => equalize(Middle, spec), 'TypeError', /Equalize Middle first/);
      expect(new Parent().eql).toBeUndefined();
    },
  );

  test('is fine where the subclass names the same attributes, or inherits none', () => {
    for (const definition of [[['a', 'b']], [['b'], { inherit: false }]]) {
      const { Parent, Child } = family();
      equalize(Child, ...definition);
      equalize(Parent, ['a']);
      expectEqual(instance(Parent, { a: 1 }), instance(Parent, { a: 1 }));
      expectUnequal(instance(Child, { a: 1, b: 1 }), instance(Child, { a: 1, b: 2 }));
    }
  });
});

test('a late parent may have the attributes that all its subclasses have', () => {
  class Parent {}
  equalize(class extends Parent {}, ['id', 'a']);
  equalize(class extends Parent {}, ['id', 'b']);
  expect(equalize(Parent, ['id'])).toBe(Parent);
});

test('a repeated definition may list its options in another order', () => {
  const Class = equalize(class {}, ownFields, { inspect: false, cacheHash: true });
  expect(equalize(Class, ownFields, { cacheHash: true, inspect: false })).toBe(Class);
  const differing = [
    [undefined, { cacheHash: true, inspect: false }],
    [ownFields, null],
  ];
  for (const args of differing) expect(() => equalize(Class, ...args)).toThrow(/restart/);
});
