// Cost is a property of every sort of node, in every shape, under every operation.
import {
  byValue,
  byValueWith,
  differences,
  EqMap,
  EqSet,
  explain,
  tally,
  uniq,
} from 'eql-collections';
import fc from 'fast-check';
import { forAll, times } from '../support/fixtures';
import { HOLDERS, nodeOf, readsOf, SORTS } from '../support/nodes';

/** Ten times this is within the depth that hand-written values may nest. */
const SIZE = 30;
/** For ten times the size. Quadratic work grows 100 times, and a small batch remembers less. */
const MAX_GROWTH = 35;
/** A small graph may never reach the later stages of a walk, which read each node more often. */
const MIN_READS_A_NODE = 10;
const MAX_READS_A_NODE = 3000;

/** Each links up the nodes that it is given. The first reaches all the others. */
const SHAPES = {
  'a list': (nodes) => nodes.forEach((node, i) => (node.down = nodes[i + 1])),
  'a doubly linked list': (nodes) =>
    nodes.forEach((node, i) => Object.assign(node, { up: nodes[i - 1], down: nodes[i + 1] })),
  'shared parts': (nodes) => nodes.forEach((node, i) => (node.up = node.down = nodes[i + 1])),
};
for (const [name, hold] of Object.entries(HOLDERS)) {
  const family = (width) => (nodes) =>
    nodes.forEach((node, i) => {
      const children = nodes.slice(i * width + 1, (i + 1) * width + 1);
      for (const child of children) child.up = node;
      node.down = hold(children);
    });
  SHAPES[`a wide parent, its children in ${name}`] = (nodes) => family(nodes.length)(nodes);
  SHAPES[`a tree with parents, its children in ${name}`] = family(3);
}

/** Each takes two loads of the nodes, and the same as sets. It says whether it found them equal. */
const OPERATIONS = {
  hash: ({ a, b }, { hash }) => void (hash(a[0]) + hash(b[0])),
  equal: ({ a, b }, { equal }) => equal(a[0], b[0]),
  'equal, from the last node': ({ a, b }, { equal }) => equal(a.toReversed(), b.toReversed()),
  explain: ({ a, b }, equivalence) => !explain(a[0], b[0], equivalence),
  differences: ({ a, b }, equivalence) => differences(a[0], b[0], equivalence).length === 0,
  'differences of all': ({ a, b }, equivalence) => differences(a, b, equivalence).length === 0,
  'differences by key': ({ a, b }, equivalence) =>
    differences(a, b, { keyOf: (node) => node.id, equivalence }).length === 0,
  uniq: ({ a, b }, equivalence) => uniq([...a, ...b], equivalence).length === a.length,
  tally: ({ a, b }, equivalence) => tally([...a, ...b], equivalence).size === a.length,
  'new EqSet': ({ a, b }, equivalence) => new EqSet([...a, ...b], equivalence).size === a.length,
  'new EqMap': ({ a, b }, equivalence) =>
    new EqMap(new Map(new Set([...a, ...b]).entries()), equivalence).size === a.length,
  union: ({ left, right }) => left.union(right).size === left.size,
  difference: ({ left, b }) => left.difference(new Set(b)).size === 0,
  'equal sets': ({ left, right }) => left.eql(right),
  rehash: ({ left }) => void left.rehash(),
};

const EQUIVALENCES = { byValue, byValueWith: byValueWith({ ignorePaths: ['down.unused'] }) };

describe.each(Object.entries(SORTS))('%s', (_, Sort) => {
  test.each(Object.entries(SHAPES))('in %s costs about its size', (_, link) => {
    const load = (size, lastId) => {
      const nodes = times(size, (id) => nodeOf(Sort, id < size - 1 ? id : lastId));
      return (link(nodes), nodes);
    };
    const faults = [];
    for (const [under, equivalence] of Object.entries(EQUIVALENCES)) {
      for (const isEqual of [true, false]) {
        const [small, large] = [SIZE, 10 * SIZE].map((size) => {
          const [a, b] = [load(size, -1), load(size, isEqual ? -1 : -2)];
          return { a, b, left: new EqSet(a, equivalence), right: new EqSet(b, equivalence) };
        });
        for (const [name, operate] of Object.entries(OPERATIONS)) {
          const run = (input) => () => expect(operate(input, equivalence) ?? isEqual).toBe(isEqual);
          try {
            const reads = readsOf(run(small), MAX_READS_A_NODE * SIZE);
            readsOf(run(large), MAX_GROWTH * Math.max(reads, MIN_READS_A_NODE * SIZE));
          } catch (error) {
            faults.push(`${name} of ${isEqual ? 'equal' : 'unequal'}, ${under}: ${error.message}`);
          }
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

// Methods that ask field by field are quadratic here. The manual's cure is to ask through an array.
describe.each(Object.entries(SORTS).filter(([name]) => !name.includes('field by field')))(
  '%s, near a wide parent that points back,',
  (_, Sort) => {
    const addEach = (keys) => keys.reduce((set, key) => set.add(key), new EqSet());
    test.each([
      ['one link', 'new EqSet', ({ staff }) => new EqSet(staff)],
      ['one link', 'a loop of add', ({ staff }) => addEach(staff)],
      ['two links', 'new EqSet', ({ tasks }) => new EqSet(tasks)],
      ['two links', 'a loop of add', ({ tasks }) => addEach(tasks)],
    ])('costs about its number %s away, in %s', (_, __, collect) => {
      // The classes are new, so that nothing is known about how they hash.
      const [Task, Employee, Dept] = times(3, () =>
        Sort === Object ? Sort : class extends Sort {},
      );
      const run = (size) => {
        const dept = nodeOf(Dept, 0);
        const staff = (dept.down = times(size, (id) =>
          Object.assign(nodeOf(Employee, id), { up: dept }),
        ));
        const tasks = staff.map((up, id) => Object.assign(nodeOf(Task, id), { up }));
        return () => expect(collect({ staff, tasks }).size).toBe(size);
      };
      const large = readsOf(run(1000), MAX_READS_A_NODE * 1000);
      expect(large / readsOf(run(100), Infinity)).toBeLessThan(MAX_GROWTH);
    });
  },
);

describe.each(Object.entries(HOLDERS).slice(0, 2))('200,000 rows in %s', (_, hold) => {
  const ROWS = 200_000;
  const Counted = SORTS['methods that ask field by field'];

  test.each([
    ['are reversed', (id) => id],
    ['all have one key', () => 0],
  ])('that %s are paired in a few reads each', (_, idOf) => {
    const load = () => times(ROWS, (n) => ({ n, key: nodeOf(Counted, idOf(n)) }));
    const [a, b] = [load(), load().reverse()];
    b[0].n = -1;
    const run = () => differences(hold(a), hold(b), { keyOf: (row) => row.key });
    expect(readsOf(run, 40 * ROWS)).toBeGreaterThan(ROWS);
  });
});

describe('a random graph of mixed sorts', () => {
  const NODES = 150;
  /** For each node and link, in both values together. */
  const MAX_READS = 20;

  const graphs = fc.record({
    nodes: fc.array(
      fc.record({
        Sort: fc.constantFrom(...Object.values(SORTS)),
        hold: fc.constantFrom(...Object.values(HOLDERS)),
        up: fc.option(fc.nat(NODES)),
        down: fc.array(fc.nat(NODES), { maxLength: 4 }),
      }),
      { minLength: NODES, maxLength: NODES },
    ),
    isCyclic: fc.boolean(),
    changed: fc.option(fc.nat(NODES - 1), { freq: 2 }),
  });

  /** The second load fills its Sets in reverse, and may differ in one id. */
  function load({ nodes: plans, isCyclic, changed }, isSecond) {
    const nodes = plans.map(({ Sort }, id) => nodeOf(Sort, isSecond && id === changed ? -1 : id));
    plans.forEach(({ hold, up, down }, i) => {
      const target = (to) => nodes[isCyclic ? to : i + 1 + (to % 5)];
      const held = hold(down.map(target));
      nodes[i].up = up === null ? null : target(up);
      nodes[i].down = isSecond && held instanceof Set ? new Set([...held].reverse()) : held;
    });
    return nodes;
  }

  test.each(Object.entries(EQUIVALENCES))('is read a few times by a call under %s', (_, under) => {
    forAll(
      [graphs],
      (graph) => {
        const [a, b] = [load(graph, false), load(graph, true)];
        const size = graph.nodes.reduce((sum, { down }) => sum + 2 + down.length, 0);
        for (const call of [under.hash, under.equal, (...both) => explain(...both, under)])
          expect(readsOf(() => call(a, b), 100 * size)).toBeLessThan(MAX_READS * size);
      },
      40,
    );
  });
});
