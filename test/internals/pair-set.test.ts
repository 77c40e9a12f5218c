import { PairSet } from '../../src/protocol/walks/pair-set';
import { times } from '../support/fixtures';

test('a PairSet holds ordered pairs, however many partners an object has', () => {
  const [a, ...partners] = times(5, () => ({}));
  const pairs = new PairSet();
  const addAll = () => partners.map((partner) => pairs.add(a, partner));
  expect([addAll(), addAll()]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
  expect([pairs.has(partners[0], a), pairs.has(a, {})]).toEqual([false, false]);
});
