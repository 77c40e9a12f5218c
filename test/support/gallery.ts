import { eql, hashCode } from 'eql-collections';
import { checkLaws, LawViolation } from 'eql-collections/testing';
import fc from 'fast-check';
import { BRIEF, times } from './fixtures';

/** `npm run test:gallery` tries 100. */
export const SEEDS = times(Number(process.env.GALLERY_SEEDS ?? 1));

/** The violation that `checkLaws` throws, if any. */
export function violationOf(source, options) {
  try {
    return checkLaws(source, BRIEF ? { numRuns: 30, ...options } : options);
  } catch (error) {
    if (error instanceof LawViolation) return error;
    throw error;
  }
}

/** A recipe for a hand-written class with the given fields, comparison and hash. */
export function recipe(fields, equal, hash, { accept = () => true, guard = true, ...rest } = {}) {
  class Thing {
    constructor(parts) {
      if (!accept(parts)) throw new RangeError('invalid parts');
      Object.assign(this, parts);
    }
    eql(other) {
      return (!guard || other instanceof Thing) && equal(this, other);
    }
    hashCode() {
      return hash(this);
    }
  }
  return { fields, create: (parts) => new Thing(parts), ...rest };
}

/** The same values, as a bare arbitrary. */
export const bare = ({ fields, create }) => fc.record(fields).map(create);

const x = { x: fc.integer() };
const xy = { x: fc.integer(), y: fc.integer() };
const text = { text: fc.string() };
const longText = { text: fc.string({ maxLength: 600, size: 'max' }) };
const list = { list: fc.array(fc.integer()) };
const real = { x: fc.double({ min: -1000, max: 1000, noNaN: true }) };
const fraction = { n: fc.integer({ min: -1000, max: 1000 }), d: fc.integer({ min: 1, max: 1000 }) };

export const sameX = (a, b) => a.x === b.x;
export const sameXY = (a, b) => a.x === b.x && a.y === b.y;
const samePair = (a, b) => sameXY(a, b) || (a.x === b.y && a.y === b.x);
const sameRatio = (a, b) => a.n * b.d === b.n * a.d;
const sameBy = (form) => (a, b) => eql(form(a), form(b));
const hashBy = (form) => (a) => hashCode(form(a));
const hashX = (a) => hashCode(a.x);
const hashAll = (a) => hashCode({ ...a });
const lower = (a) => a.text.toLowerCase();
const trimmed = (a) => a.text.trim();
const sorted = (a) => a.list.toSorted();
const javaHash = (string) =>
  [...string].reduce((hash, char) => (31 * hash + char.charCodeAt(0)) | 0, 0);
const uncutHash = (a) => [...a.text].reduce((hash, char) => hash * 31 + char.charCodeAt(0), 0);
const strings = { a: fc.string(), b: fc.string() };
const joined = (separator) => sameBy(({ a, b }) => `${a}${separator}${b}`);
const packed = (ratio) => sameBy(({ x, y }) => x * ratio + y);
const hashJson = (a) => hashCode(JSON.stringify(a));
const sameFields = sameBy((a) => ({ ...a }));
let counter = 0;
const ids = new WeakMap();
const idOf = (a) => ids.get(a) ?? ids.set(a, counter++).get(a);

const scratch = Array(81);

/** `[fault, law, recipe, whether a bare arbitrary shows it too]` */
export const BROKEN = [
  ['a hash that reads a field eql ignores', 'hash-consistent', recipe(xy, sameX, hashAll), true],
  ['a forgotten field', 'significant', recipe(xy, sameX, hashX)],
  [
    'a field compared with itself',
    'hash-consistent',
    recipe(xy, (a, b) => a.x === b.x && a.y === a.y, hashAll),
    true,
  ],
  ['an ignored field that counts', 'significant', recipe(xy, sameXY, hashAll, { ignored: ['y'] })],
  [
    'either field matches',
    'transitive',
    recipe(xy, (a, b) => a.x === b.x || a.y === b.y, hashAll),
    true,
  ],
  ['a one-way comparison', 'symmetric', recipe(x, (a, b) => a.x <= b.x, hashX), true],
  ['a prefix match', 'symmetric', recipe(text, (a, b) => a.text.startsWith(b.text), hashAll), true],
  [
    'a loop over one side',
    'symmetric',
    recipe(list, (a, b) => a.list.every((n, i) => n === b.list[i]), hashAll),
    true,
  ],
  [
    'null matches everything',
    'transitive',
    recipe(
      { x: fc.option(fc.integer()) },
      (a, b) => a.x === null || b.x === null || a.x === b.x,
      hashX,
    ),
    true,
  ],
  ['case folding in eql only', 'hash-consistent', recipe(text, sameBy(lower), hashAll), true],
  [
    'case folding of a patterned string',
    'hash-consistent',
    recipe({ text: fc.stringMatching(/^[a-zA-Z]{3,8}$/) }, sameBy(lower), hashAll),
  ],
  ['trimming in eql only', 'hash-consistent', recipe(text, sameBy(trimmed), hashAll), true],
  ['a float tolerance', 'transitive', recipe(real, (a, b) => Math.abs(a.x - b.x) < 1e-9, hashX)],
  [
    'a wide float tolerance',
    'transitive',
    recipe(
      real,
      (a, b) => Math.abs(a.x - b.x) < 0.01,
      (a) => Math.round(a.x),
    ),
  ],
  [
    'a time tolerance',
    'transitive',
    recipe({ x: fc.date({ noInvalidDate: true }) }, (a, b) => Math.abs(a.x - b.x) < 1000, hashX),
  ],
  [
    'rounding in eql only',
    'hash-consistent',
    recipe(
      real,
      sameBy((a) => Math.round(a.x)),
      hashX,
    ),
    true,
  ],
  ['=== on a field that may be NaN', 'reflexive', recipe({ x: fc.double() }, sameX, hashX), true],
  ['=== on an array', 'reflexive', recipe({ x: fc.array(fc.integer()) }, sameX, hashX), true],
  ['=== on a date', 'reflexive', recipe({ x: fc.date() }, sameX, hashX), true],
  ['identity', 'reflexive', recipe(x, Object.is, hashX), true],
  [
    '== across types',
    'hash-consistent',
    recipe({ x: fc.constantFrom(null, undefined, 1, 2) }, (a, b) => a.x == b.x, hashX),
    true,
  ],
  ['1/2 and 2/4 hash apart', 'hash-consistent', recipe(fraction, sameRatio, hashAll), true],
  ['an unordered pair hashed in order', 'hash-consistent', recipe(xy, samePair, hashAll), true],
  [
    'an unordered list hashed in order',
    'hash-consistent',
    recipe(list, sameBy(sorted), hashAll),
    true,
  ],
  ...Object.entries({
    integers: { x: fc.dictionary(fc.string(), fc.integer()) },
    'strings, among other fields': {
      id: fc.nat(),
      x: fc.dictionary(fc.string(), fc.string()),
      ...text,
    },
    'a few names': { x: fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.boolean()) },
  }).map(([name, parts]) => [
    `a dictionary of ${name} hashed as JSON`,
    'hash-consistent',
    recipe(parts, sameFields, hashJson),
    true,
  ]),
  [
    'a Set hashed in order',
    'hash-consistent',
    recipe({ x: fc.uniqueArray(fc.string()).map((items) => new Set(items)) }, sameFields, (a) =>
      hashCode([...a.x]),
    ),
    true,
  ],
  ...[',', '|', '', '::', ' - '].map((separator) => [
    `strings joined by '${separator}' in eql only`,
    'hash-consistent',
    recipe(strings, joined(separator), hashAll),
    separator !== ' - ',
  ]),
  [
    'strings that are never empty joined in eql only',
    'hash-consistent',
    recipe(
      { a: fc.string({ minLength: 1 }), b: fc.string({ minLength: 2 }) },
      joined(':'),
      hashAll,
    ),
    true,
  ],
  [
    'numbers joined in eql only',
    'hash-consistent',
    recipe({ a: fc.nat(), b: fc.nat() }, joined(''), hashAll),
    true,
  ],
  [
    'minutes that may pass 59',
    'hash-consistent',
    recipe({ x: fc.nat(23), y: fc.nat(120) }, packed(60), hashAll),
    true,
  ],
  ...[12, 100, 3600, 65_536].map((ratio) => [
    `x * ${ratio} + y in eql only`,
    'hash-consistent',
    recipe(xy, packed(ratio), hashAll),
    true,
  ]),
  [
    'Unicode normalization in eql only',
    'hash-consistent',
    recipe(
      { text: fc.string({ unit: 'binary' }) },
      sameBy((a) => a.text.normalize()),
      hashAll,
    ),
  ],
  ['0 and -0 hash apart', 'hash-consistent', recipe(real, sameX, (a) => 1 / a.x)],
  ['a hash of identity', 'hash-consistent', recipe(x, sameX, idOf), true],
  ['an eql that only calls the free eql', 'hash-consistent', recipe(x, eql, hashX), true],
  ['a changing hash', 'hash-stable', recipe(x, sameX, () => counter++), true],
  [
    'a large scratch array',
    'hash-stable',
    recipe(x, sameX, (a) => hashCode(scratch.fill(a.x))),
    true,
  ],
  ['a hash that is a string', 'hash-stable', recipe(x, sameX, (a) => `${a.x}`), true],
  [
    'a hash that throws on null',
    'hash-stable',
    recipe({ x: fc.option(fc.string()) }, sameX, (a) => a.x.length),
    true,
  ],
  ['a constant hash', 'hash-spread', recipe(x, sameX, () => 42), true],
  ['a hash that is always NaN', 'hash-spread', recipe(x, sameX, (a) => a.typo * 31), true],
  ['a hash of four values', 'hash-spread', recipe(x, sameX, (a) => a.x & 3), true],
  [
    'a hash that overflows to Infinity on long text',
    'hash-spread',
    recipe(longText, (a, b) => a.text === b.text, uncutHash),
    true,
  ],
  [
    'a hash that is cut to 32 bits only at the end',
    'hash-spread',
    recipe(
      { text: fc.string({ maxLength: 200, size: 'max' }) },
      (a, b) => a.text === b.text,
      (a) => uncutHash(a) | 0,
    ),
  ],
  ['a throw on null', 'foreign', recipe(x, sameX, hashX, { guard: false }), true],
  ['duck typing', 'foreign', recipe(x, (a, b) => a.x === b?.x, hashX, { guard: false }), true],
];

export const broken = (name) => BROKEN.find(([fault]) => fault === name)[2];

const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));
const fields = (a) => ({ ...a });
const callback = () => {};

/** `[trait, recipe, whether a bare arbitrary can build it too]` */
export const SOUND = [
  [
    "Java's hash of long text",
    recipe(
      longText,
      (a, b) => a.text === b.text,
      (a) => javaHash(a.text),
    ),
  ],
  [
    'a hash of one field that is sometimes absent',
    recipe({ x: fc.option(fc.integer(), { freq: 2 }), y: fc.integer() }, sameXY, hashX),
  ],
  ['case folding', recipe(text, sameBy(lower), hashBy(lower))],
  ['trimming', recipe(text, sameBy(trimmed), hashBy(trimmed))],
  [
    'cross-multiplied fractions',
    recipe(fraction, sameRatio, ({ n, d }) => hashCode([n / gcd(n, d), d / gcd(n, d)])),
  ],
  ['an unordered pair', recipe(xy, samePair, (a) => a.x + a.y)],
  ['an unordered list', recipe(list, sameBy(sorted), hashBy(sorted))],
  [
    'rounding',
    recipe(
      real,
      sameBy((a) => Math.round(a.x * 100)),
      (a) => Math.round(a.x * 100),
    ),
  ],
  [
    'angles',
    recipe(
      { x: fc.nat() },
      sameBy((a) => a.x % 360),
      (a) => a.x % 360,
    ),
  ],
  [
    'a validating constructor',
    recipe(xy, sameXY, hashAll, { accept: (parts) => parts.x < parts.y }),
    false,
  ],
  ['one boolean', recipe({ x: fc.boolean() }, sameX, (a) => (a.x ? 1231 : 1237))],
  ['one constant', recipe({ x: fc.constant(1) }, sameX, () => 0)],
  [
    'a small enumeration',
    recipe({ x: fc.constantFrom('N', 'E', 'S', 'W') }, sameX, (a) => javaHash(a.x)),
  ],
  ['31 * x + y', recipe(xy, sameXY, (a) => (31 * a.x + a.y) | 0)],
  [
    'squares of a chessboard',
    recipe({ x: fc.nat(7), y: fc.nat(7) }, sameXY, (a) => 31 * a.x + a.y),
  ],
  [
    "Java's string hash",
    recipe(
      text,
      (a, b) => a.text === b.text,
      (a) => javaHash(a.text),
    ),
  ],
  ['a hash of some of the fields', recipe(xy, sameXY, hashX)],
  ['an ignored field', recipe({ ...x, ...text }, sameX, hashX, { ignored: ['text'] })],
  ['=== on any float but NaN', recipe({ x: fc.double({ noNaN: true }) }, sameX, hashX)],
  [
    'JSON values compared as JSON',
    recipe({ x: fc.jsonValue({ maxDepth: 1 }) }, sameBy(JSON.stringify), hashJson),
  ],
  [
    '32-bit floats compared as such',
    recipe(
      { x: fc.float({ noNaN: true }) },
      sameBy((a) => Math.fround(a.x)),
      hashX,
    ),
  ],
  [
    'lists that are always in order',
    recipe({ list: fc.subarray([1, 2, 3, 4, 5]) }, sameBy(sorted), hashAll),
  ],
  [
    'trimming of strings that have no padding',
    recipe({ text: fc.uuid() }, sameBy(trimmed), hashAll),
  ],
  [
    'a record, whose keys have one order, hashed as JSON',
    recipe({ x: fc.record(xy) }, sameFields, hashJson),
  ],
  ['minutes below 60', recipe({ x: fc.nat(23), y: fc.nat(59) }, packed(60), hashAll)],
  ['strings joined by what they cannot hold', recipe(strings, joined('\n'), hashAll)],
  ...[30, 200].map((kinds) => {
    const form = (a) => [a.kind, a.kind === 17 && a.x];
    return [
      `a field that counts for one kind in ${kinds}`,
      recipe({ kind: fc.constantFrom(...times(kinds)), ...x }, sameBy(form), hashBy(form)),
    ];
  }),
  ['generated functions', recipe({ ...x, run: fc.func(fc.nat()) }, sameFields, hashAll)],
  [
    'fresh symbols and objects',
    recipe(
      { id: fc.nat().map(Symbol), errors: fc.nat().map((n) => [new Error(n)]) },
      sameFields,
      hashAll,
    ),
  ],
  ['=== on floats that are never NaN', recipe(real, sameX, hashX)],
  [
    'a field compared by identity',
    recipe(
      { ...x, run: fc.constantFrom(callback, parseInt) },
      (a, b) => a.x === b.x && a.run === b.run,
      hashX,
    ),
  ],
  [
    'a field that only sometimes counts',
    recipe(
      { on: fc.boolean(), ...x },
      sameBy((a) => a.on && a.x),
      hashBy((a) => a.on && a.x),
    ),
  ],
  [
    'lower-case input compared without case',
    recipe({ text: fc.stringMatching(/^[a-z]{1,8}$/) }, sameBy(lower), hashAll),
  ],
  [
    'parts of every sort',
    recipe({ x: fc.double(), at: fc.date(), big: fc.bigInt(), ...list }, sameBy(fields), hashAll),
  ],
];
