// The kinds of key, each with what a careful programmer would write by hand for it.

function combine(hash, word) {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function fnv1a(hash, text) {
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

const START = 0x811c9dc5 | 0;
const SMALL_INTEGER = 0x3fffffff;

export const handWritten = {
  point: {
    text: (p) => `${p.x},${p.y}`,
    pack: (p) => (p.x << 15) | p.y,
    hash: (p) => combine(combine(START, p.x), p.y) & SMALL_INTEGER,
    equal: (p, q) => p.x === q.x && p.y === q.y,
  },
  tuple: {
    text: (t) => `${t[0]},${t[1]}`,
    pack: (t) => (t[0] << 15) | t[1],
    hash: (t) => combine(combine(START, t[0]), t[1]) & SMALL_INTEGER,
    equal: (t, u) => t[0] === u[0] && t[1] === u[1],
  },
  line: {
    text: ({ from, to }) => `${from.x},${from.y},${to.x},${to.y}`,
    pack: ({ from, to }) => (from.x << 21) | (from.y << 14) | (to.x << 7) | to.y,
    hash: ({ from, to }) =>
      combine(combine(combine(combine(START, from.x), from.y), to.x), to.y) & SMALL_INTEGER,
    equal: (l, m) =>
      l.from.x === m.from.x && l.from.y === m.from.y && l.to.x === m.to.x && l.to.y === m.to.y,
  },
  record: {
    text: (r) => `${r.name}|${r.country}|${r.region}|${r.population}`,
    hash: (r) =>
      combine(fnv1a(fnv1a(fnv1a(START, r.name), r.country), r.region), r.population) &
      SMALL_INTEGER,
    equal: (r, s) =>
      r.name === s.name &&
      r.country === s.country &&
      r.region === s.region &&
      r.population === s.population,
  },
  region: {
    text: (t) => `${t[0]}|${t[1]}`,
    hash: (t) => fnv1a(fnv1a(START, t[0]), t[1]) & SMALL_INTEGER,
    equal: (t, u) => t[0] === u[0] && t[1] === u[1],
  },
  other: {
    text: (key) => JSON.stringify(key),
    pack: (key) => fnv1a(START, JSON.stringify(key)) & SMALL_INTEGER,
    hash: (key) => fnv1a(START, JSON.stringify(key)) & SMALL_INTEGER,
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  },
};

class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
}

class Line {
  constructor(from, to) {
    this.from = from;
    this.to = to;
  }
}

/** Keys for a contender that is told how to compare them. */
export const plainKeys = {
  point: (x, y) => new Point(x, y),
  tuple: (x, y) => [x, y],
  line: (x1, y1, x2, y2) => new Line(new Point(x1, y1), new Point(x2, y2)),
  record: (record) => record,
  region: (country, region) => [country, region],
  other: (sample) => sample,
  number: (value) => ({ value }),
  variable: (name) => ({ name }),
  operation: (operator, left, right) => ({ operator, left, right }),
};

/**
 * Keys for a library that asks each key how it compares. `equip(prototype, handWritten)` adds the
 * methods. Tuples and records become class instances, and that conversion is not timed.
 */
export function equippedKeys(equip) {
  class Pair {
    constructor(first, second) {
      this.first = first;
      this.second = second;
    }
  }
  class Place {
    constructor({ name, country, region, population }) {
      this.name = name;
      this.country = country;
      this.region = region;
      this.population = population;
    }
  }
  equip(Point.prototype, handWritten.point);
  equip(Line.prototype, handWritten.line);
  equip(Place.prototype, handWritten.record);
  equip(Pair.prototype, {
    hash: (p) => fnv1a(fnv1a(START, p.first), p.second) & SMALL_INTEGER,
    equal: (p, q) => p.first === q.first && p.second === q.second,
  });
  class Other {}
  equip(Other.prototype, handWritten.other);
  return {
    ...plainKeys,
    tuple: plainKeys.point,
    record: (record) => new Place(record),
    region: (country, region) => new Pair(country, region),
    other: (sample) => Object.assign(new Other(), sample),
  };
}
