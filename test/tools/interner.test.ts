import { by, byIdentity, eql, interner } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Colliding, forAll } from '../support/fixtures';

test('two results are one object exactly when the values are equal, and it is the first', () => {
  forAll([fc.array(fc.nat(20), { size: 'medium' })], (ids) => {
    const intern = interner();
    const values = ids.map((id) => [new Colliding(id, 2)]);
    for (const value of values)
      expect(intern(value)).toBe(values.find((other) => eql(other, value)));
  });
});

test('primitives, and objects that go by identity, come back as they are', () => {
  const values = [-0, NaN, 'A', 'a'.repeat(50), undefined, null, 1n, Symbol.iterator];
  expect(values.map(interner(by(() => 0)))).toEqual(values);
  for (const intern of [interner(), interner(byIdentity)]) {
    for (const value of [new Error(), new Error(), () => {}]) expect(intern(value)).toBe(value);
  }
});

test('each interner has its own equivalence and its own values', () => {
  const first = { id: 1, name: 'first' };
  const intern = interner(by((user) => user.id));
  expect([first, { id: 1 }, { id: 2 }].map((user) => intern(user) === first)).toEqual([
    true,
    true,
    false,
  ]);
  expect(interner()({ ...first })).not.toBe(first);
  expectError(() => interner((user) => user.id), 'TypeError', /pass by\(fn\)/);
});

test('a cyclic value is interned', () => {
  const loop = () => {
    const array = [];
    array.push(array);
    return array;
  };
  const intern = interner();
  expect(intern(loop())).toBe(intern([loop()]));
});
