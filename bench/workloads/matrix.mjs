// Every kind of value in every place, so that no combination can be slow unnoticed.
import { parsed, samples } from '../data.mjs';
import { library } from '../library.mjs';

const { EqSet, Equalizer, equalize, hashCode, ownFields } = library;

const KEYS = 24_000;

class Named extends Equalizer('a', 'b', 'c') {
  constructor(a, b, c) {
    super();
    this.a = a;
    this.b = b;
    this.c = c;
  }
}

class Open extends Equalizer(ownFields) {
  constructor(a, b, c) {
    super();
    this.a = a;
    this.b = b;
    this.c = c;
  }
}

class Private {
  #a;
  #b;
  #c;
  constructor(a, b, c) {
    this.#a = a;
    this.#b = b;
    this.#c = c;
  }
  static text = (value) => `${value.#a},${value.#b},${value.#c}`;
  static {
    equalize(this, { a: (self) => self.#a, b: (self) => self.#b, c: (self) => self.#c });
  }
}

class WithEql {
  constructor(a, b, c) {
    this.a = a;
    this.b = b;
    this.c = c;
  }
  hashCode() {
    return hashCode([this.a, this.b, this.c]);
  }
  eql(other) {
    return (
      other instanceof WithEql && this.a === other.a && this.b === other.b && this.c === other.c
    );
  }
}

class WithEquals {
  constructor(a, b, c) {
    this.a = a;
    this.b = b;
    this.c = c;
  }
  hashCode() {
    return ((this.a * 1009 + this.b) * 1009 + this.c) | 0;
  }
  equals(other) {
    return (
      other instanceof WithEquals && this.a === other.a && this.b === other.b && this.c === other.c
    );
  }
}

class Holder extends Equalizer('id', 'value') {
  constructor(id, value) {
    super();
    this.id = id;
    this.value = value;
  }
}

const items = (v) => `${v[0]},${v[1]},${v[2]}`;
const fields = (v) => `${v.a},${v.b},${v.c}`;
/** A set's key must not depend on the order of its members. */
const members = (set) => [...set].sort().join();
const twelve = (parts) => [0, 3000, 6000, 9000].flatMap((step) => parts.map((n) => n + step));

/** For each kind: how to make it of three different small numbers, and its string key. */
const KINDS = {
  Numbers: [(parts) => [...parts], items],
  Words: [(parts) => parsed(parts.map((n) => `word${n}`)), items],
  Bigints: [(parts) => parts.map(BigInt), items],
  Dates: [
    (parts) => parts.map((n) => new Date(1.7e12 + n * 864e5)),
    (v) => `${v[0].getTime()},${v[1].getTime()},${v[2].getTime()}`,
  ],
  Record: [([a, b, c]) => ({ a, b, c }), fields],
  'Record with no prototype': [
    ([a, b, c]) => Object.assign(Object.create(null), { a, b, c }),
    fields,
  ],
  Uint8Array: [(parts) => Uint8Array.from(parts), items],
  Int32Array: [(parts) => Int32Array.from(parts), items],
  Float64Array: [(parts) => Float64Array.from(parts, (n) => n / 8), items],
  'Set of 3': [(parts) => new Set(parts), members],
  'Set of 12': [(parts) => new Set(twelve(parts)), members],
  Map: [
    ([a, b, c]) => new Map(Object.entries({ a, b, c })),
    (v) => `${v.get('a')},${v.get('b')},${v.get('c')}`,
  ],
  EqSet: [(parts) => new EqSet(parts), members],
  Equalizer: [(parts) => new Named(...parts), fields],
  Readers: [(parts) => new Private(...parts), Private.text],
  ownFields: [(parts) => new Open(...parts), fields],
  'Hand-written eql': [(parts) => new WithEql(...parts), fields],
  'Hand-written equals': [(parts) => new WithEquals(...parts), fields],
};

const inField = (text) => (key) => `${key.id}|${text(key.value)}`;

/** For each place: how to put a value there, the string key, and any options of `byValueWith`. */
const PLACES = {
  Alone: [(value) => value, (text) => text],
  'In a tuple': [(value, id) => [id, value], (text) => (key) => `${key[0]}|${text(key[1])}`],
  'In a record': [(value, id) => ({ id, value }), inField],
  'In an equalizer object': [(value, id) => new Holder(id, value), inField],
  'Under byValueWith': [
    (value, id, seen) => ({ id, value, seen }),
    inField,
    { ignoreKeys: ['seen'] },
  ],
};

function setEach({ newCounter, put, size }, keys) {
  const map = newCounter();
  for (let i = 0; i < keys.length; i++) put(map, keys[i], i);
  return size(map);
}

function cell(kind, place) {
  const [make, text] = KINDS[kind];
  const [hold, textIn, rules] = PLACES[place];
  const distinct = () =>
    samples(KEYS / 2, 1, (next) => [next(100), [0, 1000, 2000].map((start) => start + next(1000))]);
  return {
    name: `${kind}: ${place}`,
    handWritten: { text: textIn(text) },
    rules,
    prepare: () => [...distinct(), ...distinct()].map(([id, parts], i) => hold(make(parts), id, i)),
    run: setEach,
  };
}

export const workloads = Object.keys(KINDS).flatMap((kind) =>
  Object.keys(PLACES).map((place) => cell(kind, place)),
);
