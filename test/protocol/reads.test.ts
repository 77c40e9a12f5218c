// One call reads each object a few times at most. Proxies count the reads, key listings included.
import { byValue, byValueWith, EqMap, EqSet, Equalizer, explain, ownFields } from 'eql-collections';
import fc from 'fast-check';
import { Box, bury, forAll, times, Wrapper } from '../support/fixtures';

/** A call remembers nothing for its first 2,000 or so parts, so objects are wider than that. */
const WIDTH = 2500;
const HOLDERS = 40;
const A_FEW = 10;

class Open extends Equalizer(ownFields) {}

/** `target`, with a count of how many times over it has been read. */
function watched(target) {
  const count = { reads: 0, listings: 0 };
  const proxy = new Proxy(target, {
    get: (_, key) => (key !== 'length' && Object.hasOwn(target, key) && count.reads++, target[key]),
    ownKeys: () => (count.listings++, Reflect.ownKeys(target)),
  });
  // One reading lists the string keys and the symbols, and `ownFields` checks that there are some.
  return { proxy, passes: () => Math.max(count.reads / WIDTH, count.listings / 3) };
}

const numbered = (target, parts) => parts.forEach((part, i) => (target[`key${i}`] = part));

/** For each kind: the object to watch, what stands in the graph, and how to fill the two. */
const KINDS = {
  array: [() => [], (inner) => inner, (inner, parts) => inner.push(...parts)],
  record: [() => ({}), (inner) => inner, numbered],
  'bare record': [() => Object.create(null), (inner) => inner, numbered],
  ownFields: [() => new Open(), (inner) => inner, numbered],
  equalizer: [() => [], (inner) => new Box(inner)],
  'hand-written': [() => [], (inner) => new Wrapper(inner)],
  Set: [() => [], (inner) => new Set([inner, [0]])],
  Map: [
    () => [],
    (inner) =>
      new Map([
        [0, inner],
        [[1], 1],
      ]),
  ],
  EqSet: [() => [], (inner) => new EqSet([0, new Box(0)]).add(inner)],
  EqMap: [() => [], (inner) => new EqMap([[0, inner]])],
  deep: [() => [], (inner) => bury(inner, 40)],
};

const graphs = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    edges: fc.array(fc.nat(), { maxLength: 2 }),
    edgesFirst: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4 },
);

/** Each edge is there many times over, through small records of its own. */
function build(graph, isCyclic) {
  const targets = graph.map(({ kind }) => KINDS[kind][0]());
  const watches = targets.map(watched);
  const nodes = graph.map(({ kind }, i) => KINDS[kind][1](watches[i].proxy));
  const holdersOf = (node) => times(HOLDERS, (id) => ({ id, node }));
  graph.forEach(({ kind, edges, edgesFirst }, i) => {
    const reachable = isCyclic ? nodes : nodes.slice(i + 1);
    const holders = edges.flatMap((to) =>
      reachable.length > 0 ? holdersOf(reachable[to % reachable.length]) : [],
    );
    const fill = KINDS[kind][2] ?? KINDS.array[2];
    fill(targets[i], edgesFirst ? [...holders, ...times(WIDTH)] : [...times(WIDTH), ...holders]);
  });
  return {
    root: holdersOf(nodes[0]),
    passes: () => Math.max(...watches.map(({ passes }) => passes())),
  };
}

const loose = byValueWith({ ignorePaths: ['node.key0'], replace: (value) => value });

test.each([
  ['hashCode', (a) => expect(byValue.hash(a)).toEqual(expect.any(Number))],
  ['eql', (a, b) => expect(byValue.equal(a, b)).toBe(true)],
  ['explain', (a, b) => expect(explain([a, 1], [b, 2]).path).toEqual([1])],
  ['the hash of byValueWith', (a) => expect(loose.hash(a)).toEqual(expect.any(Number))],
  ['the comparison of byValueWith', (a, b) => expect(loose.equal(a, b)).toBe(true)],
])('%s reads each object of a random graph a few times', (_, call) => {
  forAll(
    [graphs, fc.boolean()],
    (graph, isCyclic) => {
      const [a, b] = times(2, () => build(graph, isCyclic));
      call(a.root, b.root);
      expect(Math.max(a.passes(), b.passes())).toBeLessThanOrEqual(A_FEW);
    },
    30,
  );
});

test('a record of many children that point back is listed a few times', () => {
  const files = {};
  const { proxy, passes } = watched(files);
  const dir = { files: proxy };
  numbered(
    files,
    times(WIDTH, (id) => ({ id, dir })),
  );
  byValue.hash(dir);
  expect(passes()).toBeLessThanOrEqual(A_FEW);
});
