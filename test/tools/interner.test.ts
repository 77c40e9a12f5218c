import { by, byIdentity, eql, hashCode, interner } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { bury, Colliding, forAll, Point, times, Wrapper } from '../support/fixtures';
import { readCounter } from '../support/graphs';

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

test('a Buffer may come back as an equal Uint8Array', () => {
  const intern = interner();
  const bytes = intern(Uint8Array.of(1));
  expect(intern(Buffer.of(1))).toBe(bytes);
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

describe.each([
  ['records', (head, tail) => ({ head, tail })],
  ['tuples', (head, tail) => [head, tail]],
  ['equalizer objects', (head, tail) => new Point(head, tail)],
  ['records around plain arrays', (head, tail) => ({ operands: [head, tail] })],
  ['hand-written values', (head, tail) => new Wrapper([head, tail])],
  ['records around deep data', (head, tail) => ({ head, deep: bury(tail, 40) })],
])('a list of %s that is interned from its end', (_, cons) => {
  test('costs a few reads a node, the first time and again', () => {
    const intern = interner();
    const counter = readCounter();
    const heads = times(2000, (id) => counter.touch({ id }));
    const build = () => heads.reduce((tail, head) => intern(cons(head, tail)), null);
    expect(build() === build()).toBe(true);
    expect(counter.reads).toBeLessThan(2 * 2000 * 10);
  });

  test('is what an equal list gives, whichever came first', () => {
    const list = (intern, last = 0) => times(100).reduce((tail, i) => intern(cons(i, tail)), last);
    const [first, second] = times(2, () => interner());
    const whole = (intern, last) => intern(list((node) => node, last));
    expect([list(first) === whole(first), whole(second) === list(second)]).toEqual([true, true]);
    expect(whole(first, 1) === list(first)).toBe(false);
  });
});

test('a large cyclic value is found again as a part, interned or not', () => {
  const loop = () => {
    const record = { data: times(100) };
    return Object.assign(record, { self: record });
  };
  const intern = interner();
  expect(intern([intern(loop())]) === intern([loop()])).toBe(true);
});

test('what an interner remembers reaches no other call', () => {
  const array = times(100);
  interner()(array);
  const intern = interner();
  intern([intern(array)]);
  array[0] = -1;
  expect(hashCode([array])).toBe(hashCode([[...array]]));
});

test('a runtime without WeakRef is named as the cause', () => {
  const { WeakRef } = globalThis;
  globalThis.WeakRef = undefined;
  try {
    expectError(() => interner(), 'TypeError', /needs WeakRef.*intern method of an EqSet/);
  } finally {
    globalThis.WeakRef = WeakRef;
  }
});
