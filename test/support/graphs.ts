// Object graphs of the kinds that programs hold. `touch` is called on each node, and may count reads.
import { times } from './fixtures';

const same = (node) => node;

export function grid(size, touch = same) {
  const side = Math.ceil(Math.sqrt(size));
  const cells = times(side * side, (i) =>
    touch({ x: i % side, y: Math.floor(i / side), neighbours: [] }),
  );
  cells.forEach((cell, i) => {
    const around = [i - side, i + side, i % side > 0 && i - 1, (i + 1) % side > 0 && i + 1];
    cell.neighbours.push(...around.flatMap((j) => cells[j] ?? []));
  });
  return cells;
}

export function people(size, touch = same) {
  const all = times(size, (id) => touch({ id, friends: new Set() }));
  all.forEach((person, i) => {
    for (const friend of [1, 7, 31].map((step) => all[(i * step + 1) % size])) {
      person.friends.add(friend);
      friend.friends.add(person);
    }
  });
  return all;
}

export function doublyLinked(size, touch = same) {
  const nodes = times(size, (id) => touch({ id, next: null, previous: null }));
  return nodes.map((node, i) =>
    Object.assign(node, { next: nodes[i + 1], previous: nodes[i - 1] }),
  );
}

export function orderLines(size, touch = same) {
  const order = { id: 1 };
  return (order.lines = times(size, (sku) => touch({ order, sku })));
}

export function tree(size, touch = same) {
  const nodes = times(size, (id) => touch({ parent: null, children: [], id }));
  nodes.slice(1).forEach((node, i) => (node.parent = nodes[i >> 2]).children.push(node));
  return nodes;
}

/** The shapes that the table in growth.test.ts lacks. */
export const MESHES = { grid, people };
export const GRAPHS = { ...MESHES, doublyLinked, orderLines, tree };

/** Counts how often objects are read, which measures work without a clock. */
export function readCounter() {
  const counter = {
    reads: 0,
    touch: (node) =>
      Object.assign(
        Object.defineProperty({}, 'counted', { enumerable: true, get: () => (counter.reads++, 0) }),
        node,
      ),
  };
  return counter;
}

/** Linear work grows tenfold, and quadratic work a hundredfold. Small graphs are cheaper per node. */
export const ABOUT_LINEAR = 50;

/** How many times more reads `run(size, touch)` makes when the size grows tenfold. */
export function growth(run, size = 300) {
  const [small, large] = [size, size * 10].map((n) => {
    const counter = readCounter();
    run(n, counter.touch);
    return counter.reads;
  });
  return large / small;
}
