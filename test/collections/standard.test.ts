// Details of the ECMAScript standard. Where Node 20 has the feature, the native class runs too.
import { EqMap, EqSet } from 'eql-collections';
import { expectError } from '../support/expectations';

describe.each([
  [Map, 'set', (key) => [key, key], new Set()],
  [EqMap, 'set', (key) => [key, key], new EqSet()],
  [Set, 'add', (key) => key, new Map()],
  [EqSet, 'add', (key) => key, new EqMap()],
])('%p', (Class, adder, item, otherSort) => {
  const of = (...keys) => new Class(keys.map(item));
  const { prototype } = Class;

  test('starts empty from nothing, and needs an iterable otherwise', () => {
    expect([new Class().size, new Class(null).size, new Class(undefined).size]).toEqual([0, 0, 0]);
    for (const wrong of [1, {}, false]) expectError(() => new Class(wrong), 'TypeError');
  });

  test('stores -0 as 0', () => {
    expect([...of(-0).keys()]).toEqual([0]);
  });

  test("the constructor calls a subclass's adder, and closes the source if it throws", () => {
    const log = [];
    class Picky extends Class {
      [adder](key) {
        log.push(key);
        if (key === 2) throw new Error('no');
      }
    }
    function* source() {
      try {
        yield* [1, 2, 3].map(item);
      } finally {
        log.push('closed');
      }
    }
    expect(() => new Picky(source())).toThrow('no');
    expect(log).toEqual([1, 2, 'closed']);
  });

  test('the constructor needs an adder only when there is a source', () => {
    class Broken extends Class {}
    Broken.prototype[adder] = null;
    expect(new Broken().size).toBe(0);
    expectError(() => new Broken([]), 'TypeError', new RegExp(adder));
  });

  test('forEach passes value, key and collection, and sees changes', () => {
    const collection = of(1, 2, 3);
    const receiver = {};
    const seen = [];
    const result = collection.forEach(function (value, key, owner) {
      seen.push([value, key, owner === collection, this === receiver]);
      if (key === 1) collection[adder](4, 4).delete(2);
    }, receiver);
    expect(result).toBeUndefined();
    expect(seen).toEqual([1, 3, 4].map((key) => [key, key, true, true]));
    expectError(() => of().forEach(null), 'TypeError', /function/);
  });

  test('an iterator survives clear(), and stays finished', () => {
    const collection = of(1, 2);
    const iterator = collection.entries();
    iterator.next();
    collection.clear();
    collection[adder](3, 3);
    expect(iterator.next()).toEqual({ value: [3, 3], done: false });
    expect(iterator.next()).toEqual({ value: undefined, done: true });
    collection[adder](4, 4);
    expect(iterator.next().done).toBe(true);
  });

  test('iterators inherit from the prototype that has the helpers', () => {
    const grandparent = (value) => Object.getPrototypeOf(Object.getPrototypeOf(value));
    expect(grandparent(of().values())).toBe(grandparent([].values()));
    expect(String(of().values())).toMatch(/^\[object .*Iterator\]$/);
    expectError(() => of().values().next.call({}), 'TypeError');
  });

  test('methods reject any other receiver', () => {
    for (const name of ['has', 'delete', 'clear', 'keys', 'values', 'entries', 'forEach', adder]) {
      for (const receiver of [undefined, 1, {}, otherSort, prototype]) {
        expectError(() => prototype[name].call(receiver, () => {}), 'TypeError', /Map|Set/);
      }
    }
  });

  test('has the standard shape', () => {
    expect([Class.length, prototype.forEach.length, Class[Symbol.species]]).toEqual([0, 1, Class]);
    expect(prototype[Symbol.iterator]).toBe(adder === 'set' ? prototype.entries : prototype.values);
    expect(prototype.keys === prototype.values).toBe(adder === 'add');
    expect(Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)).toEqual({
      value: Class.name,
      writable: false,
      enumerable: false,
      configurable: true,
    });
    expect(Object.getOwnPropertyDescriptor(prototype, Symbol.iterator)).toMatchObject({
      writable: true,
      enumerable: false,
      configurable: true,
    });
    expect(Object.keys(prototype)).toEqual([]);
  });

  test('works when frozen', () => {
    expect(Object.freeze(of())[adder](1, 1).has(1)).toBe(true);
  });
});

test('a wrong receiver is named, with the fix', () => {
  const { has } = new EqSet();
  expectError(
    () => has(1),
    'TypeError',
    /An EqSet method was called on undefined\. Call it on an EqSet, or bind it/,
  );
});

test('ours do not extend the native ones, but feed them', () => {
  expect([new EqMap() instanceof Map, new EqSet() instanceof Set]).toEqual([false, false]);
  expect(new Map(new EqMap([[1, 2]]))).toEqual(new Map([[1, 2]]));
});

test('an entry is any object with 0 and 1', () => {
  expect([...new EqMap([{ 0: 'a', 1: 'b' }])]).toEqual([['a', 'b']]);
  expectError(() => new EqMap(['ab']), 'TypeError', /\[key, value\] pair, got string/);
});

test('setting an existing key keeps the first key and its position', () => {
  const first = [1];
  const map = new EqMap([
    [first, 'a'],
    [[2], 'b'],
    [[1], 'c'],
  ]);
  expect([...map]).toEqual([
    [[1], 'c'],
    [[2], 'b'],
  ]);
  expect([...map.keys()][0]).toBe(first);
});

test('getOrInsert stores only for a new key, even over undefined', () => {
  const map = new EqMap([[[1], undefined]]);
  expect([map.getOrInsert([1], 'a'), map.getOrInsert([2], 'b'), map.getOrInsert([2], 'c')]).toEqual(
    [undefined, 'b', 'b'],
  );
});

describe('getOrInsertComputed', () => {
  test('calls back only for a new key, with the key as it is stored', () => {
    const map = new EqMap();
    const compute = jest.fn(() => 'a');
    expect([map.getOrInsertComputed(-0, compute), map.getOrInsertComputed(0, compute)]).toEqual([
      'a',
      'a',
    ]);
    expect([compute.mock.calls, compute.mock.contexts]).toEqual([[[0]], [undefined]]);
    expectError(
      () => map.getOrInsertComputed(0, 'a'),
      'TypeError',
      /getOrInsertComputed must be a function/,
    );
  });

  test('overwrites what the callback stored under the key', () => {
    const map = new EqMap();
    map.getOrInsertComputed([1], () => map.set([1], 'inner').set([2], 'other') && 'outer');
    expect([...map]).toEqual([
      [[1], 'outer'],
      [[2], 'other'],
    ]);
  });
});

test('groupBy groups by value, passes the index and takes an equivalence', () => {
  const groups = EqMap.groupBy('abc', (_, index) => [index % 2]);
  expect([...groups]).toEqual([
    [[0], ['a', 'c']],
    [[1], ['b']],
  ]);
  expect(EqMap.groupBy([1, 2], (n) => n, { hash: () => 0, equal: () => true }).size).toBe(1);
  expect(EqMap.groupBy.length).toBe(2);
  expectError(() => EqMap.groupBy([], null), 'TypeError', /groupBy must be a function/);
});

test.each([EqMap, EqSet])('%p names the callback that is wrong', (Class) => {
  expectError(() => new Class().forEach(), 'TypeError', /callback of forEach must be a function/);
  expectError(() => Class.prototype.has.call(undefined), 'TypeError', /called on undefined/);
});
