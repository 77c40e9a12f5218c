// A batch may read less than a loop of `add`. It opens no object and calls no method that the loop
// would leave alone.
import { EqMap, EqSet, tally, uniq } from 'eql-collections';
import fc from 'fast-check';
import { forAll, times } from '../support/fixtures';
import { EQUIVALENCES, expectNoMoreThan, recorder, rowPlans } from '../support/touches';

function added(keys, equivalence) {
  const set = new EqSet(null, equivalence);
  for (const key of keys) set.add(key);
  return set;
}

const firsts = ({ all, equivalence }) => added(all, equivalence);
const inBoth = ({ left, right }) => [...left].filter((key) => right.has(key));
const isWithin = (left, right) => [...left].every((key) => right.has(key));
const joined = ({ left, right }) => [...right].reduce((set, key) => set.add(key), left.clone());
const lookedUp = (input) => (inBoth({ left: input.right, right: input.left }), inBoth(input));

/** Each is a batch, and the loop that it stands for. Both give a list of keys, or a boolean. */
const OPERATIONS = {
  uniq: [({ all, equivalence }) => uniq(all, equivalence), firsts],
  'uniq of an iterator': [({ all, equivalence }) => uniq(all.values(), equivalence), firsts],
  tally: [({ all, equivalence }) => tally(all, equivalence).keys(), firsts],
  'new EqSet': [({ all, equivalence }) => new EqSet(all, equivalence), firsts],
  'new EqMap': [({ entries, equivalence }) => new EqMap(entries, equivalence).keys(), firsts],
  'new EqMap of a Map': [
    ({ entries, equivalence }) => new EqMap(new Map(entries), equivalence).keys(),
    firsts,
  ],
  union: [({ left, right }) => left.union(right), joined],
  'union with a Set': [
    ({ left, right }) => left.union(new Set(right)),
    (input) => (added(input.right, input.equivalence), joined(input)),
  ],
  intersection: [
    ({ left, right }) => left.intersection(right).size,
    (input) => added(lookedUp(input), input.equivalence).size,
  ],
  difference: [
    ({ left, right }) => left.difference(right).size,
    (input) => input.left.size - lookedUp(input).length,
  ],
  symmetricDifference: [
    ({ left, right }) => left.symmetricDifference(right).size,
    (input) => joined(input).size - lookedUp(input).length,
  ],
  isSubsetOf: [({ left, again }) => left.isSubsetOf(again), (of) => isWithin(of.left, of.again)],
  isSupersetOf: [
    ({ left, again }) => left.isSupersetOf(again),
    (of) => isWithin(of.again, of.left),
  ],
  isDisjointFrom: [
    ({ left, right }) => left.isDisjointFrom(right),
    (input) => lookedUp(input).length === 0,
  ],
  staleKeys: [
    ({ left }) => left.staleKeys(),
    ({ left }) => [...left].filter((key) => !left.has(key)),
  ],
  rehash: [({ left }) => left.rehash(), ({ left, equivalence }) => added(left, equivalence)],
};

function run(operate, plans, equivalence) {
  const { record, relation, rowsOf } = recorder();
  const [a, b, c] = [plans, plans.map(({ id }, i) => ({ ...plans.at(-i), id })), plans].map(
    (load, i) => rowsOf('abc'[i], load),
  );
  const all = [...a, ...b, ...c];
  const entries = all.map((key, i) => [key, relation(`value ${i}`)]);
  const [left, right, again] = [a, b, c].map((keys) => added(keys, equivalence));
  return record(() => {
    const result = operate({ all, entries, left, right, again, equivalence });
    return typeof result === 'object' ? Array.from(result, (key) => all.indexOf(key)) : result;
  });
}

describe.each(Object.entries(EQUIVALENCES))('under %s', (_, equivalence) => {
  test.each(Object.entries(OPERATIONS))('%s touches no more than its loop', (_, [batch, loop]) => {
    const check = (plans) =>
      expectNoMoreThan(run(batch, plans, equivalence), run(loop, plans, equivalence));
    forAll([fc.noShrink(rowPlans(80))], check, 1);
  });
});

test('the rows of a batch that share in groups keep their ignored relations unloaded', () => {
  const { record, rowsOf } = recorder();
  const rows = rowsOf(
    'a',
    times(2000, (id) => ({ id, sort: 0, n: 0 })),
  );
  const { result, touches } = record(() => uniq(rows, EQUIVALENCES.ignoreKeys).length);
  expect([result, [...touches].filter((touch) => touch.includes('owner'))]).toEqual([2000, []]);
});
