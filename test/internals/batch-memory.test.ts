// A batch uses its memory only for some keys. These use it for every one.
import { eql, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { wordOf } from '../../src/protocol/engine';
import { BatchMemory } from '../../src/protocol/walks/batch-memory';
import { EqualWalk } from '../../src/protocol/walks/equal-walk';
import { HashWalk } from '../../src/protocol/walks/hash-walk';
import { batchLimits } from '../../src/protocol/walks/limits';
import { Colliding, Fields, forAll, times } from '../support/fixtures';
import { readCounter } from '../support/graphs';
import { HOLDERS, nodeOf, SORTS } from '../support/nodes';

function walkWith(memory, Walk, read) {
  const walk = new Walk(memory);
  return memory.during(walk, () => read(walk));
}
const equalWith = (memory, a, b) => walkWith(memory, EqualWalk, (walk) => walk.equal(a, b, 0));
const hashWith = (memory, key) => walkWith(memory, HashWalk, (walk) => walk.hashWhole(key));

const USUAL_LIMITS = { ...batchLimits };
afterEach(() => Object.assign(batchLimits, USUAL_LIMITS));

test.each([
  ['the usual limits', USUAL_LIMITS],
  ['tiny generations and pages', { generation: 1, page: 3 }],
])(
  'with %s, nodes of graphs that nearly agree get the answers that they get alone',
  (_, limits) => {
    Object.assign(batchLimits, limits);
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
  },
);

test('results that stay in use are right, and are kept, over many generations', () => {
  Object.assign(batchLimits, { generation: 20, page: 3 });
  const counter = readCounter();
  const [one, same, other] = [0, 0, 1].map((n) => [counter.touch({}), ...times(100), n]);
  const expected = [wordOf(hashCode(one)), true, false];
  const memory = new BatchMemory();
  const ask = () => [
    hashWith(memory, one),
    equalWith(memory, one, same),
    equalWith(memory, one, other),
  ];
  ask();
  counter.reads = 0;
  for (const n of times(100)) {
    hashWith(memory, [n, ...times(100)]);
    expect(ask()).toEqual(expected);
  }
  expect(counter.reads).toBeLessThan(10);
});

test('a verdict is not given again for a scratch array, on either side', () => {
  const [held, scratch] = times(2, () => Array(100).fill(0));
  const stored = { cells: held };
  const filling = (n) => ({
    get cells() {
      return scratch.fill(n);
    },
  });
  for (const order of [(pair) => pair, (pair) => pair.reverse()]) {
    const memory = new BatchMemory();
    const verdicts = [0, 1, 0].map((n) => equalWith(memory, ...order([stored, filling(n)])));
    expect(verdicts).toEqual([true, false, true]);
  }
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
