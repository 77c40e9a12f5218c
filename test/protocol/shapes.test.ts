import { EqSet } from 'eql-collections';
import { kindOf } from '../../src/protocol/classify';
import { canCompile } from '../../src/protocol/quick/compile';
import { LayoutCache } from '../../src/protocol/quick/layout-cache';
import { FUEL, shapeOf } from '../../src/protocol/quick/site';
import { HashWalk } from '../../src/protocol/walk/hash-walk';
import { Point, times } from '../support/fixtures';

const familiarShapeOf = (value) => times(80, () => shapeOf(kindOf(value), value)).at(-1);

test.each([
  [[1, 2]],
  [['a', null, 1.5]],
  [{ name: 'a', at: [1, 2] }],
  [new Point(1, new Point('a', 2n))],
])("%j gets a shape with a walk's hash, wherever code may be generated", (value) => {
  const generates = Function === (() => {}).constructor;
  const hash = new HashWalk().whole(kindOf(value), value);
  expect(familiarShapeOf(value).hash(value, FUEL)).toBe(generates ? hash : undefined);
  expect(canCompile()).toBe(generates);
});

test('a familiar record shape merges no near miss', () => {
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
  const shape = familiarShapeOf(familiar());
  for (const value of nearMisses) {
    expect([
      shape.hash(value, FUEL),
      shape.equal(familiar(), value, FUEL),
      shape.equal(value, familiar(), FUEL),
    ]).toEqual([undefined, undefined, undefined]);
    expect(new EqSet([familiar(), value]).size).toBe(2);
  }
});

describe('the cache of layouts', () => {
  const newCache = () => new LayoutCache((keys) => ({ keys }));
  const afterMany = (cache, keys) => times(80, () => cache.get(keys)).at(-1);

  test('makes one layout for each list of keys that keeps coming back', () => {
    const cache = newCache();
    expect(times(10, () => cache.get(['a', 'b']))).toEqual(Array(10).fill(undefined));
    for (const keys of [['a', 'b'], ['a'], ['b', 'a'], [], times(24, String)]) {
      expect(afterMany(cache, keys)).toEqual({ keys });
      expect(cache.get([...keys])).toBe(cache.get(keys));
    }
    expect(afterMany(cache, times(25, String))).toBeUndefined();
  });

  test('starts afresh when flooded with keys', () => {
    const cache = newCache();
    afterMany(cache, ['a']);
    times(3000, (i) => cache.get([`key ${i}`]));
    expect(cache.get(['a'])).toBeUndefined();
    expect(afterMany(cache, ['a'])).toEqual({ keys: ['a'] });
  });
});
