// One measurement a process: node graphs.mjs <task> <size>. Prints milliseconds.
import { isDeepStrictEqual } from 'node:util';
import { compare, EqSet, Equalizer, eql, hashCode, interner, uniq } from 'eql-collections';
import { integers } from '../data.mjs';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

class Row extends Equalizer('table', 'id') {}
class Table extends Equalizer('rows') {}

function grid(size) {
  const side = Math.round(Math.sqrt(size));
  const cells = times(side * side, (i) => ({ x: i % side, y: Math.floor(i / side) }));
  const at = (x, y) => (x >= 0 && x < side && cells[y * side + x]) || [];
  for (const cell of cells) {
    const { x, y } = cell;
    cell.neighbours = [at(x, y - 1), at(x - 1, y), at(x + 1, y), at(x, y + 1)].flat();
  }
  return cells;
}

function people(size) {
  const picks = integers(size * 5, size);
  const all = times(size, (id) => ({ id }));
  for (const person of all) person.friends = times(5, (k) => all[picks[person.id * 5 + k]]);
  return all;
}

function list(size, close = () => {}) {
  const nodes = times(size, (id) => ({ id, next: null }));
  for (let i = 1; i < size; i++) nodes[i - 1].next = nodes[i];
  close(nodes);
  return nodes;
}

const doublyLinked = (size) =>
  list(size, (nodes) => nodes.forEach((node, i) => (node.previous = nodes[i - 1])));

function orderLines(size) {
  const order = { id: 1 };
  return (order.lines = times(size, (sku) => ({ order, sku })));
}

function tree(size) {
  const nodes = times(size, (id) => ({ id, parent: null, children: [] }));
  for (let i = 1; i < size; i++) (nodes[i].parent = nodes[(i - 1) >> 2]).children.push(nodes[i]);
  return nodes;
}

/** Each points to the one before it in its account. */
export function events(size) {
  const last = [];
  return times(size, (t) => {
    const account = t % 1000;
    const body = Buffer.from(`${t}`.padEnd(520, '.')).toString();
    return (last[account] = { account, t, body, prev: last[account] });
  });
}

function table(size, RowClass) {
  const owner = new Table();
  owner.rows = times(size, (id) => Object.assign(new RowClass(), { table: owner, id }));
  return owner;
}

function comparing(build) {
  return (size) => {
    const [a, b] = [build(size)[0], build(size)[0]];
    return () => eql(a, b) && hashCode(a) === hashCode(b);
  };
}

const addEach = (members) => members.reduce((set, member) => set.add(member), new EqSet()).size;
const inOneBatch = (members) => uniq(members).length;

function collecting(build, collect = addEach) {
  return (size) => {
    const members = build(size);
    return () => collect(members) === members.length;
  };
}

function integerSets(Class, equal) {
  return (size) => {
    const members = times(size, (i) => i);
    const [a, b] = [new Class(members), new Class(members.reverse())];
    return () => equal(a, b);
  };
}

/** Each task builds its input, and gives the timed part, which returns whether it was right. */
export const tasks = {
  'eql and hashCode of a grid': [10_000, comparing(grid)],
  'eql and hashCode of people with friends': [10_000, comparing(people)],
  'eql and hashCode of a list': [10_000, comparing(list)],
  'uniq of people with random friends': [10_000, collecting(people, inOneBatch)],
  'uniq of singly linked nodes': [10_000, collecting(list, inOneBatch)],
  'new EqSet of events with their history': [
    70_000,
    collecting(events, (members) => new EqSet(members).size),
  ],
  'adding lines that point to their order': [10_000, collecting(orderLines)],
  'adding tree nodes with parents': [10_000, collecting(tree)],
  'adding doubly linked nodes': [10_000, collecting(doublyLinked)],
  'adding grid cells': [10_000, collecting(grid)],
  'adding people with random friends': [1000, collecting(people)],
  'adding singly linked nodes': [300, collecting(list)],
  'interning a list from its end, twice': [
    10_000,
    (size) => {
      const intern = interner();
      const build = () =>
        times(size, (i) => i).reduce((tail, head) => intern({ head, tail }), null);
      return () => build() === build();
    },
  ],
  'compare of references to one long array': [
    10_000,
    (size) => {
      const [a, b] = [1, 2].map((last) => [...Array(size).fill(times(size, (i) => i)), last]);
      return () => compare(a, b) === -1;
    },
  ],
  'subsumes of rows that point to their table': [
    10_000,
    (size) => {
      const [a, b] = [table(size, Row), table(size, class extends Row {})];
      return () => a.subsumes(b);
    },
  ],
  'eql of EqSets of integers': [300_000, integerSets(EqSet, eql)],
  'isDeepStrictEqual of native Sets, likewise': [300_000, integerSets(Set, isDeepStrictEqual)],
};

const [task, size] = process.argv.slice(2);
if (task in tasks) {
  const run = tasks[task][1](Number(size));
  const start = performance.now();
  if (!run()) throw new Error(`${task} gave a wrong answer`);
  console.log(performance.now() - start);
}
