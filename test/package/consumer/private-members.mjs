// Prints what becomes of proxies and copies of classes with private state. Each compiler and each
// engine words those errors in its own way, so tests run this under all of them.
import { equalize, ownFields, uniq } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';

const secrets = new WeakMap();

class Secretive {
  kind = 'same';
  #n;
  constructor(n) {
    this.#n = n;
    secrets.set(this, { n, list: [n] });
  }
  #method() {
    return this.#n;
  }
  get #getter() {
    return this.#n;
  }
  static readers = [(self) => self.#n, (self) => self.#method(), (self) => self.#getter];
}

const weakReaders = [
  (self) => secrets.get(self).n,
  (self) => (({ n }) => n)(secrets.get(self)),
  (self) => (([n]) => n)(secrets.get(self)?.list),
];

function behindProxy(read) {
  class Row extends Secretive {
    get n() {
      return read(this);
    }
    set n(_) {}
  }
  equalize(Row, ownFields);
  try {
    return `merged ${uniq([1, 2].map((n) => new Proxy(new Row(n), {}))).length}`;
  } catch ({ message }) {
    return /a proxy or a copy of/.test(message) ? 'refused' : message;
  }
}

// The tester looks for this name, which Vitest gives to the function that compares its copies.
function replaceAsymmetricMatcher(read) {
  const { prototype } = equalize(class extends Secretive {}, { n: read });
  return `${equalityTester(Object.create(prototype), Object.create(prototype))}`;
}

const outcomes = [
  ...Secretive.readers.map(behindProxy),
  ...[...Secretive.readers, ...weakReaders].map(replaceAsymmetricMatcher),
];
console.log([...new Set(outcomes)].join());
