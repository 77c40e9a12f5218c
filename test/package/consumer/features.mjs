// A few cases of each feature, for a bundle in which Babel has lowered both this and the library.
import {
  by,
  byValueWith,
  compare,
  EqMap,
  EqSet,
  Equalizer,
  eql,
  equalize,
  explain,
  hashCode,
  interner,
  ownFields,
  tally,
  uniq,
  uniqBy,
} from 'eql-collections';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const make = (Class, fields) => Object.assign(new Class(), fields);

class Point extends Equalizer('x', 'y') {}
class Open extends Equalizer(ownFields) {}

class Cached {
  #t;
  constructor(t) {
    this.#t = t;
  }
  static {
    equalize(this, { t: (self) => self.#t }, { cacheHash: true });
  }
}

class HandWritten {
  hashCode() {
    return hashCode(this.part);
  }
  eql(other) {
    return eql(this.part, other.part);
  }
}

function lines() {
  const order = {};
  return (order.lines = times(500, (sku) => ({ sku, order })));
}

function loop() {
  const node = new HandWritten();
  return Object.assign(node, { part: [node] });
}

function rehashed() {
  const keys = times(4, (i) => [i]);
  const set = new EqSet(keys);
  keys.forEach((key, i) => (key[0] = i % 2));
  return [set.staleKeys().length, set.rehash().toJSON()];
}

const intern = interner();
const lenient = byValueWith({ ignorePaths: ['a.at', 'b'], ignoreOrderAt: ['tags'] });
const sets = (...lists) => lists.map((list) => new Set(list.map((item) => [item])));

/** Each case is a result, and what it should be. */
const CASES = {
  records: [uniq(times(20_000, (i) => ({ id: i % 5000, tags: ['a'] }))).length, 5000],
  classes: [new EqSet(times(20_000, (i) => make(Point, { x: i % 50, y: 0 }))).size, 50],
  ownFields: [make(Open, { a: 1, b: 2 }).deconstructKeys(), { a: 1, b: 2 }],
  cacheHash: [new EqSet(times(40, (i) => new Cached(i % 20))).size, 20],
  printing: [String(make(Point, { x: 1, y: 2 })), `${Point.name} { x: 1, y: 2 }`],
  subsumes: [make(Open, { a: 1 }).subsumes(make(class extends Open {}, { a: 1, b: 2 })), true],
  compare: [[[2], [1, 0], [1]].sort(compare), [[1], [1, 0], [2]]],
  batches: [uniq(lines().concat(lines())).length, 500],
  cycles: [new EqSet([loop(), loop()]).size, 1],
  pairing: [
    [eql(...sets([1, 2, 3], [3, 1, 2])), eql(...sets([1, 1, 2], [2, 2, 1]))],
    [true, false],
  ],
  maps: [Array.from(new EqMap([[[1], 'a']]).set([1], 'b')), [[[1], 'b']]],
  operations: [new EqSet([[1], [2]]).difference(new Set([[2]])).toJSON(), [[1]]],
  rehash: [rehashed(), [2, [[0], [1]]]],
  tally: [
    tally(
      ['a', 'A'],
      by((text) => text.toLowerCase()),
    ).toJSON(),
    [['a', 2]],
  ],
  uniqBy: [uniqBy(['a', 'b', 'cd'], (text) => [text.length]), ['a', 'cd']],
  byValueWith: [lenient.equal({ a: { at: 1 }, b: 1, tags: [1, 2] }, { a: {}, tags: [2, 1] }), true],
  interner: [intern([1]) === intern([1]), true],
  explain: [explain(...sets([1, 2], [3, 1])).message.includes('left over on the right'), true],
  lookAlikes: [
    explain('a\u00e9', 'ae\u0301').message,
    "The values differ: 'a\\u00e9' and 'ae\\u0301'.",
  ],
};

const failures = Object.entries(CASES).filter(
  ([, [result, wanted]]) => JSON.stringify(result) !== JSON.stringify(wanted),
);
console.log(failures.length > 0 ? JSON.stringify(failures) : 'ok');
