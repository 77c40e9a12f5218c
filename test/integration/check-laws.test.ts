// These need a process of their own, for its heap limit and as a fault would never end.
import { runNode } from '../support/run';

const outputOf = (program) =>
  runNode(
    '--max-old-space-size=256',
    '--print',
    `const fc = require('fast-check');
    const { eql, hashCode } = require('eql-collections');
    const { checkLaws } = require('eql-collections/testing');
    class Sound {
      constructor({ x, y }) { this.x = x; this.y = y }
      eql(other) { return other instanceof Sound && eql(this.x, other.x) }
      hashCode() { return hashCode(this.x) }
    }
    class Broken extends Sound { hashCode() { return hashCode([this.x, this.y]) } }
    const outcome = (Class, x, ignored = ['y'], options = { seed: 1 }) => {
      const recipe = { fields: { x, y: fc.nat() }, create: (parts) => new Class(parts), ignored };
      try { checkLaws(recipe, options); return 'passed' } catch (error) { return error.law ?? error }
    };
    const dates = fc.date().filter((date) => date.getFullYear() >= 2000 && date.getFullYear() <= 2100);
    ${program}`,
  ).output.trim();

test.each([
  ['fc.integer().filter((n) => n >= 1 && n <= 12)'],
  ['fc.integer().filter((n) => n >= 20 && n <= 22)'],
  ['dates'],
  ['fc.tuple(dates, dates)'],
  ['fc.nat().filter((n) => n % 100_000 === 77_777)'],
])('a check of %s ends, and finds a broken class', (arbitrary) => {
  expect(outputOf(`[Sound, Broken].map((Class) => outcome(Class, ${arbitrary})).join()`)).toBe(
    'passed,hash-consistent',
  );
});

test('endless runs stop at a violation', () => {
  expect(
    outputOf(`fc.configureGlobal({ numRuns: Infinity });
      [outcome(Broken, fc.nat()), outcome(Sound, fc.nat(), [])].join()`),
  ).toBe('hash-consistent,significant');
});

test('a time limit ends the runs', () => {
  expect(
    outputOf(`fc.configureGlobal({ numRuns: 1e9, interruptAfterTimeLimit: 2000 });
      [outcome(Sound, fc.nat()), outcome(Broken, fc.nat())].join()`),
  ).toBe('passed,hash-consistent');
});
