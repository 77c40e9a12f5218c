import { Equalizer, equalize, hashCode, eql } from 'eql-collections';
import fc from 'fast-check';

export class Point extends Equalizer('x', 'y') {
  constructor(x, y) {
    super();
    this.x = x;
    this.y = y;
  }
}

export class Box extends Equalizer('content') {
  constructor(content) {
    super();
    this.content = content;
  }
}

/** An equalizer object whose reader returns a `#private` field. */
export class PrivateBox {
  #content;
  constructor(content) {
    this.#content = content;
  }
  static {
    equalize(this, { content: (self) => self.#content });
  }
}

/** A hand-written pair that keeps its part private and wraps it in an array. */
export class Wrapper {
  #content;
  constructor(content) {
    this.#content = content;
  }
  fill(content) {
    this.#content = content;
  }
  hashCode() {
    return hashCode([this.#content]);
  }
  eql(other) {
    return other instanceof Wrapper && eql([this.#content], [other.#content]);
  }
}

/** A hand-written value that makes one call for each of its parts. */
export class Fields {
  constructor(...parts) {
    this.parts = parts;
  }
  hashCode() {
    return this.parts.reduce((hash, part) => (hash * 31 + hashCode(part)) | 0, 0);
  }
  eql(other) {
    return other instanceof Fields && this.parts.every((part, i) => eql(part, other.parts[i]));
  }
}

/** Has few hashes, so that only `eql` keeps values apart. */
export class Colliding {
  constructor(id, hashes = 1) {
    this.id = id;
    this.hashes = hashes;
  }
  hashCode() {
    return this.id % this.hashes;
  }
  eql(other) {
    return other instanceof Colliding && this.id === other.id;
  }
}

export const times = (length, make = (i) => i) => Array.from({ length }, (_, i) => make(i));

/** `value` inside `depth` arrays. */
export const bury = (value, depth) => times(depth).reduce((inner) => [inner], value);

/** `test:quick` asks for less. So does mutation testing, which runs the suite thousands of times. */
export const BRIEF = process.env.BRIEF_TESTS === '1';

export function forAll(arbitraries, check, numRuns = 200) {
  fc.assert(fc.property(...arbitraries, check), {
    seed: 20261220,
    numRuns: BRIEF ? Math.ceil(numRuns / 10) : numRuns,
  });
}

export const instance = (Class, fields) => Object.assign(new Class(), fields);
