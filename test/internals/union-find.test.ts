import { UnionFind } from '../../src/protocol/walks/union-find';
import { times } from '../support/fixtures';

test('a union-find joins pairs, and undoes those after a mark', () => {
  const [a, b, c, d] = times(4, () => ({}));
  const sets = new UnionFind();
  const verdicts = () => [b, c, d].map((other) => sets.areJoined(a, other));
  sets.join(a, b);
  const mark = sets.mark;
  sets.join(c, d);
  expect(verdicts()).toEqual([true, false, false]);
  expect([sets.join(b, c), sets.join(a, d)]).toEqual([true, false]);
  expect(verdicts()).toEqual([true, true, true]);
  sets.rollBack(mark);
  expect(verdicts()).toEqual([true, false, false]);
});
