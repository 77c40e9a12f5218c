import { Parts } from '../../src/protocol/kinds/parts';
import { pairOff } from '../../src/protocol/walks/pairing';

describe('a member whose only partner is taken', () => {
  function pairsOff(left, right, matches) {
    const members = (names) =>
      new Parts(
        { seed: 0, unordered: true },
        Array.from(names, (name) => [name]),
        names.length,
      );
    const pairing = pairOff(
      members(left),
      members(right),
      { hashWhole: () => 0, work: 0 },
      { work: 0 },
    );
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
