import { BRIEF, bury, times } from '../support/fixtures';

const BITS = BRIEF ? 8 : 14;
const COUNT = 2 ** BITS;
const PLACES = times(BITS);
const bits = (n) => PLACES.map((i) => (n >> i) & 1);
const TOP = 1 << 31;

/** A difference in one word, and the one in the next that cancels it under a weak mixer. */
const CANCELLING = [
  [TOP, TOP],
  [TOP, 0x80008000],
  [0x80008000, 0x80008000],
  [0xdfa00000, TOP],
];
const words = (n, pair) => bits(n).flatMap((bit) => pair.map((word) => (bit ? word | 0 : 0)));
const text = (list) => String.fromCharCode(...new Uint16Array(Int32Array.from(list).buffer));
const float = (low, high) => new Float64Array(Int32Array.of(low, high).buffer)[0];

const FAMILIES = {
  "'Aa' and 'BB' blocks": (n) =>
    bits(n)
      .map((bit) => (bit ? 'Aa' : 'BB'))
      .join(''),
  'long strings that differ in the middle': (n) => `${'x'.repeat(200)}${n}`.padEnd(400, 'x'),
  'runs of NUL': (n) => ['\0'.repeat(n & 127), '\0'.repeat(n >> 7)],
  'integers that differ in high bits': (n) => n << 18,
  'numbers beyond 32 bits': (n) => n * 2 ** 32,
  'floats that differ in low bits': (n) => 1 + n * Number.EPSILON,
  'floats with equal halves': (n) => float(0x40000000 + n, 0x40000000 + n),
  'bigints that differ in high bits': (n) => BigInt(n) << 200n,
  'swapped fields': (n) => point(n & 127, n >> 7),
  'equal fields': (n) => point(n, n),
  'fields with one sum': (n) => [n, -n],
  'swapped record values': (n) => ({ a: n & 127, b: n >> 7 }),
  'records whose key is the value': (n) => ({ [`k${n}`]: `k${n}` }),
  'sets with one sum': (n) => new Set([n + 1, -n - 1]),
  'sets with a repeated member': (n) => new Set([[n], [n]]),
  'maps of a key to itself': (n) => new Map([[n, n]]),
  'regrouped sets': (n) =>
    new Set(
      [0, 1].map((side) => new Set([-side - 1, ...PLACES.filter((i) => ((n >> i) & 1) === side)])),
    ),
  'deep differences': (n) => bury(n, 12),
  'hand-written hashes that differ in high bits': (n) => ({
    eql() {},
    hashCode: () => n * 2 ** 32,
  }),
  'top bits in a short array': (n) => bits(n).map((bit) => bit && TOP),
  'top bits in a set': (n) => new Set(bits(n).map((bit, i) => i | (bit && TOP))),
  ...Object.fromEntries(
    CANCELLING.flatMap((pair) => {
      const name = pair.map((word) => (word >>> 0).toString(16)).join(' and ');
      return [
        [`${name} in an array`, (n) => words(n, pair)],
        [`${name} in a typed array`, (n) => Int32Array.from(words(n, pair))],
        [`${name} in a string`, (n) => text(words(n, pair))],
      ];
    }),
  ),
};

/** A fresh load of the library, whose seeds come from `random`. */
function load(random) {
  jest.spyOn(Math, 'random').mockImplementation(random);
  jest.resetModules();
  return import('eql-collections');
}

function seeded(state) {
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

let hashCode, byIdentity, Point;
beforeAll(async () => {
  const library = await load(seeded(20261220));
  ({ hashCode, byIdentity } = library);
  Point = library.Equalizer('x', 'y');
});
const point = (x, y) => Object.assign(new Point(), { x, y });

// By chance, a family has 0.03 collisions and fills 63% of as many buckets as it has members.
function expectSpread(hashes) {
  expect(new Set(hashes).size).toBeGreaterThan(COUNT - 10);
  for (const shift of [0, 32 - BITS]) {
    const buckets = new Set(hashes.map((hash) => (hash >>> shift) % COUNT));
    expect(buckets.size).toBeGreaterThan(COUNT * 0.632 - 2 * Math.sqrt(COUNT));
  }
}

test.each(Object.entries(FAMILIES))('%s spread like random numbers', (_, make) => {
  expectSpread(times(COUNT, (n) => hashCode(make(n))));
});

test('identities spread like random numbers', () => {
  expectSpread(times(COUNT, () => byIdentity.hash({})));
});

test('each load has its own seed', async () => {
  const other = (await load(seeded(7))).hashCode;
  for (const value of [0, '', 'a', 0.5, null, [], {}])
    expect(other(value)).not.toBe(hashCode(value));
});

test.each([0, 0.5])('hashes still spread where Math.random is stubbed to %p', async (constant) => {
  const stubbed = (await load(() => constant)).hashCode;
  expectSpread(times(COUNT, (n) => stubbed([n & 127, n >> 7])));
});
