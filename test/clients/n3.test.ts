import { by, hashCode, uniq } from 'eql-collections';
import { DataFactory, termToId } from 'n3';
import { times } from '../support/fixtures';

const { literal, namedNode, quad } = DataFactory;
const quads = times(200, (i) => quad(namedNode('s'), namedNode('p'), literal(`${i % 100}`)));

test('its quads all have one hash and one id, and are still told apart', () => {
  expect(new Set(quads.map(hashCode)).size).toBe(1);
  expect(
    uniq(
      quads,
      by(({ id }) => id),
    ),
  ).toHaveLength(1);
  expect(uniq(quads)).toHaveLength(100);
});

test('by termToId each has a hash of its own', () => {
  const sameTerm = by(termToId);
  expect(new Set(quads.map(sameTerm.hash)).size).toBeGreaterThan(98);
  expect(uniq(quads, sameTerm)).toHaveLength(100);
});
