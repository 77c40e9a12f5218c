import { compare, eql, equalize, Equalizer, ownFields } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Box, BRIEF, forAll, Point, times } from '../support/fixtures';

test.each([
  [[-Infinity, -1, 0, 2, 10, Infinity, NaN, null, undefined]],
  [[-1n, 2n, 10n]],
  [['', '10', '2', 'B', 'a', '\u{1f600}', '\uffff']],
  [[false, true, null]],
  [[new Date(-1), new Date(5), new Date(NaN), undefined]],
  [[[], [1], [1, 1], [1, null], [1, undefined], [2], null]],
  [[new Point(1, 9), new Point(2, 1), new Point(2, 2), new Point(null, 0)]],
  [
    [
      [{ same: 1 }, 1],
      [{ same: 1 }, 2],
    ],
  ],
])('%p is in order', (values) => {
  for (const [i, a] of values.entries()) {
    expect(values.map((b) => compare(a, b))).toEqual(values.map((_, j) => Math.sign(i - j)));
  }
});

test('is 0 exactly when eql, and antisymmetric', () => {
  const points = fc.array(
    fc
      .tuple(fc.constantFrom(0, -0, 1, NaN, null), fc.constantFrom('a', 'b', undefined))
      .map(([x, y]) => new Point(x, y)),
    { maxLength: 2 },
  );
  forAll([points, points], (a, b) => {
    expect(compare(a, b) === 0).toBe(eql(a, b));
    expect(compare(a, b) + compare(b, a)).toBe(0);
  });
});

test('goes 1000 deep', () => {
  const nest = (leaf) => times(BRIEF ? 50 : 1000).reduce((inner) => new Box(inner), leaf);
  expect(compare(nest(1), nest(2))).toBe(-1);
});

class Child extends Point {}
class Open extends Equalizer(ownFields) {}
class Never extends Point {
  eql() {
    return false;
  }
}

function loop(label) {
  const array = [];
  array.push(array, label);
  return array;
}

test.each([
  [1, '1', /Cannot order number and string: they are unequal and have no common order\. Sort by/],
  [1, 1n, /number and bigint/],
  [Symbol(), Symbol(), /symbol and symbol/],
  [{ a: 1 }, { a: 2 }, /Object and Object/],
  [[1], new Date(1), /Array and Date/],
  [[1], 1, /Array and number/],
  [1, new Point(1, 2), /number and Point/],
  [new Point(1, 2), new Child(1, 3), /Point and Child/],
  [
    Object.assign(new Open(), { a: 1 }),
    Object.assign(new Open(), { a: 2 }),
    /Open and Open: they are unequal/,
  ],
  [new Never(1, 2), new Never(1, 2), /hand-written eql/],
  [loop(1), loop(2), /Array and Array: a cycle/],
])('unordered pair %# is a TypeError naming both types', (a, b, message) => {
  expectError(() => compare(a, b), 'TypeError', message);
});

test('equal cyclic values are 0', () => {
  expect(compare(loop(1), loop(1))).toBe(0);
});

test('where a subclass overrides eql by hand, equal values are 0 and the rest a TypeError', () => {
  class ByY extends Point {
    eql(other) {
      return other instanceof ByY && other.y === this.y;
    }
    hashCode() {
      return this.y;
    }
  }
  expect(compare(new ByY(1, 0), new ByY(3, 0))).toBe(0);
  for (const hold of [(value) => value, (value) => [value]]) {
    expectError(
      () => compare(hold(new ByY(1, 0)), hold(new ByY(2, 1))),
      'TypeError',
      /hand-written eql/,
    );
  }
});

test('compare rejects a primitive beside an object, on either side', () => {
  expectError(() => compare(1, [1]), 'TypeError', /number and Array: .*no common order/);
  expectError(() => compare([1], 1), 'TypeError', /Array and number: .*no common order/);
});

test('compare rejects parts that differ only sometimes', () => {
  let reads = 0;
  const Unsteady = equalize(class {}, { part: () => reads++ === 0 });
  expectError(() => compare(new Unsteady(), new Unsteady()), 'TypeError', /keep changing/);
});
