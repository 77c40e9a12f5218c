import { instanceToInstance } from 'class-transformer';
import { by, eql, EqMap, EqSet } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Colliding, forAll } from '../support/fixtures';

test('a clone has the same entries in the same order, and a life of its own', () => {
  const keyOf = (n) => (n % 3 === 0 ? `${n}`.repeat(40) : new Colliding(n, 3));
  forAll([fc.array(fc.nat(40), { size: 'medium' }), fc.array(fc.nat(40))], (added, deleted) => {
    const map = new EqMap(added.map((n, i) => [keyOf(n), i]));
    for (const n of deleted) map.delete(keyOf(n));
    const entries = [...map];
    const clone = map.clone();
    map.clear();
    expect([...clone]).toEqual(entries);
    expect(entries.map(([key]) => clone.get(key))).toEqual(entries.map(([, value]) => value));
    expect([clone.set('new', 0).size, map.size]).toEqual([entries.length + 1, 0]);
  });
});

test('a clone keeps the equivalence, and calls no user code', () => {
  const id = jest.fn((user) => user.id);
  class Users extends EqSet {}
  const users = new Users([{ id: 1, name: 'first' }], by(id));
  const add = jest.spyOn(Users.prototype, 'add');
  id.mockClear();
  const clone = users.clone();
  expect([id.mock.calls, add.mock.calls, clone.constructor]).toEqual([[], [], EqSet]);
  expect([clone.add({ id: 1, name: 'second' }).size, clone.eql(users)]).toEqual([1, true]);
});

test('a clone knows which keys are stale', () => {
  const key = [1];
  const set = new EqSet([key]);
  key.push(2);
  expect(set.clone().staleKeys()).toEqual([key]);
});

test("class-transformer's copy says how to make a real one, and still gives its contents", () => {
  for (const Class of [EqSet, EqMap]) {
    const original = new Class([[1, 2]]);
    const { copy } = instanceToInstance({ copy: original });
    const uses = [() => copy.size, () => copy.has(1), () => [...copy], () => eql(original, copy)];
    for (const use of uses) expectError(use, 'TypeError', /deep copy.*clone\(\) or toJSON\(\)/);
    expect(copy.toJSON()).toEqual([[1, 2]]);
  }
});
