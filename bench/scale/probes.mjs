// One measurement a process: node --expose-gc probes.mjs <probe> <arguments>. Prints a number.
import { byValueWith, EqMap, EqSet, Equalizer } from 'eql-collections';
import createAdapter from '../contenders/eql.mjs';
import { integers, median } from '../data.mjs';
import * as keys from '../keys.mjs';
import { sendOtherShapes } from '../other-shapes.mjs';
import { events } from './graphs.mjs';

class Point extends Equalizer('x', 'y') {
  constructor(x, y) {
    super();
    this.x = x;
    this.y = y;
  }
}

const point = (i) => new Point(i & 4095, i >> 12);
const points = (count) => Array.from({ length: count }, (_, i) => point(i));

function bytesInUse() {
  globalThis.gc();
  globalThis.gc(); // Array buffers are freed one collection late.
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function medianMs(rounds, prepare, run) {
  const times = Array.from({ length: rounds }, () => {
    const input = prepare();
    globalThis.gc();
    const start = performance.now();
    run(input);
    return performance.now() - start;
  });
  return median(times);
}

function fillAndFind(set, stored, equals) {
  for (let i = 0; i < stored.length; i++) set.add(stored[i]);
  for (let i = 0; i < equals.length; i++) if (!set.has(equals[i])) throw new Error('A key is lost');
  return set;
}

function batchHeap(build, equivalence) {
  const before = bytesInUse();
  const all = build();
  const data = bytesInUse() - before;
  let peak;
  all.push({ hashCode: () => ((peak = bytesInUse() - before), 0), eql: () => false });
  return new EqSet(all, equivalence).size === all.length ? peak / data : NaN;
}

const PRIMITIVES = {
  integers: () => integers(200_000, 2 ** 30),
  // Parsed, so that each string is flat, fresh and not yet hashed.
  strings: () =>
    JSON.parse(
      JSON.stringify(integers(100_000, 2 ** 30).map((n) => `${n}`.padStart(200, 'path/'))),
    ),
};

const probes = {
  /** Milliseconds to insert primitives and look each up. */
  primitives(sort, contender) {
    const Class = contender === 'native' ? Set : EqSet;
    return medianMs(
      9,
      () => [PRIMITIVES[sort](), PRIMITIVES[sort]()],
      (input) => fillAndFind(new Class(), ...input),
    );
  },

  /** Nanoseconds a key to insert Points and look each up. The native Set holds them by identity. */
  growth(count, contender) {
    const Class = contender === 'native' ? Set : EqSet;
    const rounds = Math.min(51, Math.ceil(3e6 / count));
    return (
      (medianMs(
        rounds,
        () => points(+count),
        (all) => fillAndFind(new Class(), all, all),
      ) *
        1e6) /
      count
    );
  },

  /** Nanoseconds to evict the oldest entry of a full cache and add a new one. */
  eviction(size) {
    const steps = 2_000_000;
    const ms = medianMs(
      3,
      () => new EqMap(points(+size).map((key) => [key, 0])),
      (cache) => {
        for (let i = 0; i < steps; i++) {
          cache.delete(cache.keys().next().value);
          cache.set(point(+size + i), i);
        }
      },
    );
    return (ms * 1e6) / steps;
  },

  /** Bytes an entry, keys aside. */
  bytes() {
    const all = points(1e6);
    const before = bytesInUse();
    const set = new EqSet(all);
    return (bytesInUse() - before) / Math.min(set.size, all.length);
  },

  /** Bytes gained over ten million adds and deletes, with an abandoned iterator. */
  churn() {
    const set = new EqSet(points(1000));
    const abandoned = set.values();
    abandoned.next();
    const slide = (from, to) => {
      for (let i = from; i < to; i++) set.add(point(i)).delete(point(i - 1000));
      return bytesInUse();
    };
    const before = slide(1000, 1e6);
    const gained = slide(1e6, 11e6) - before;
    return abandoned.next().done ? NaN : gained;
  },

  /** The live heap at the last key of a batch of 300,000 order lines, as a multiple of the lines alone. */
  batch(linesAnOrder, option) {
    const order = (_, id) => {
      const owner = { id, lines: null };
      const line = (_, sku) => ({ order: owner, sku, qty: 1 });
      return (owner.lines = Array.from({ length: +linesAnOrder }, line));
    };
    const lines = () => Array.from({ length: 300_000 / linesAnOrder }, order).flat();
    return batchHeap(lines, option && byValueWith({ [option]: ['updatedAt'] }));
  },

  /** As `batch`, for 700,000 events that each point to an earlier one. */
  history: () => batchHeap(() => events(700_000)),

  /** The size of a set that was given 20 million Points. */
  capacity() {
    const all = points(20e6);
    return fillAndFind(new EqSet(), all, all).size;
  },
};

sendOtherShapes(createAdapter(keys));
const [probe, ...args] = process.argv.slice(2);
console.log(probes[probe](...args));
