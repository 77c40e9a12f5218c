import { library } from '../library.mjs';

const { by, byValueWith, disableCodeGeneration, EqMap, EqSet, Equalizer, hashCode, uniq } = library;

class Point extends Equalizer('x', 'y') {
  constructor(x, y) {
    super();
    this.x = x;
    this.y = y;
  }
}

class Line extends Equalizer('from', 'to') {
  constructor(from, to) {
    super();
    this.from = from;
    this.to = to;
  }
}

class HandWritten {
  constructor(id) {
    this.id = id;
  }
  hashCode() {
    return hashCode([this.id]);
  }
  eql(other) {
    return other instanceof HandWritten && this.id === other.id;
  }
}

class Literal extends Equalizer('value') {
  constructor(value) {
    super();
    this.value = value;
  }
}

class Variable extends Equalizer('name') {
  constructor(name) {
    super();
    this.name = name;
  }
}

class Operation extends Equalizer('operator', 'left', 'right') {
  constructor(operator, left, right) {
    super();
    this.operator = operator;
    this.left = left;
    this.right = right;
  }
}

const classes = new Map();

/** Samples with a `type` become instances of a class of that name. */
function other(sample) {
  if (sample.type === undefined) return sample;
  if (sample.type === 'hand-written') return new HandWritten(sample.id);
  if (!classes.has(sample.type))
    classes.set(sample.type, class extends Equalizer(...Object.keys(sample)) {});
  return Object.assign(new (classes.get(sample.type))(), sample);
}

const increment = (count = 0) => count + 1;

const adapter = (plainKeys, equivalence) => ({
  keys: {
    ...plainKeys,
    point: (x, y) => new Point(x, y),
    line: (x1, y1, x2, y2) => new Line(new Point(x1, y1), new Point(x2, y2)),
    number: (value) => new Literal(value),
    variable: (name) => new Variable(name),
    operation: (operator, left, right) => new Operation(operator, left, right),
    other,
  },
  newSet: () => new EqSet(null, equivalence),
  add: (set, key) => set.add(key),
  has: (set, key) => set.has(key),
  remove: (set, key) => set.delete(key),
  size: (set) => set.size,
  newCounter: () => new EqMap(null, equivalence),
  put: (map, key, value) => map.set(key, value),
  count: (counter, key) => counter.update(key, increment),
  eachCount: (counter, visit) => counter.forEach((count, key) => visit(key, count)),
  uniq,
});

export default ({ plainKeys }, _handWritten, { generates = true, project, rules } = {}) => {
  if (!generates) disableCodeGeneration();
  return adapter(plainKeys, project ? by(project) : rules && byValueWith(rules));
};
