import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { EqSet, eql, equalize, hashCode, ownFields } from 'eql-collections';
import { expectEqual, expectError, expectUnequal } from '../support/expectations';

describe.each([
  ['this realm', Error],
  ['another realm', runInNewContext('Error')],
])('under ownFields, an Error of %s', (_, Base) => {
  test.each(['name', 'message', 'cause', 'errors', 'error', 'suppressed'])(
    'counts its %s',
    (key) => {
      const Failure = equalize(class extends Base {}, ownFields);
      const failure = (value) => {
        const error = Object.assign(new Failure(), { code: 1 });
        Object.defineProperty(error, key, { value, configurable: true });
        return error;
      };
      expectEqual(failure('a'), failure('a'));
      expectUnequal(failure('a'), failure('b'));
    },
  );
});

describe('a parent that is a global', () => {
  class Gadget {
    id = 1;
  }
  const hashWith = (descriptor) => {
    const Child = equalize(class extends Gadget {}, ownFields);
    Object.defineProperty(globalThis, 'Gadget', { ...descriptor, configurable: true });
    try {
      return hashCode(new Child());
    } finally {
      delete globalThis.Gadget;
    }
  };

  test("is the host's where it is defined as built-ins are", () => {
    expectError(() => hashWith({ value: Gadget }), 'TypeError', /extends Gadget.*Use readers/);
  });

  test("is the user's where it was assigned, or only shares the name", () => {
    expect(typeof hashWith({ value: Gadget, enumerable: true })).toBe('number');
    expect(typeof hashWith({ value: class {} })).toBe('number');
  });
});

test('a class that only speaks of native code is an ordinary parent', () => {
  class Parent {
    source = 'function Parent() { [native code] }';
  }
  const Child = equalize(class extends Parent {}, ownFields);
  expect(eql(new Child(), new Child())).toBe(true);
});

test('a subclass of our collection cannot use ownFields, even beside a reader', () => {
  const Sized = equalize(class extends EqSet {}, { count: (self) => self.size });
  const Open = equalize(class extends Sized {}, ownFields);
  expectError(() => hashCode(new Open()), 'TypeError', /extends EqSet/);
});

test('only an Error is printed with a message, and with the errors that it gathers', () => {
  const Gathered = equalize(class extends AggregateError {}, ['message']);
  const printed = inspect(new Gathered([new RangeError('inner')], 'outer'));
  expect(printed).toMatch(/outer[^]*RangeError: inner/);
  expect(printed).not.toContain('cause');
  const Note = equalize(
    class Note {
      id = 1;
      message = 'unnamed';
    },
    ['id'],
  );
  expect(inspect(new Note(), { showHidden: true })).not.toContain('unnamed');
});

test.each([
  [Set, '{ contents: (self) => new Set(self) }', { contents: (self) => new Set(self) }, [1], [2]],
  [Date, '{ contents: (self) => new Date(self) }', { contents: (self) => new Date(self) }, 1, 2],
  [
    Array,
    '{ contents: (self) => Array.from(self) }',
    { contents: (self) => Array.from(self) },
    1,
    2,
  ],
  [Error, "['name', 'message']", ['name', 'message'], 'a', 'b'],
])('a subclass of %p with no field is told what works', (Base, advice, attributes, one, other) => {
  const Refused = equalize(class Bare extends Base {}, ownFields);
  expect(() => hashCode(new Refused(one))).toThrow(`use equalize(Bare, ${advice}) in its place`);
  const Advised = equalize(class extends Base {}, attributes);
  expectEqual(new Advised(one), new Advised(one));
  expectUnequal(new Advised(one), new Advised(other));
});
