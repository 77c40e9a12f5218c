// One long call opens no object and calls no method that plain recursion would leave alone. Short calls
// on the rows, one by one, are that recursion.
import { byValueWith } from 'eql-collections';
import fc from 'fast-check';
import { forAll, times } from '../support/fixtures';
import { EQUIVALENCES, expectNoMoreThan, recorder, rowPlans } from '../support/touches';

/** Each puts the rows somewhere, beside a part that is the same object on both sides. */
const HOLDERS = {
  'an array': (rows) => rows,
  'a record': (rows, same) => ({ same, data: { rows } }),
  'a Map': (rows, same) => new Map([['same', same], ...rows.entries()]),
  'a dictionary': (rows, same) => ({ ...rows, same }),
};

function run(call, plans, hold) {
  const { Amount, record, rowsOf, watched } = recorder();
  const same = watched('the same part', [watched('its part', [])]);
  // A difference ends the call early, except that the entries of maps may be read in full to pair them off.
  const otherPlans = hold === HOLDERS['a Map'] ? plans : plans.with(-40, { ...plans[0], id: -1 });
  // The rows of a load share a hand-written value, which makes the walk look for who holds it.
  const [a, b] = [plans, otherPlans].map((load, i) =>
    rowsOf('ab'[i], load, new Amount(`shared ${i}`, 'date', 0)),
  );
  return record(() => call({ a, b, same, left: hold(a, same), right: hold(b, same) }));
}

// A path starts at the top, and an unordered list is read in full to pair its rows off.
const anywhere = Object.entries(EQUIVALENCES).filter(
  ([name]) => name !== 'ignorePaths' && name !== 'ignoreOrder',
);

describe.each(anywhere)('under %s', (_, { hash, equal }) => {
  describe.each(Object.entries(HOLDERS))('with rows in %s', (_, hold) => {
    const holdAgainst = (long, plain) =>
      forAll(
        [fc.noShrink(rowPlans(300))],
        (plans) => expectNoMoreThan(run(long, plans, hold), run(plain, plans, hold)),
        1,
      );

    test('a hash touches no more than those of its rows', () => {
      holdAgainst(
        ({ left }) => typeof hash(left),
        ({ a, same }) => typeof [...a, same].map((row) => hash(row))[0],
      );
    });

    test('a comparison touches no more than those of its rows', () => {
      holdAgainst(
        ({ left, right }) => equal(left, right),
        ({ a, b, same }) => equal(same, same) && a.every((row, i) => equal(row, b[i])),
      );
    });
  });
});

test('a long call does not open what a path leaves out', () => {
  const { Amount, record, rowsOf } = recorder();
  const plans = times(300, (id) => ({ id, sort: 0, n: 0 }));
  const [a, b] = ['a', 'b'].map((load) => ({ rows: rowsOf(load, plans, new Amount(load, '', 0)) }));
  const { hash, equal } = byValueWith({ ignorePaths: ['rows[*].owner', 'rows[*].meta.owner'] });
  const { result, touches } = record(() => equal(a, b) && hash(a) === hash(b));
  expect([result, [...touches].filter((touch) => touch.includes('owner'))]).toEqual([true, []]);
});
