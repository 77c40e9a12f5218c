import { inspect } from 'node:util';
import { Equalizer, equalize, ownFields } from 'eql-collections';
import { expectError } from '../support/expectations';
import { Box, Point, times, instance } from '../support/fixtures';

class Settings extends Equalizer(ownFields) {}

describe('subsumes', () => {
  const Point3 = equalize(class extends Point {}, ['z']);
  const child = Object.assign(new Point3(1, 2), { z: 3 });
  const parent = new Point(1, 2);

  test("holds for this class or a subclass with this class's attributes, one way", () => {
    expect([
      parent.subsumes(new Point(1, 2)),
      parent.subsumes(child),
      child.subsumes(parent),
    ]).toEqual([true, true, false]);
    for (const other of [new Point(1, 3), { x: 1, y: 2 }, null, 1])
      expect(parent.subsumes(other)).toBe(false);
  });

  test('reaches equalizer objects and arrays of them, and compares the rest by eql', () => {
    const holds = (a, b) => new Box(a).subsumes(new Box(b));
    expect([
      holds(parent, child),
      holds([[parent]], [[child]]),
      holds({ a: NaN }, { a: NaN }),
    ]).toEqual([true, true, true]);
    expect([
      holds(child, parent),
      holds({ p: parent }, { p: child }),
      holds([parent], [child, child]),
      holds([1], { 0: 1, length: 1 }),
      holds({}, 1),
      holds(1, parent),
      holds({ 0: 1, length: 1 }, [1]),
    ]).toEqual(Array(7).fill(false));
  });

  test("obeys an attribute's hand-written eql", () => {
    class Never extends Point {
      eql() {
        return false;
      }
    }
    expect(new Box(new Never(1, 2)).subsumes(new Box(new Never(1, 2)))).toBe(false);
  });

  test('under ownFields lets only a subclass have more fields', () => {
    class More extends Settings {}
    const base = instance(Settings, { a: 1, b: undefined });
    const others = [
      instance(More, { ...base, c: 1 }),
      instance(Settings, base),
      instance(Settings, { ...base, c: 1 }),
      instance(More, { a: 1 }),
      instance(More, { ...base, a: 2 }),
    ];
    expect(others.map((other) => base.subsumes(other))).toEqual([true, true, false, false, false]);
  });

  test('ends on cycles', () => {
    const loop = () => {
      const box = new Box();
      return Object.assign(box, { content: [box] });
    };
    expect(loop().subsumes(loop())).toBe(true);
  });
});

describe('deconstruct', () => {
  test('gives the values in order, or a record', () => {
    const point = Object.assign(new Point(1, 2), { label: 'a' });
    expect(point.deconstruct()).toEqual([1, 2]);
    expect([point.deconstructKeys(), point.deconstructKeys(null)]).toEqual(
      Array(2).fill({ x: 1, y: 2 }),
    );
    expect(point.deconstructKeys(['y', 'label', 'toString'])).toStrictEqual({ y: 2 });
    expectError(
      () => point.deconstructKeys('x'),
      'TypeError',
      /takes an array of names, got string/,
    );
  });

  test('drops the ? of an optional name, and treats __proto__ as data', () => {
    expect(new (Equalizer('a?'))().deconstructKeys()).toStrictEqual({ a: undefined });
    const Odd = equalize(class {}, { ['__proto__']: () => 1 });
    expect(Object.entries(new Odd().deconstructKeys())).toEqual([['__proto__', 1]]);
  });

  test('ownFields gives only the record', () => {
    const settings = instance(Settings, { a: 1 });
    expect([settings.deconstruct, settings.deconstructKeys()]).toEqual([undefined, { a: 1 }]);
  });
});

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
