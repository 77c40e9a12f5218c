// `prepare` makes fresh keys, untimed. `run` is timed, and its answer must be the same for all.
import { integers, places } from '../data.mjs';

const { firstOccurrences, insertThenLookUp } = await import(
  `./look-up.mjs${new URL(import.meta.url).search}`
);

const KEYS = 100_000;

function make(count, create, arity, limit, seed) {
  const n = integers(count * arity, limit, seed);
  return Array.from({ length: count }, (_, i) => create(...n.slice(i * arity, (i + 1) * arity)));
}

function lookUpWorkload(name, key, arity, limit) {
  return {
    name,
    key,
    prepare: (create) => [1, 1, 2].map((seed) => make(KEYS, create, arity, limit, seed)),
    run: insertThenLookUp,
  };
}

function life({ newSet, add, has, newCounter, count, eachCount }, [soup, point]) {
  let cells = soup;
  for (let generation = 0; generation < 20; generation++) {
    const alive = newSet();
    const neighbours = newCounter();
    for (const cell of cells) {
      add(alive, cell);
      for (let dx = -1; dx <= 1; dx++) {
        for (let dy = -1; dy <= 1; dy++) {
          if (dx !== 0 || dy !== 0) count(neighbours, point(cell.x + dx, cell.y + dy));
        }
      }
    }
    const next = [];
    eachCount(neighbours, (cell, n) => {
      if (n === 3 || (n === 2 && has(alive, cell))) next.push(cell);
    });
    cells = next;
  }
  return cells.length;
}

function slidingWindow({ newSet, add, remove, size }, [entering, leaving]) {
  const width = 10_000;
  const set = newSet();
  for (let i = 0; i < entering.length; i++) {
    add(set, entering[i]);
    if (i >= width) remove(set, leaving[i - width]);
  }
  return size(set);
}

function smallSets({ newSet, add, has }, [stored, equals]) {
  const sets = [];
  let found = 0;
  for (let start = 0; start < stored.length; start += 6) {
    const set = newSet();
    for (let i = start; i < start + 6; i++) add(set, stored[i]);
    for (let i = start + 3; i < start + 9; i++) if (has(set, equals[i % equals.length])) found++;
    sets.push(set);
  }
  return [sets.length, found];
}

function counting({ newCounter, count, eachCount }, keys) {
  const counter = newCounter();
  for (let i = 0; i < keys.length; i++) count(counter, keys[i]);
  let squares = 0;
  eachCount(counter, (_, n) => (squares += n * n));
  return squares;
}

const twice = (count) => (point) => [1, 1].map((seed) => make(count, point, 2, 2000, seed));

export const workloads = [
  lookUpWorkload('Points', 'point', 2, 2000),
  lookUpWorkload('[x, y] tuples', 'tuple', 2, 2000),
  lookUpWorkload('Lines', 'line', 4, 128),
  {
    name: 'GeoNames records',
    key: 'record',
    prepare(record) {
      const absent = places();
      for (const place of absent) place.population++;
      return [places(), places(), absent].map((records) => records.map(record));
    },
    run: insertThenLookUp,
  },
  {
    name: 'Game of Life',
    key: 'point',
    prepare: (point) => [
      integers(100 * 100, 100).flatMap((n, i) =>
        n < 35 ? [point(100 + (i % 100), 100 + Math.floor(i / 100))] : [],
      ),
      point,
    ],
    run: life,
  },
  { name: 'Sliding window', key: 'point', prepare: twice(2 * KEYS), run: slidingWindow },
  { name: '30,000 sets of six', key: 'point', prepare: twice(30_000 * 6), run: smallSets },
  {
    name: 'Counting by region',
    key: 'region',
    prepare: (region) => places().map((place) => region(place.country, place.region)),
    run: counting,
  },
  {
    name: 'uniq',
    key: 'point',
    prepare: (point) => make(2 * KEYS, point, 2, 350, 1),
    run: firstOccurrences,
  },
];
