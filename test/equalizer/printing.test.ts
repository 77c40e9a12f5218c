import { inspect } from 'node:util';
import { EqMap, EqSet, equalize, Equalizer, ownFields } from 'eql-collections';
import { Box, instance, Point, times } from '../support/fixtures';

const printed = (value) => [inspect(value), String(value)];

test('an attribute that is not set yet is shown as such', () => {
  class Early extends Equalizer('x', 'y', 'z?') {
    x = 1;
  }
  expect(printed(new Early())).toEqual(Array(2).fill('Early { x: 1, y: <unset>, z: undefined }'));
  expect(printed(new (class Bare extends Equalizer(ownFields) {})())[0]).toBe('Bare {}');
});

test('a getter or reader that throws is shown as such', () => {
  class Broken extends Equalizer('x') {
    get x() {
      throw new RangeError('not now');
    }
  }
  class Private {
    #x;
    static {
      equalize(this, { x: (self) => self.#x });
    }
  }
  expect(printed(new Broken())).toEqual(Array(2).fill('Broken { x: <threw RangeError> }'));
  expect(String(new Box([new Broken()]))).toBe(
    'Box { content: [ Broken { x: <threw RangeError> } ] }',
  );
  expect(inspect(Object.create(Private.prototype))).toBe('Private { x: <threw TypeError> }');
});

test('prototypes and odd parts print', () => {
  expect(String(Point.prototype)).toMatch(/x: <unset>/);
  for (const { prototype } of [Point, EqSet, EqMap]) {
    expect(inspect(Object.create(prototype))).toMatch(prototype.constructor.name);
  }
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  expect(String(new Box(proxy))).toBe('Box { content: <threw TypeError> }');
  const date = Object.assign(new Date(0), { toJSON: null });
  expect(String(new Box(date))).toBe('Box { content: 1970-01-01T00:00:00.000Z }');
});

test('an Error keeps its message, stack and cause', () => {
  class HttpError extends Error {
    status = 404;
    token = 'secret';
  }
  equalize(HttpError, ['status']);
  const text = inspect(new HttpError('Not found', { cause: 'gone' }));
  expect(text).toMatch(/^HttpError: Not found\n +at .*printing\.test.*status: 404.*gone/s);
  expect(text).not.toMatch('secret');
});

class Settings extends Equalizer(ownFields) {}

describe('printers', () => {
  test('show the actual class and its attributes only', () => {
    class User extends Equalizer('id') {}
    const user = instance(User, { id: 42, password: 'secret' });
    expect([inspect(user), String(user)]).toEqual(['User { id: 42 }', 'User { id: 42 }']);
    user.id++;
    expect(inspect(user)).toBe('User { id: 43 }');
  });

  test('inspect honours depth and colours', () => {
    expect(inspect(new Box(new Box(new Box(1))), { depth: 1 })).toBe(
      'Box { content: Box { content: [Box] } }',
    );
    expect(inspect(new Box(1), { colors: true })).toBe('Box { content: \x1b[33m1\x1b[39m }');
  });

  test('are safe on cycles', () => {
    const box = new Box();
    box.content = box;
    expect(inspect(box, { depth: null })).toBe('<ref *1> Box { content: [Circular *1] }');
    expect(String(box)).toBe('Box { content: Box { content: Box { content: [Box] } } }');
  });

  test('inspect forgets a field that has gone', () => {
    const settings = instance(Settings, { a: 1, b: 2 });
    inspect(settings);
    delete settings.a;
    expect(inspect(settings)).toBe('Settings { b: 2 }');
  });

  test.each([
    ['a"\n', `'a"\\n'`],
    ["it's", `"it's"`],
    [1n, '1n'],
    [Symbol('s'), 'Symbol(s)'],
    [null, 'null'],
    [[], '[]'],
    [[1, [[2]]], '[ 1, [ [Array] ] ]'],
    [times(10), `[ ${times(10).join(', ')} ]`],
    [times(11), `[ ${times(10).join(', ')}, ... ]`],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [Object.create(null), '[Object]'],
    [new (class {})(), '[(anonymous)]'],
  ])('toString shows %p as %s', (value, text) => {
    expect(String(new Box(value))).toBe(`Box { content: ${text} }`);
  });

  test('toString quotes odd names', () => {
    const settings = instance(Settings, { 'a b': 1, '1a': 2, [Symbol('s')]: 3 });
    expect(String(settings)).toBe("Settings { 'a b': 1, '1a': 2, [Symbol(s)]: 3 }");
  });

  test('with both options off, private state is never printed or returned', () => {
    class Token {
      #secret = 'hunter2';
      static {
        equalize(
          this,
          { secret: (token) => token.#secret },
          { inspect: false, deconstruct: false },
        );
      }
    }
    const token = new Token();
    const shown = [
      inspect(token, { showHidden: true }),
      String(token),
      String(new Box(token)),
      inspect(new Box(token)),
    ];
    expect(shown.join()).not.toContain('hunter2');
    expect(['deconstruct' in token, 'deconstructKeys' in token]).toEqual([false, false]);
  });
});
