// Keys that share parts, which no string key can stand for.
const SIZE = 3000;

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

function orderLines() {
  const order = { id: 1 };
  return (order.lines = times(SIZE, (sku) => ({ sku, order })));
}

function listVersions() {
  let list = null;
  return times(SIZE, (head) => (list = { head, tail: list }));
}

function rowsWithOneRecord() {
  const config = Object.fromEntries(times(SIZE, (i) => [`field${i}`, i]));
  return times(SIZE, (id) => ({ id, config }));
}

const workload = (name, prepare) => ({ name, prepare, run: ({ uniq }, keys) => uniq(keys).length });

export const workloads = [
  workload("Two loads of one order's lines", () => [...orderLines(), ...orderLines()]),
  workload('Every version of a linked list', listVersions),
  workload('Rows that share one wide record', rowsWithOneRecord),
];
