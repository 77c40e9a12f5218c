import assert from 'node:assert/strict';
import { uniq } from 'eql-collections';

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
console.log('ok');
