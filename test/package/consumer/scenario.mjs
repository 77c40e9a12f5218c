// Runs in every runtime, the browser included, so it imports nothing else.
import {
  byValueWith,
  compare,
  EqMap,
  EqSet,
  Equalizer,
  eql,
  hashCode,
  uniq,
} from 'eql-collections';

class Point extends Equalizer('x', 'y') {
  constructor(x, y) {
    super();
    Object.assign(this, { x, y });
  }
}

const same = (a, b) => eql(a, b) && hashCode(a) === hashCode(b);
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const nest = (depth, wrap) => times(depth, () => 0).reduce(wrap, 0);

function loop() {
  const set = new Set([1]);
  return set.add(set);
}

class HandWritten {
  constructor(inner) {
    this.inner = inner;
  }
  hashCode() {
    return hashCode([this.inner]);
  }
  eql(other) {
    return other instanceof HandWritten && eql([this.inner], [other.inner]);
  }
}

const byHand = (depth) => nest(depth, (inner) => new HandWritten(inner));

function tooDeep() {
  try {
    return !hashCode(byHand(50_000));
  } catch (error) {
    return error instanceof RangeError && error.message.includes('1000');
  }
}

const BUILT_INS = [
  (n) => new Date(n),
  (n) => new RegExp(n),
  (n) => new Map([[[n], n]]),
  (n) => Float64Array.of(n, NaN),
  (n) => Uint8Array.of(n).buffer,
  (n) => new DataView(Uint8Array.of(n).buffer),
  (n) => new URL(`https://example.com/${n}`),
  (n) => new URLSearchParams({ n }),
  (n) => ({ [Symbol.for('key')]: BigInt(n) }),
];

const WRAPPERS = [
  (inner) => [inner],
  (inner) => new Point(inner, 0),
  (inner) => new Set([inner, 1]),
];

const checks = {
  points: () => new EqSet(times(20_000, (i) => new Point(i % 50, i % 40))).size === 200,
  records: () => uniq(times(20_000, (i) => ({ a: [i % 5], b: 'b' }))).length === 5,
  rules: () =>
    uniq(
      times(20_000, (at) => ({ a: { n: at % 5, at } })),
      byValueWith({ ignoreKeys: ['at'] }),
    ).length === 5,
  builtIns: () => BUILT_INS.every((make) => same(make(1), make(1)) && !eql(make(1), make(2))),
  cycles: () => same(loop(), loop()),
  depth: () => WRAPPERS.every((wrap) => same(nest(20_000, wrap), nest(20_000, wrap))),
  handWritten: () => same(byHand(450), byHand(450)) && tooDeep(),
  tuples: () => uniq(times(20_000, (i) => [i % 50, i % 40])).length === 200,
  order: () => compare(new Point(1, 2), new Point(1, 3)) === -1,
  operations: () => new EqSet([[1]]).union(new Set([[1], [2]])).size === 2,
  nativeOperations: () => !Set.prototype.union || new Set([1]).union(new EqSet([2])).size === 2,
  helpers: () =>
    !globalThis.Iterator || new EqMap([[1, 2]]).values().map(String).next().value === '2',
  frozenCache() {
    class Cached extends Equalizer('x', { cacheHash: true }) {
      x = 1;
    }
    const frozen = Object.freeze(new Cached());
    return same(frozen, new Cached()) && same(frozen, frozen);
  },
};

export const failures = () => Object.keys(checks).filter((name) => !checks[name]());
