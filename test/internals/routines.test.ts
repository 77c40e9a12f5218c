// Each kind's own loops, and generated code, are shortcuts. They must give what the parts give.
import { eql, EqMap, EqSet, Equalizer, hashCode, ownFields } from 'eql-collections';
import { generation } from '../../src/protocol/codegen/generation';
import { learning } from '../../src/protocol/codegen/sites';
import { tupleShortcut } from '../../src/protocol/codegen/tuples';
import { equalKeys, hashKey } from '../../src/protocol/engine';
import { kindOf } from '../../src/protocol/kinds/classify';
import { HashWalk } from '../../src/protocol/walks/hash-walk';
import { instance, Point, times, Wrapper } from '../support/fixtures';

const generates = Function === (() => {}).constructor;
const partsOf = (value) => kindOf(value).partsOf(value);

/** Finite, or the learner of records would put off its next look for ever. */
const NEVER_HOT = 1e6;

const parts = (pair) => [
  ...[0, 1.5, NaN, 'a', 'a'.repeat(100), null, undefined, true, false, 0n, 2n ** 70n],
  ...[Symbol.iterator, Symbol.for('a'), times],
  ...[[], new Date(0), new Point(0, 0), pair(0, 0), new Wrapper(0)],
];

const { hotAfter } = generation;
afterEach(() => {
  generation.hotAfter = hotAfter;
});

describe.each([
  ['in loops', NEVER_HOT],
  ['once hot', 0],
])('%s', (_, uses) => {
  let Pair, Open;
  const pair = (first, second) => instance(Pair, { first, second });

  beforeEach(() => {
    generation.hotAfter = uses;
    Pair = class extends Equalizer('first', 'second') {};
    Open = class extends Equalizer(ownFields) {};
    hashCode(pair(0, 0));
  });

  describe.each([
    ['an array', (a, b) => [a, b]],
    ['a record', (a, b) => ({ a, b })],
    ['a record with a symbol', (a, b) => ({ a, [Symbol.for('b')]: b })],
    ['a Set', (a, b) => new Set([a, b])],
    ['a Map', (a, b) => new Map([a, b].entries())],
    ['the keys of a Map', (a, b) => new Map().set(a, 0).set(b, 1)],
    ['an EqSet', (a, b) => new EqSet([a, b])],
    ['an EqMap', (a, b) => new EqMap([a, b].entries())],
    ['an instance', pair],
    ['an instance with ownFields', (a, b) => instance(Open, { a, b })],
  ])('%s', (_, hold) => {
    test('is compared as its parts are', () => {
      parts(pair).forEach((left, i) =>
        parts(pair).forEach((right, j) => {
          const [a, b] = [hold('same', left), hold('same', right)];
          const verdicts = [eql(a, b), eql(partsOf(a), partsOf(b)), hashCode(a) === hashCode(b)];
          expect(verdicts).toEqual(Array(3).fill(i === j));
        }),
      );
    });

    test('has the hash of its parts', () => {
      for (const value of parts(pair).map((part) => hold(1, part))) {
        expect(hashCode(value)).toBe(hashCode(partsOf(value)));
      }
    });
  });

  test('a subclass with the same definition is unequal to its parent', () => {
    const child = instance(class extends Pair {}, { first: 1, second: 2 });
    expect([eql(pair(0, pair(1, 2)), pair(0, child)), eql(pair(1, 2), child)]).toEqual([
      false,
      false,
    ]);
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

// Only hashing finds a site's shortcut, so `eql` alone never runs that of a tuple or a record.
test.each([
  ['a tuple', (a, b) => [a, b]],
  ['a record', (a, b) => ({ a, b })],
])('a site that is used to %s compares it as its parts are', (_, hold) => {
  const site = { shortcut: undefined, work: 0 };
  for (let uses = 0; uses < NEVER_HOT / 10 && !site.shortcut; uses++) hashKey(hold(0, 0), site);
  expect(site.shortcut !== undefined).toBe(generates);
  const pair = (x, y) => [x, y];
  parts(pair).forEach((left, i) =>
    parts(pair).forEach((right, j) => {
      const verdicts = [
        equalKeys(hold('same', left), hold('same', right), site),
        equalKeys(hold(left, 'same'), hold(right, 'same'), site),
      ];
      expect(verdicts).toEqual([i === j, i === j]);
    }),
  );
});

test.each([[[1, 2]], [[1.5, 'a', null]], [['a', [1]]], [[new Point(1, 2)]]])(
  'the tuple %p gets a shortcut wherever code may be generated',
  (tuple) => {
    const shortcut = times(10, () => tupleShortcut(tuple, learning)).at(-1);
    expect(shortcut?.hash(tuple, new HashWalk(), 1)).toBe(
      generates ? new HashWalk().hashWhole(partsOf(tuple)) : undefined,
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
