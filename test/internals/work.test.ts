// No proxy can watch binary data or text, so these ask the walks how much they have read.
import { EqSet } from 'eql-collections';
import { EqualWalk } from '../../src/protocol/walks/equal-walk';
import { HashWalk } from '../../src/protocol/walks/hash-walk';
import { MEMO_WORK } from '../../src/protocol/walks/limits';
import { Fields, times } from '../support/fixtures';

test.each([
  ['a Buffer', () => Buffer.alloc(80_000)],
  ['a Float64Array', () => new Float64Array(80_000)],
  ['a pattern', () => new RegExp('a'.repeat(80_000))],
  ['a Set of numbers', () => new Set(times(10_000))],
  ['a Set of one long string', () => new Set(['a'.repeat(80_000)])],
  ['a Map with one long key', () => new Map([['a'.repeat(80_000), 1]])],
  ['an EqSet of one long string', () => new EqSet(['a'.repeat(80_000)])],
  ['a hand-written value that asks about numbers', () => new Fields(...times(10_000))],
  ['a hand-written value that asks about long text', () => new Fields('a'.repeat(80_000))],
  ['a Map of numbers', () => new Map(times(10_000).entries())],
])('%s that many rows share is counted, and read a few times', (_, make) => {
  const workOn = (count) => {
    const rows = (config) => times(count, (id) => ({ id, config }));
    const walks = [new HashWalk(), new EqualWalk()];
    walks[0].hashWhole(rows(make()));
    expect(walks[1].equal(rows(make()), rows(make()), 0)).toBe(true);
    return walks.map(({ work }) => work);
  };
  const [once, shared] = [1, 300].map(workOn);
  for (const walk of [0, 1]) {
    expect(once[walk]).toBeGreaterThan(MEMO_WORK);
    expect(shared[walk]).toBeLessThan(10 * once[walk]);
  }
});
