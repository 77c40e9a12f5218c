// What a comparison assumes or remembers must never decide a pair wrongly.
import { eql } from 'eql-collections';
import { Ledger } from '../../src/protocol/graph/ledger';
import { pairOff } from '../../src/protocol/graph/pairing';
import { Parts } from '../../src/protocol/kinds/parts';
import { bury, Colliding, times } from '../support/fixtures';

describe.each([
  ['deep enough to be tracked', 20, 0],
  ['costly enough to be remembered', 0, 100],
  ['both', 20, 100],
])('among parts that are %s', (_, depth, padding) => {
  const part = (id) => [...times(padding), new Colliding(id)];
  const compare = (...sides) => eql(...sides.map((side) => bury(new Map([[0, side]]), depth)));
  const parts = () => [1, 2, 1, 2].map(part);

  test('a pair that failed inside a set is still unequal outside it', () => {
    const [a1, a2, b1, b2] = parts();
    expect(compare([new Set([a1, a2]), a1], [new Set([b2, b1]), b2])).toBe(false);
    expect(compare([new Set([a1, a2]), a1], [new Set([b2, b1]), b1])).toBe(true);
  });

  test('two equal pairs say nothing about each other', () => {
    const [a1, a2, b1, b2] = parts();
    expect(compare([a1, a2, a1], [b1, b2, b2])).toBe(false);
  });
});

test('a ledger joins pairs, and undoes those after a mark', () => {
  const [a, b, c, d] = times(4, () => ({}));
  const ledger = new Ledger();
  const verdicts = () => [b, c, d].map((other) => ledger.verdict(a, other));
  ledger.assumeEqual(a, b);
  const mark = ledger.mark;
  ledger.assumeEqual(c, d);
  expect(verdicts()).toEqual([true, undefined, undefined]);
  ledger.assumeEqual(b, c);
  expect(verdicts()).toEqual([true, true, true]);
  ledger.unequal.add(a, d);
  ledger.rollBack(mark);
  expect(verdicts()).toEqual([true, undefined, false]);
});

describe('a member whose only partner is taken', () => {
  function pairsOff(left, right, matches) {
    const members = (names) =>
      new Parts(
        { seed: 0, unordered: true },
        Array.from(names, (name) => [name]),
        names.length,
      );
    const pairing = pairOff(members(left), members(right), { hash: () => 0 });
    let step = pairing.next();
    while (!step.done) step = pairing.next(matches.split(' ').includes(step.value.join('')));
    return step.value;
  }

  test('asks its holder to take another', () => {
    const verdicts = ['ax ay bx', 'ax bx', 'ax ay'].map((matches) => pairsOff('ab', 'xy', matches));
    expect(verdicts).toEqual([true, false, false]);
  });

  test('hands the search on through any number of holders', () => {
    expect(pairsOff('abcd', 'wxyz', 'aw bx cy dy cx bz')).toBe(true);
    expect(pairsOff('abcd', 'wxyz', 'aw az bx cy dy cx')).toBe(false);
  });
});
