import { EqMap, eql, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { Box, Colliding, forAll, Wrapper } from '../support/fixtures';

const SORTS = ['array', 'record', 'set', 'box', 'wrapper', 'map'];

/** Nodes with a sort, a label and edges, which are indexes of nodes. */
const graphs = (sorts) =>
  fc.integer({ min: 1, max: 6 }).chain((size) =>
    fc.array(
      fc.record({
        sort: fc.constantFrom(...sorts),
        label: fc.constantFrom(0, 0, 0, 1),
        edges: fc.array(fc.nat(size - 1), { maxLength: 3 }),
      }),
      { minLength: size, maxLength: size },
    ),
  );

/** Builds two objects for each node, and lets `choices` pick which one an edge leads to. */
function build(graph, choices) {
  const empty = {
    array: () => [],
    record: () => ({}),
    set: () => new Set(),
    box: () => new Box(),
    wrapper: () => new Wrapper(),
    map: () => new EqMap(),
  };
  const copies = graph.map(({ sort }) => [empty[sort](), empty[sort]()]);
  let turn = 0;
  graph.forEach(({ sort, label, edges }, i) => {
    for (const node of copies[i]) {
      // Colliding labels hide from the hash, so the comparison has to do all the work.
      const parts = [
        new Colliding(label),
        ...edges.map((to) => copies[to][choices[turn++ % choices.length]]),
      ];
      if (sort === 'set') for (const part of parts) node.add([part]);
      else if (sort === 'box') node.content = parts;
      else if (sort === 'wrapper') node.fill(parts);
      else if (sort === 'map') parts.forEach((part, key) => node.set(key, part));
      else Object.assign(node, parts);
    }
  });
  return copies;
}

/** The reference: split classes of nodes until nothing more tells two apart. */
function classesOf(graph) {
  let classes = graph.map(() => 0);
  for (let round = 0; round <= graph.length; round++) {
    const signatures = graph.map(({ sort, label, edges }) => {
      const targets = edges.map((to) => classes[to]);
      return `${sort} ${label} ${sort === 'set' ? targets.sort() : targets}`;
    });
    classes = signatures.map((signature) => signatures.indexOf(signature));
  }
  return classes;
}

test.each([[SORTS], [['set']], [['array']], [['set', 'wrapper']]])(
  'random cyclic graphs of %j compare as a naive reference does',
  (sorts) => {
    forAll(
      [graphs(sorts), fc.array(fc.nat(1), { minLength: 1 })],
      (graph, choices) => {
        const nodes = build(graph, choices);
        const classes = classesOf(graph);
        const hashes = nodes.map((pair) => pair.map(hashCode));
        for (const i of graph.keys()) {
          for (const j of graph.keys()) {
            const expected = classes[i] === classes[j];
            expect(eql(nodes[i][0], nodes[j][1])).toBe(expected);
            if (expected) expect(hashes[i][0]).toBe(hashes[j][1]);
          }
        }
      },
      150,
    );
  },
);
