// Keys of the kinds that programs have. `text` is the string key that such a program would write.
import { documents, optionalFields, parsed, places, samples, uuid, wideRecords } from '../data.mjs';

const { insertThenLookUp } = await import(`./look-up.mjs${new URL(import.meta.url).search}`);

function workload(name, text, make, more) {
  return {
    name,
    handWritten: { text },
    prepare: (keys) => [1, 1, 2].map((seed) => make(seed, keys)),
    run: insertThenLookUp,
    ...more,
  };
}

function expression(next, { number, variable, operation }, depth) {
  if (depth > 0 && next(4) > 0) {
    const operand = () => expression(next, { number, variable, operation }, depth - 1);
    return operation('+-*/'[next(4)], operand(), operand());
  }
  return next(2) ? number(next(100)) : variable('xyz'[next(3)]);
}

function expressionText(node) {
  return node.operator
    ? `(${expressionText(node.left)}${node.operator}${expressionText(node.right)})`
    : (node.name ?? `${node.value}`);
}

/** The ignored field is different on every call, so no two orders are quite the same. */
let seen = 0;
function orders(seed) {
  const line = (next) => ({ sku: next(1000), qty: next(9), seen: seen++ });
  return parsed(
    samples(20_000, seed, (next) => ({ id: next(1e6), lines: [next, next, next].map(line) })),
  );
}

const orderText = ({ id, lines }) =>
  `${id}|${lines.map(({ sku, qty }) => `${sku},${qty}`).join('|')}`;

/** Breadth first across a grid, where a state must turn after three steps in one direction. */
function searchRoutes({ newSet, add, has, size }, side) {
  const seen = newSet();
  const queue = [{ x: 0, y: 0, heading: 0, run: 0 }];
  for (const state of queue) {
    for (let turn = -1; turn <= 1; turn++) {
      const heading = (state.heading + turn) & 3;
      const x = state.x + (heading === 0 ? 1 : heading === 2 ? -1 : 0);
      const y = state.y + (heading === 1 ? 1 : heading === 3 ? -1 : 0);
      const next = { x, y, heading, run: turn === 0 ? state.run + 1 : 1 };
      if (x < 0 || y < 0 || x >= side || y >= side || next.run > 3 || has(seen, next)) continue;
      add(seen, next);
      queue.push(next);
    }
  }
  return size(seen);
}

function fewShapes(next) {
  const [x, y] = [next(1000), next(1000)];
  return [
    { x, y },
    { y, x },
    { x, y, z: 1 },
  ][next(3)];
}

/** Each call turns the tags one step further, so equal rows seldom list them in one order. */
let turns = 0;
function tagged(seed) {
  const turn = turns++;
  const row = (next) => ({ id: next(1e4), tags: [0, 1, 2].map(() => `tag${next(50)}`) });
  return parsed(
    samples(30_000, seed, row).map(({ id, tags }) => ({
      id,
      tags: tags.map((_, i) => tags[(i + turn) % 3]),
    })),
  );
}

export const workloads = [
  workload('Route search', ({ x, y, heading, run }) => `${x},${y},${heading},${run}`, undefined, {
    prepare: () => 70,
    run: searchRoutes,
  }),
  workload(
    'Three shapes in turn',
    ({ x, y, z }) => `${x},${y},${z}`,
    (seed) => samples(50_000, seed, fewShapes),
  ),
  workload('11 optional fields', JSON.stringify, (seed) => optionalFields(50_000, seed)),
  workload('Nested documents', JSON.stringify, (seed) => documents(seed)),
  workload('30 fields', JSON.stringify, (seed) => wideRecords(15_000, seed)),
  workload(
    '32-byte Buffers',
    (buffer) => buffer.toString('hex'),
    (seed) =>
      samples(50_000, seed, (next) => Buffer.from(Array.from({ length: 32 }, () => next(256)))),
  ),
  workload('Trees of three classes', expressionText, (seed, keys) =>
    samples(30_000, seed, (next) => expression(next, keys, 3)),
  ),
  workload(
    'Three classes in turn',
    (key) =>
      key.from
        ? `line ${key.from.x},${key.from.y},${key.to.x},${key.to.y}`
        : (key.name ?? `${key.x},${key.y}`),
    (seed, { point, line, variable }) =>
      samples(100_000, seed, (next) => {
        const sort = next(3);
        if (sort === 0) return point(next(2000), next(2000));
        return sort === 1
          ? line(next(99), next(99), next(99), next(99))
          : variable(`v${next(1e6)}`);
      }),
  ),
  workload(
    'Float triples',
    (v) => `${v[0]},${v[1]},${v[2]}`,
    (seed) => samples(50_000, seed, (next) => [next(1e6) / 997, next(1e6) / 991, next(1e6) / 983]),
  ),
  workload(
    'Pairs of UUIDs',
    (pair) => `${pair[0]}|${pair[1]}`,
    (seed) => parsed(samples(50_000, seed, (next) => [uuid(next), uuid(next)])),
  ),
  workload(
    '81-number boards',
    (board) => board.join(''),
    (seed) => samples(15_000, seed, (next) => Array.from({ length: 81 }, () => next(10))),
  ),
  workload(
    'by(fn)',
    (place) => `${place.country}|${place.name}`,
    (seed) => places().map((place) => (seed === 1 ? place : { ...place, country: 'ZZ' })),
    { project: (place) => [place.country, place.name] },
  ),
  workload('ignoreKeys', orderText, orders, { rules: { ignoreKeys: ['seen'] } }),
  workload('ignorePaths', orderText, orders, { rules: { ignorePaths: ['lines.seen'] } }),
  workload('ignoreOrder', ({ id, tags }) => `${id}|${tags.toSorted().join()}`, tagged, {
    rules: { ignoreOrder: true },
  }),
];
