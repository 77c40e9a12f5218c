import { equalize, Equalizer, ownFields } from 'eql-collections';
import { Box, instance, Point, times } from '../support/fixtures';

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

test('subsumes compares a nested record, or a primitive beside an object, with eql', () => {
  class Larger extends Box {}
  const verdict = (mine, theirs) =>
    new Box([mine, new Box(0)]).subsumes(new Box([theirs, new Larger(0)]));
  const pairs = [
    [{ a: 1 }, { a: 1 }],
    [{ a: 1 }, { a: 2 }],
    [1, [1]],
    [[1], 1],
    [null, {}],
    [new Box(1), null],
  ];
  expect(pairs.map((pair) => verdict(...pair))).toEqual([true, ...times(5, () => false)]);
});
