// A record that nearly fits a hot layout must get the answers that it would get with no generated code.
import { runInNewContext } from 'node:vm';
import { byValue, byValueWith, eql, EqSet, Equalizer, hashCode, ownFields } from 'eql-collections';
import fc from 'fast-check';
import { generation } from '../../src/protocol/codegen/generation';
import { MAX_LAYOUTS, recordLearner } from '../../src/protocol/codegen/records';
import { learning } from '../../src/protocol/codegen/sites';
import { HashWalk } from '../../src/protocol/walks/hash-walk';
import { Box, Colliding, forAll, times } from '../support/fixtures';

const generates = Function === (() => {}).constructor;
const SYMBOL = Symbol('extra');
const FOREIGN = runInNewContext('Object.prototype');
const hidden = (object, key, value) =>
  Object.defineProperty(object, key, { value, enumerable: false });
const hasSameEql = (other) => other.eql === hasSameEql;
const without = (object, key) => (delete object[key], object);
const inheriting = (object, fields) =>
  Object.setPrototypeOf(
    object,
    Object.assign(Object.create(Object.getPrototypeOf(object)), fields),
  );
const retyped = (shell, object) =>
  Object.assign(Object.setPrototypeOf(shell, Object.getPrototypeOf(object)), object);

/** Each changes an object that has the keys `a` and `b`. */
const CHANGES = {
  none: (object) => object,
  'a key more': (object, part) => Object.assign(object, { c: part }),
  'a key less': (object) => without(object, 'b'),
  'another key': (object, part) => Object.assign(without(object, 'b'), { c: part }),
  'another order': (object, part) => Object.assign(without(object, 'a'), { a: part }),
  'a symbol': (object, part) => Object.assign(object, { [SYMBOL]: part }),
  'a hidden symbol': (object, part) => hidden(object, SYMBOL, part),
  'a hidden key': (object, part) => hidden(object, 'b', part),
  'an inherited key': (object, part) => inheriting(without(object, 'b'), { b: part }),
  'a getter': (object, part) => Object.defineProperty(object, 'b', { get: () => part }),
  'no prototype': (object) => Object.setPrototypeOf(object, null),
  'another realm': (object) => Object.setPrototypeOf(object, FOREIGN),
  'a proxy': (object) => new Proxy(object, {}),
  'a hidden tag': (object) => hidden(object, Symbol.toStringTag, 'Tagged'),
  'hidden methods': (object) => hidden(hidden(object, 'eql', hasSameEql), 'hashCode', () => 0),
  'an array': (object) => retyped([], object),
  'a function': (object) => retyped(() => {}, object),
};

const Open = Equalizer(ownFields);
const SORTS = { 'a record': () => ({}), 'an instance': () => new Open() };
const PLACES = {
  alone: (value) => value,
  'in a tuple': (value) => [0, value],
  'in a record': (value) => ({ value }),
  'in an equalizer object': (value) => new Box(value),
};
const EQUIVALENCES = [
  byValue,
  byValueWith({ ignoreKeys: ['a'] }),
  byValueWith({ ignorePaths: ['value.b'] }),
];

const part = fc.constantFrom(0, undefined, new Colliding(0), new Colliding(1), [0], { a: 0, b: 0 });
const nearFit = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), part);

/** Far enough down, a walk reads only parts, and runs no loop or routine. */
function reference(equivalence, a, b) {
  const far = (value) => times(40).reduce((inner) => new Set([inner]), value);
  return equivalence.equal(far(a), far(b));
}

describe.each(Object.entries(SORTS))('%s', (_, blank) => {
  test.each(Object.entries(PLACES))(
    'that nearly fits, %s, gets the answers of the loops',
    (_, place) => {
      const fitting = (b) => Object.assign(blank(), { a: 0, b });
      const verdicts = new Set();
      forAll(
        [fc.constantFrom(...EQUIVALENCES), part, nearFit, nearFit],
        (equivalence, shared, ...changes) => {
          const [a, b] = changes.map(([name, extra]) =>
            place(CHANGES[name](fitting(shared), extra)),
          );
          const verdict = reference(equivalence, a, b);
          verdicts.add(verdict);
          const set = new EqSet([a], equivalence);
          const warm = () =>
            times(3, () => [set.has(place(fitting(9))), equivalence.hash(place(fitting(9)))]);
          const hashes = [a, b, a].map((value, i) => (i < 2 && warm(), equivalence.hash(value)));
          expect([(warm(), set.has(b)), (warm(), equivalence.equal(a, b))]).toEqual([
            verdict,
            verdict,
          ]);
          expect(hashes[0]).toBe(hashes[2]);
          if (verdict) expect(hashes[0]).toBe(hashes[1]);
        },
        600,
      );
      expect(verdicts.size).toBe(2);
    },
  );
});

describe('a routine', () => {
  /** The routine that `learn` gives once `record` has proved hot. */
  const routineFor = (record, learn = recordLearner(learning)) =>
    times(2 * generation.hotAfter, () => learn(record)).find(Boolean);

  test.each(Object.entries(CHANGES))(
    'leaves a record with %s, or hashes it as the loops do',
    (name, change) => {
      const record = change({ a: 0, b: 0 }, 1);
      const hash = routineFor({ a: 0, b: 0 })?.hash(record, new HashWalk(), 1);
      const fits = generates && ['none', 'another order', 'a getter', 'a proxy'].includes(name);
      expect(hash).toBe(fits ? new HashWalk().hashWhole(record) : undefined);
    },
  );

  test('leaves a record while Object.prototype has an enumerable key', () => {
    const routine = routineFor({ a: 0, b: 0 });
    Object.assign(Object.prototype, { b: 0 });
    const hash = routine?.hash({ a: 0 }, new HashWalk(), 1);
    delete Object.prototype.b;
    expect(hash).toBeUndefined();
  });

  test('takes any text as a key, and none as code', () => {
    const keys = ['"); throw 1; ("', '*/ \n', '$', '${x}', '__proto__', 'constructor', ''];
    const make = (last) => Object.fromEntries(keys.map((key) => [key, key === '' ? last : 0]));
    const hashes = [1, 2].map((last) => routineFor(make(0))?.hash(make(last), new HashWalk(), 1));
    expect(hashes).toEqual(
      [1, 2].map((last) => (generates ? new HashWalk().hashWhole(make(last)) : undefined)),
    );
  });

  test('is made for only so many layouts, and for none that is large', () => {
    const learn = recordLearner(learning);
    const large = [{ ['k'.repeat(2000)]: 0 }, { ...times(100) }];
    expect(large.map((record) => routineFor(record, learn))).toEqual([undefined, undefined]);
    const routines = times(2 * MAX_LAYOUTS, (i) => routineFor({ [`key${i}`]: 0 }, learn));
    const { length } = routines.filter(Boolean);
    expect([length > 0, length <= MAX_LAYOUTS]).toEqual([generates, true]);
  });

  test('is made for a common layout, and for none in a flood of rare ones', () => {
    const { hotAfter } = generation;
    generation.hotAfter = 2000;
    const learn = recordLearner(learning);
    const flood = times(200_000, (i) => learn({ [`key${i % 2003}`]: 0 }));
    const common = routineFor({ key: 0 }, learn);
    generation.hotAfter = hotAfter;
    expect([flood.some(Boolean), Boolean(common)]).toEqual([false, generates]);
  });
});

test('strict refuses a part that both records hold, however hot their layout', () => {
  const { equal, hash } = byValueWith({ strict: true });
  times(10, () => hash({ held: 0 }));
  const held = new WeakMap();
  expect(() => equal({ held }, { held })).toThrow(/WeakMap at held/);
});

test('hot instances of two classes that share a definition stay apart', () => {
  const [a, b] = times(2, () => Object.assign(new (class extends Open {})(), { a: 0 }));
  expect(times(10, () => (hashCode(a), eql(a, b)))).not.toContain(true);
});
