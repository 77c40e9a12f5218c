// A batch uses its memory only for some keys. These use it for every one.
import { eql, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { wordOf } from '../../src/protocol/engine';
import { BatchMemory } from '../../src/protocol/walks/batch-memory';
import { EqualWalk } from '../../src/protocol/walks/equal-walk';
import { HashWalk } from '../../src/protocol/walks/hash-walk';
import { Colliding, Fields, forAll, times } from '../support/fixtures';
import { HOLDERS, nodeOf, SORTS } from '../support/nodes';

function walkWith(memory, Walk, read) {
  const walk = new Walk(memory);
  return memory.during(walk, () => read(walk));
}
const equalWith = (memory, a, b) => walkWith(memory, EqualWalk, (walk) => walk.equal(a, b, 0));
const hashWith = (memory, key) => walkWith(memory, HashWalk, (walk) => walk.hashWhole(key));

test('nodes of graphs that nearly agree get the answers that they get alone', () => {
  const NODES = 6;
  const node = fc.nat(NODES - 1);
  const plans = fc.array(
    fc.record({
      Sort: fc.constantFrom(...Object.values(SORTS)),
      hold: fc.constantFrom(...Object.values(HOLDERS)),
      up: node,
      down: fc.array(node, { maxLength: 3 }),
    }),
    { minLength: NODES, maxLength: NODES },
  );
  forAll(
    [plans, node, fc.array(fc.tuple(node, fc.nat(2), fc.nat(2)), { minLength: 12 })],
    (plans, changed, questions) => {
      const loads = times(3, (load) => {
        const idOf = (i) => [...times(70), new Colliding(Number(load === 2 && i === changed))];
        const nodes = plans.map(({ Sort }, i) => nodeOf(Sort, idOf(i)));
        plans.forEach(({ hold, up, down }, i) =>
          Object.assign(nodes[i], { up: nodes[up], down: hold(down.map((j) => nodes[j])) }),
        );
        return nodes;
      });
      const memory = new BatchMemory();
      for (const [i, left, right] of questions) {
        const [a, b] = [loads[left][i], loads[right][i]];
        expect([equalWith(memory, a, b), hashWith(memory, a)]).toEqual([
          eql(a, b),
          wordOf(hashCode(a)),
        ]);
      }
    },
    40,
  );
});

test('a scratch array that has equalled two held ones does not join them', () => {
  const scratch = Array(100);
  const asking = (held) => ({
    held,
    hashCode: () => 0,
    eql: () => eql(scratch.fill(held[0]), held),
  });
  const [zeros, ones] = [0, 1].map((n) => Array(100).fill(n));
  const memory = new BatchMemory();
  for (const held of [zeros, ones])
    expect(equalWith(memory, asking(held), asking(held))).toBe(true);
  expect(equalWith(memory, zeros, ones)).toBe(false);
});

test('it is outdated when a method on a cycle caches its hash, even during a comparison', () => {
  class Key extends Fields {
    #hash;
    hashCode() {
      return (this.#hash ??= super.hashCode());
    }
  }
  const loop = {};
  loop.back = new Key(loop);
  const memory = new BatchMemory();
  equalWith(memory, new Set([loop, [1]]), new Set([[1], loop]));
  expect(memory.isOutdated).toBe(true);
});
