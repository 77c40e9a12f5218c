// Work that the library must not repeat, and the cases that its shortcuts must not swallow.
import { compare, Equalizer, equalize, hashCode, ownFields } from 'eql-collections';
import { expectError } from '../support/expectations';
import { Box, instance, times, Wrapper } from '../support/fixtures';

test('a cached hash is worked out once, even where it takes a walk', () => {
  let reads = 0;
  const Cached = equalize(class {}, { part: () => (reads++, new Wrapper(1)) }, { cacheHash: true });
  const value = new Cached();
  const hash = hashCode(value);
  reads = 0;
  expect([hashCode(value), hashCode([value]) === hashCode([value]), reads]).toEqual([
    hash,
    true,
    0,
  ]);
});

test('a class with ownFields keeps a cached hash too', () => {
  const value = instance(class extends Equalizer(ownFields, { cacheHash: true }) {}, { a: 1 });
  const hash = hashCode(value);
  value.a = 2;
  expect(hashCode(value)).toBe(hash);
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

test('ownFields beside a name is a TypeError', () => {
  expectError(() => Equalizer(ownFields, 'id'), 'TypeError', /Pass it alone/);
});
