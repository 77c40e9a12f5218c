// `create` must receive only what its arbitraries could produce, while searching and while shrinking.
import fc from 'fast-check';
import { recipe, SEEDS, violationOf } from '../support/gallery';

const ascending = (items) => items.every((item, i) => i === 0 || items[i - 1] < item);
const isJson = (value) =>
  typeof value === 'object'
    ? Object.values(value ?? {}).every(isJson)
    : typeof value === 'number'
      ? Number.isFinite(value)
      : value !== undefined;

test.each([
  ['double', fc.double({ noNaN: true, noDefaultInfinity: true }), Number.isFinite],
  [
    'double without integers',
    fc.double({ min: 0, max: 9, noInteger: true, noNaN: true }),
    (n) => n > 0 && n < 9 && n % 1 !== 0,
  ],
  ['float', fc.float(), (n) => Object.is(n, Math.fround(n))],
  [
    'integer',
    fc.integer({ min: -3, max: 70 }),
    (n) => Number.isInteger(n) && n >= -3 && n <= 70 && !Object.is(n, -0),
  ],
  ['bigInt', fc.bigInt(5n, 10n ** 20n), (n) => n >= 5n && n <= 10n ** 20n],
  ['date', fc.date({ min: new Date(0), noInvalidDate: true }), (date) => date >= 0],
  ['string', fc.string({ minLength: 2, maxLength: 4 }), (text) => /^[ -~]{2,4}$/.test(text)],
  [
    'string of units',
    fc.string({ unit: fc.constantFrom('a', 'bb') }),
    (text) => /^(a|bb)*$/.test(text),
  ],
  ['stringMatching', fc.stringMatching(/^[a-f]{2}\d$/), (text) => /^[a-f]{2}\d$/.test(text)],
  ['base64String', fc.base64String(), (text) => /^[\w+/]*=*$/.test(text) && text.length % 4 === 0],
  ['uuid', fc.uuid(), (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)],
  ['ipV4', fc.ipV4(), (text) => /^\d+(\.\d+){3}$/.test(text)],
  ['webUrl', fc.webUrl(), (text) => /^https?:\/\/\S+$/.test(text)],
  ['emailAddress', fc.emailAddress(), (text) => /^\S+@\S+$/.test(text)],
  ['jsonValue', fc.jsonValue({ maxDepth: 2 }), isJson],
  ['subarray', fc.subarray([1, 2, 3, 4, 5]), ascending],
  [
    'uniqueArray',
    fc.uniqueArray(fc.nat(9), { minLength: 2 }),
    (items) => new Set(items).size === items.length && items.length > 1,
  ],
  ['typed array', fc.int8Array({ min: 1 }), (items) => items.every((n) => n > 0)],
  [
    'record',
    fc.record({ b: fc.nat(), a: fc.nat() }),
    (record) => `${Object.keys(record)}` === 'b,a',
  ],
  [
    'option',
    fc.option(fc.nat(), { nil: undefined }),
    (n) => n === undefined || Number.isInteger(n),
  ],
  ['filter', fc.integer().filter((n) => n % 7 === 3), (n) => n % 7 === 3],
  [
    'map',
    fc.nat().map(
      (n) => n * 2,
      (n) => n >> 1,
    ),
    (n) => n % 2 === 0,
  ],
  ['chain', fc.nat(5).chain((n) => fc.tuple(fc.constant(n), fc.nat(n))), ([n, m]) => m <= n],
  ['clone', fc.clone(fc.nat(), 2), ([a, b]) => a === b],
])('%s', (_, arbitrary, isInDomain) => {
  const received = [];
  const accept = ({ x }) => received.push(x);
  // The forgotten field makes the check fail, so that it shrinks too.
  const forgetful = recipe(
    { x: arbitrary, other: fc.double() },
    (a, b) => Object.is(a.other, b.other),
    (a) => a.other,
    { accept },
  );
  for (const seed of SEEDS.slice(0, 5))
    expect(violationOf(forgetful, { seed })?.law).toBe('significant');
  expect(received.filter((x) => !isInDomain(x))).toEqual([]);
});
