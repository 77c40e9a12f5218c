import assert from 'node:assert/strict';
import { compare, EqMap, eql, Equalizer, uniq } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';

const { Duration, Instant, PlainDate, PlainDateTime, ZonedDateTime } = globalThis.Temporal;
const values = () => [
  PlainDate.from('2026-01-01'),
  PlainDate.from('2026-01-02'),
  PlainDateTime.from('2026-01-01'),
  Instant.from('2026-01-01T00:00Z'),
  ZonedDateTime.from('2026-01-01T00:00[UTC]'),
  Duration.from('PT1H'),
  Duration.from('PT60M'),
  '2026-01-01',
];

assert.equal(uniq([...values(), ...values()]).length, values().length);

// Each list is in order. Neighbours that Temporal ties differ in their calendar or zone.
const ORDERED = {
  Instant: ['1969-12-31T23:59Z', '2026-01-01T00:00Z', '2026-01-01T00:00:00.000000001Z'],
  PlainDate: [
    '-000002-01-01',
    '-000001-01-01',
    '2026-01-01',
    '2026-01-01[u-ca=gregory]',
    '+010000-01-01',
  ],
  PlainDateTime: ['2026-01-01T09:00', '2026-01-01T09:00[u-ca=gregory]', '2026-01-01T10:00'],
  PlainTime: ['09:00', '09:00:00.5', '10:00'],
  PlainYearMonth: ['2026-02', '2026-10', '+010000-01'],
  ZonedDateTime: [
    '2026-01-01T08:00[Asia/Tokyo]',
    '2026-01-01T00:00[UTC]',
    '2026-01-01T09:00[Asia/Tokyo]',
  ],
};
class Event extends Equalizer('at') {}

for (const [type, texts] of Object.entries(ORDERED)) {
  const bare = (text) => globalThis.Temporal[type].from(text);
  for (const make of [bare, (text) => Object.assign(new Event(), { at: bare(text) })]) {
    for (const [i, a] of texts.map(make).entries()) {
      for (const [j, b] of texts.map(make).entries())
        assert.deepEqual([compare(a, b), eql(a, b)], [Math.sign(i - j), i === j], `${a} ${b}`);
    }
  }
}

for (const pair of [
  ['PT1H', 'PT2H'].map((text) => Duration.from(text)),
  ['01-01', '01-02'].map((text) => globalThis.Temporal.PlainMonthDay.from(text)),
  [PlainDate.from('2026-01-01'), PlainDateTime.from('2026-01-02')],
])
  assert.throws(() => compare(...pair), /no common order/);

// A runner sees no field in a Temporal value, so it would call any two equal.
const [one, same, other] = [2020, 2020, 2021].map(
  (year) => new EqMap([[0, new PlainDate(year, 1, 1)]]),
);
const verdicts = [same, other].map((map) => equalityTester.call({ equals: () => true }, one, map));
assert.deepEqual(verdicts, [true, false]);
console.log('ok');
