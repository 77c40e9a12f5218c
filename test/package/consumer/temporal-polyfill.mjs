import assert from 'node:assert/strict';
import { Temporal as Polyfill } from '@js-temporal/polyfill';
import { compare } from 'eql-collections';

// Each list is in order.
const ORDERED = {
  Instant: ['1969-12-31T23:59Z', '2026-01-01T00:00Z'],
  PlainDate: ['2026-01-01[u-ca=hebrew]', '2026-01-02', '2026-01-03[u-ca=buddhist]'],
  PlainDateTime: ['2026-01-01T09:00[u-ca=hebrew]', '2026-01-01T10:00'],
  PlainTime: ['09:00', '10:00'],
  PlainYearMonth: ['2026-02', '2026-10'],
  ZonedDateTime: ['2026-01-01T08:00[Asia/Tokyo]', '2026-01-01T00:00[UTC]'],
};

for (const [type, texts] of Object.entries(ORDERED)) {
  const values = [globalThis.Temporal, Polyfill].flatMap((temporal) =>
    texts.map((text, rank) => [temporal[type].from(text), rank]),
  );
  for (const [a, i] of values)
    for (const [b, j] of values) assert.equal(compare(a, b), Math.sign(i - j), `${a} ${b}`);
}
console.log('ok');
