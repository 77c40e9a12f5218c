import { EqMap, EqSet, eql, equalize, hashCode, ownFields } from 'eql-collections';
import { expectEqual, expectError, expectUnequal } from '../support/expectations';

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
