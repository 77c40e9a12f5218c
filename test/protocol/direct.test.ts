// A walk gives the right answer wherever the direct path gives up, so a fault here shows in no result.
// These tests ask the direct path itself.
import { EqSet, Equalizer, eql, hashCode } from 'eql-collections';
import { attempt, MAX_PARTS } from '../../src/protocol/direct/budget';
import { equalObjects } from '../../src/protocol/direct/equal';
import { generation } from '../../src/protocol/direct/generation';
import { hashObject, hashParts } from '../../src/protocol/direct/hash';
import { EqualWalk } from '../../src/protocol/graph/equal-walk';
import { HashWalk } from '../../src/protocol/graph/hash-walk';
import { kindOf } from '../../src/protocol/kinds/classify';
import { instance, Point, times, Wrapper } from '../support/fixtures';
import { readCounter } from '../support/graphs';

const directHash = (value) => attempt(hashObject, value);
const directEqual = (a, b) => attempt(equalObjects, a, b);

const { hotAfter } = generation;
afterEach(() => {
  generation.hotAfter = hotAfter;
  jest.restoreAllMocks();
});

describe.each([
  ['in loops', Infinity],
  ['once hot', 0],
])('%s', (_, uses) => {
  let Pair;
  const pair = (first, second) => instance(Pair, { first, second });

  beforeEach(() => {
    generation.hotAfter = uses;
    Pair = class extends Equalizer('first', 'second') {};
    hashCode(pair(0, 0));
  });

  describe.each([
    ['an array', (a, b) => [a, b]],
    ['a record', (a, b) => ({ a, b })],
    ['a record with a symbol', (a, b) => ({ a, [Symbol.for('b')]: b })],
    ['a Map', (a, b) => new Map([a, b].entries())],
    ['an instance', pair],
  ])('%s', (_, hold) => {
    const parts = () => [
      0,
      1.5,
      'a',
      null,
      undefined,
      [],
      new Date(0),
      new Point(0, 0),
      pair(0, 0),
    ];

    test('is answered without a walk, whatever its parts', () => {
      const walks = [
        jest.spyOn(HashWalk.prototype, 'hash'),
        jest.spyOn(EqualWalk.prototype, 'equal'),
      ];
      parts().forEach((left, i) =>
        parts().forEach((right, j) => {
          const [a, b] = [hold('same', left), hold('same', right)];
          expect([eql(a, b), hashCode(a) === hashCode(b)]).toEqual([i === j, i === j]);
        }),
      );
      for (const walk of walks) expect(walk).not.toHaveBeenCalled();
    });

    test('has the hash of its parts', () => {
      for (const value of parts().map((part) => hold(1, part))) {
        expect(directHash(value)).toBe(attempt(hashParts, kindOf(value).partsOf(value)));
      }
    });

    test('is given up on when it is deep, or holds a hand-written value', () => {
      const deep = () => times(40).reduce((inner) => hold(0, inner), 0);
      for (const make of [deep, () => hold(0, new Wrapper(1))]) {
        expect([directHash(make()), directEqual(make(), make())]).toEqual([undefined, undefined]);
      }
    });

    test('is given up on when sharing makes it long', () => {
      const counter = readCounter();
      const doubled = () => times(13).reduce((inner) => hold(inner, inner), counter.touch({}));
      expect(directHash(doubled())).toBeUndefined();
      expect(directEqual(doubled(), doubled())).toBeUndefined();
      expect(counter.reads).toBeLessThan(MAX_PARTS);
    });
  });

  test('a subclass with the same definition is unequal to its parent', () => {
    const child = instance(class extends Pair {}, { first: 1, second: 2 });
    expect(directEqual(pair(0, pair(1, 2)), pair(0, child))).toBe(false);
    expect(attempt(kindOf(child).equal, pair(1, 2), child)).toBe(false);
  });

  test('a part with an eql of its own is asked, on either side', () => {
    const overridden = Object.assign(pair(1, 2), { eql: () => false });
    expect(eql(pair(0, pair(1, 2)), pair(0, overridden))).toBe(false);
    expect(eql(pair(0, overridden), pair(0, pair(1, 2)))).toBe(false);
  });

  test('a table that is used to the class merges no look-alike', () => {
    const set = new EqSet([pair(1, 2), pair(1, 2)]);
    const others = [{ first: 1, second: 2 }, instance(class extends Pair {}, pair(1, 2))];
    expect(others.map((other) => set.has(other))).toEqual([false, false]);
  });
});

test('a few members are paired off directly, and more are left to a walk', () => {
  const verdict = (size, last) =>
    directEqual(
      new Set(times(size, (i) => [i])),
      new Set(times(size, (i) => [i || last]).reverse()),
    );
  expect([verdict(8, 0), verdict(8, 1), verdict(9, 0)]).toEqual([true, false, undefined]);
  const wide = () => ({ ...times(20), [Symbol.for('a')]: 1 });
  expect(directEqual(wide(), wide())).toBe(true);
});

test.each([
  ['text', () => 'a'.repeat(20_000)],
  ['bytes', () => new Uint8Array(20_000)],
  ['a pattern', () => new RegExp('a'.repeat(20_000))],
  ['keys', () => ({ ...times(3000) })],
])('%s counts towards the budget', (_, make) => {
  const value = () => [make(), []];
  expect([directHash(value()), directEqual(value(), value())]).toEqual([undefined, undefined]);
});

test('a getter that it reads is refused the direct path, and the next call is not', () => {
  const inner = [];
  const record = {
    get part() {
      return inner.push(directHash([1]));
    },
  };
  expect(typeof directHash(record)).toBe('number');
  expect(inner).toEqual([undefined]);
  expect(typeof directHash([1])).toBe('number');
});

test('a name added to Object.prototype is no part of a record', () => {
  const hash = hashCode({ a: 1 });
  let results;
  Object.prototype.added = 1;
  try {
    results = [hashCode({ a: 1 }), eql({ a: 1 }, { a: 1 })];
  } finally {
    delete Object.prototype.added;
  }
  expect(results).toEqual([hash, true]);
});
