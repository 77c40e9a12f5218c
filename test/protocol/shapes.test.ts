// The direct path's loops and generated routines are shortcuts. Each must give what the parts give.
import { EqSet, eql, hashCode } from 'eql-collections';
import { attempt } from '../../src/protocol/direct/budget';
import { hashObject, hashParts } from '../../src/protocol/direct/hash';
import { tupleRoutine } from '../../src/protocol/direct/tuples';
import { kindOf } from '../../src/protocol/kinds/classify';
import { Point, times } from '../support/fixtures';

const generates = Function === (() => {}).constructor;
const hashByParts = (value) => attempt(hashParts, kindOf(value).partsOf(value));
const hotRoutine = (tuple) => times(10, () => tupleRoutine(tuple)).at(-1);

test.each([
  [[1, 2]],
  [['a', null, 1.5]],
  [{ name: 'a', at: [1, 2] }],
  [{ name: 'a', [Symbol.for('b')]: 2 }],
  [new Point(1, new Point('a', 2n))],
])('%p has the hash of its parts, cold and hot', (value) => {
  expect(times(10, () => attempt(hashObject, value))).toEqual(Array(10).fill(hashByParts(value)));
});

test.each([[[1, 2]], [[1.5, 'a', null]], [['a', [1]]], [[new Point(1, 2)]]])(
  'the tuple %p gets a routine wherever code may be generated',
  (tuple) => {
    const routine = hotRoutine(tuple);
    expect(routine && attempt(routine.hash, tuple)).toBe(
      generates ? hashByParts(tuple) : undefined,
    );
  },
);

test('a table that is used to pairs merges no near miss', () => {
  const withMethods = Object.assign([1, 2], { hashCode: () => 0, eql: () => false });
  const nearMisses = [
    [1],
    [1, 2, undefined],
    { 0: 1, 1: 2, length: 2 },
    Uint8Array.of(1, 2),
    withMethods,
  ];
  for (const value of nearMisses) {
    const set = new EqSet(times(10, () => [1, 2]));
    expect([set.has(value), set.has([1, 2]), set.add(value).has(value), set.size]).toEqual([
      false,
      true,
      true,
      2,
    ]);
  }
});

test('a familiar record merges no near miss', () => {
  const familiar = () => ({ near: 1, miss: 2 });
  const nearMisses = [
    { near: 1 },
    { near: 1, other: 2 },
    { ...familiar(), more: 3 },
    { ...familiar(), [Symbol('more')]: 3 },
    Object.defineProperty({ near: 1, other: 2 }, 'miss', { value: 2 }),
    Object.defineProperty(familiar(), Symbol.toStringTag, { value: 'Tagged' }),
    Object.assign(new (class {})(), familiar()),
    Object.setPrototypeOf(Object.assign([], familiar()), Object.prototype),
  ];
  for (const value of nearMisses) {
    expect([eql(familiar(), value), eql(value, familiar())]).toEqual([false, false]);
    expect(new EqSet([...times(10, familiar), value]).size).toBe(2);
  }
});

test('a flood of keys changes no hash', () => {
  const record = { a: 1, ['long'.repeat(100)]: 2, b: 3 };
  const before = hashCode(record);
  const flood = times(10_000, (i) => hashCode({ [`key ${i}`]: 1, a: 1 }));
  expect(hashCode(record)).toBe(before);
  expect(new Set(flood).size).toBeGreaterThan(9990);
});
