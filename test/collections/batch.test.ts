import {
  by,
  byValue,
  byValueWith,
  EqMap,
  EqSet,
  Equalizer,
  equalize,
  ownFields,
  tally,
  uniq,
} from 'eql-collections';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import {
  Box,
  bury,
  Colliding,
  Fields,
  forAll,
  instance,
  times,
  Wrapper,
} from '../support/fixtures';
import { readCounter } from '../support/graphs';
import { SCRATCH, USERS } from '../support/scratch';

const loose = byValueWith({ ignoreKeys: ['at'] });
const ROWS = 400;
/** Keys that share nothing with their neighbours put the sharing off, but only so far. */
const A_FEW_DOZEN = 60;

/** Two loads of rows, each of which shares one large part. */
function loads() {
  const counter = readCounter();
  const [a, b] = times(2, () => {
    const config = counter.touch({ data: times(3000) });
    return times(ROWS, (id) => ({ id, config }));
  });
  return { a, b, counter };
}

class Private {
  // A comment may look like a private getter, as Widget#id does.
  #part;
  constructor(part) {
    this.#part = part;
  }
  get part() {
    return this.#part;
  }
  static Read = equalize(class extends this {}, { part: (self) => self.#part });
  static Named = equalize(class extends this {}, ['part']);
}
class Open extends Equalizer(ownFields) {}

/** The ways to hold a part that show that it is stored, and not filled anew for each reader. */
const STORED = {
  'a named field': (part) => new Box(part),
  ownFields: (part) => instance(Open, { part }),
  'a reader of a private field': (part) => new Private.Read(part),
  'a getter of a private field': (part) => new Private.Named(part),
  'a Map': (part) => new Map([[0, part]]),
  'a Set': (part) => new Set([[0], part]),
  'a long array': (part) => [...times(70), part],
  'a deep array': (part) => bury(part, 40),
};

describe.each([
  ['byValue', byValue],
  ['byValueWith', loose],
])('under %s', (_, equivalence) => {
  test.each([
    ['an array', (rows) => rows],
    ['an array of another realm', (rows) => runInNewContext('[...rows]', { rows })],
    ['a Set', (rows) => new Set(rows)],
    ["a Map's values", (rows) => new Map(rows.entries()).values()],
    ['an EqSet', (rows) => new EqSet(rows, { hash: (row) => row.id, equal: Object.is })],
    ["an EqMap's values", (rows) => new EqMap(rows.entries()).values()],
  ])('the keys in %s have their shared part read a few times', (_, hold) => {
    const { a, b, counter } = loads();
    expect(uniq(hold([...a, ...b]), equivalence).length).toBe(ROWS);
    expect(counter.reads).toBeLessThan(20);
  });

  test.each([
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
    'staleKeys',
    'eql',
  ])('%s reads a shared part a few times', (operation) => {
    const { a, b, counter } = loads();
    const [left, right] = [a, b].map((rows) => new EqSet(rows, equivalence));
    counter.reads = 0;
    left[operation](right);
    expect(counter.reads).toBeLessThan(30);
  });

  test('a large key, many times over, is read a few times', () => {
    const { a, b, counter } = loads();
    const keys = times(ROWS, (i) => (i % 2 ? a : b)[0].config);
    expect([...tally(keys, equivalence).values()]).toEqual([ROWS]);
    expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
  });

  test('small keys between the large ones do not end the sharing', () => {
    const { a, counter } = loads();
    uniq(
      a.flatMap((row) => [row, [row.id], row.id]),
      equivalence,
    );
    expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
  });

  test('a batch stores and finds what one key at a time would', () => {
    const recipes = fc.record({ id: fc.nat(2), part: fc.nat(7), wrap: fc.nat(4) });
    const opaque = new (class {})();
    const WRAPS = [
      (id, part) => ({ id, part }),
      (id, part) => new Fields(part, id),
      (id, part) => bury(new Set([part, id]), 40),
      (id, part) => part,
      (id) => [opaque, 'a'.repeat(40), -0][id.id],
    ];
    forAll(
      [fc.array(recipes, { minLength: 60, maxLength: 60 })],
      (picks) => {
        const parts = times(8, (i) => {
          const part = { data: times(1000), last: new Colliding(i % 2), at: i % 3 };
          return i < 4 ? new Box(part) : Object.assign(part, { self: [part] });
        });
        const keys = picks.map(({ id, part, wrap }) => WRAPS[wrap](new Colliding(id), parts[part]));
        const oneByOne = new EqSet(null, equivalence);
        for (const key of keys) oneByOne.add(key);
        const batched = new EqSet(keys, equivalence);
        expect(batched.size).toBe(oneByOne.size);
        expect(keys.every((key) => batched.get(key) === oneByOne.get(key))).toBe(true);
      },
      30,
    );
  });

  test.each(Object.entries(STORED))('a shared part in %s is read a few times', (_, hold) => {
    const { a, b, counter } = loads();
    const keys = [...a, ...b].map(({ id, config }) => [id, hold(config)]);
    expect(uniq(keys, equivalence).length).toBe(ROWS);
    expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
  });

  test('two loads of hand-written lines are read a few times, though their order is no key', () => {
    const counter = readCounter();
    const load = () => {
      const order = new Wrapper();
      const lines = times(ROWS, (id) => new Wrapper([counter.touch({ id }), order]));
      return (order.fill(lines), lines);
    };
    const [left, right] = [load(), load()].map((lines) => new EqSet(lines, equivalence));
    counter.reads = 0;
    expect(left.isSubsetOf(right)).toBe(true);
    expect(counter.reads / ROWS).toBeLessThan(A_FEW_DOZEN);
  });

  test('an order that an iterator gives is not read again for each hand-written line', () => {
    const counter = readCounter();
    const order = new Wrapper(counter.touch({ terms: times(3000) }));
    const lines = times(ROWS, (id) => new Wrapper([id, order]));
    expect(new EqSet([order, ...lines].values(), equivalence).size).toBe(ROWS + 1);
    expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
  });

  describe.each(Object.entries(USERS))('with a scratch object in %s', (_, user) => {
    test('a batch stores and finds what one key at a time would', () => {
      const WRAPS = [
        (value) => value,
        (value) => [value, value],
        (value) => new Fields(new Box(value)),
        (value, shared) => ({ value, shared }),
        (value, shared) => new Wrapper([value, shared]),
      ];
      for (const sort of Object.values(SCRATCH)) {
        const make = user(sort);
        const check = (wrap, numbers) => {
          const shared = times(200);
          // The repeats make the batch share, and tempt it to trust what it has seen.
          const ns = [...Array(120).fill(0), ...numbers];
          const load = () => ns.map((n) => WRAPS[wrap](make(n), shared));
          const keys = load();
          const firsts = ns.flatMap((n, i) => (ns.indexOf(n) === i ? i : []));
          const set = new EqSet(keys, equivalence);
          expect([...set].map((key) => keys.indexOf(key))).toEqual(firsts);
          expect(firsts.filter((i) => !set.has(WRAPS[wrap](make(ns[i]), shared)))).toEqual([]);
          expect([set.staleKeys().length, set.union(new Set(load())).size]).toEqual([0, set.size]);
        };
        forAll([fc.nat(WRAPS.length - 1), fc.array(fc.nat(30), { minLength: 40 })], check, 2);
      }
    });
  });

  describe('a part may change between two keys', () => {
    /** Equal rows, unless `change` is called between them. */
    function changing() {
      const config = times(3000);
      const rows = times(40, () => ({ config }));
      return { rows, change: () => config[0]++ };
    }
    function* stepping({ rows, change }) {
      for (const row of rows) yield (change(), row);
    }

    test.each([
      ['in a generator', (input) => uniq(stepping(input), equivalence).length],
      [
        "in an array's own iterator",
        (input) =>
          tally(Object.assign([], { [Symbol.iterator]: () => stepping(input) }), equivalence).size,
      ],
      [
        "in an iterator's own next",
        (input) => {
          const steps = stepping(input);
          return uniq(Object.assign([].values(), { next: () => steps.next() }), equivalence).length;
        },
      ],
      [
        'in an overridden add',
        ({ rows, change }) =>
          new (class extends EqSet {
            add(row) {
              return (change(), super.add(row));
            }
          })(rows, equivalence).size,
      ],
      [
        'in an overridden set',
        ({ rows, change }) =>
          new (class extends EqMap {
            set(row) {
              return (change(), super.set(row, 0));
            }
          })(
            rows.map((row) => [row, 0]),
            equivalence,
          ).size,
      ],
      [
        'in by(fn)',
        ({ rows, change }) =>
          uniq(
            rows,
            by((row) => (change(), row)),
          ).length,
      ],
      ...[new EqSet(null, equivalence), { size: 0, has() {} }].map((other) => [
        `in the keys() of ${other.constructor.name}`,
        (input) =>
          new EqSet(null, equivalence).union(Object.assign(other, { keys: () => stepping(input) }))
            .size,
      ]),
    ])('%s', (_, count) => {
      expect(count(changing())).toBe(40);
    });
  });

  test('nothing outlives a batch, even one that throws', () => {
    const { a } = loads();
    const set = new EqSet(a, equivalence);
    const broken = { hashCode: () => 'text', eql: () => true };
    expect(() => set.union(new Set([...a, broken]))).toThrow('must return a number');
    a[0].config.data[0] = -1;
    expect([set.staleKeys().length, set.rehash().staleKeys().length]).toEqual([ROWS, 0]);
    expect(a.every((row) => set.has(row))).toBe(true);
  });
});

test('a batch records no sooner than add, so a scratch array used twice under Maps loses no key', () => {
  const [make, fill] = SCRATCH['a long array'];
  const user = USERS['a reader']([make, fill]);
  const shared = times(200);
  const nest = (value, depth) => times(depth).reduce((inner) => new Map([[0, inner]]), value);
  for (const depth of times(6)) {
    const key = (n) => [shared, nest([user(n), user(n + 1), user(n + 2)], depth)];
    const set = new EqSet(times(300, key));
    expect([set.size, times(300).filter((n) => !set.has(key(n)))]).toEqual([300, []]);
  }
});

test.each([
  ['after much else', (method) => [times(2100), method]],
  ['deep down', (method) => bury(method, 7)],
])('a part that each key holds is shared, though a method reaches it first, %s', (_, hold) => {
  const counter = readCounter();
  const config = counter.touch({ data: times(20_000) });
  new EqSet(times(ROWS, (id) => [hold(new Fields(config, id)), config]));
  expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
});

test('keys that share in small groups do so after keys that share nothing', () => {
  const counter = readCounter();
  const lone = times(200, (id) => [id, times(300)]);
  const groups = times(300, () => counter.touch({ data: times(300) }));
  new EqSet([...lone, ...groups.flatMap((group, i) => times(10, (id) => [i, id, group]))]);
  expect(counter.reads).toBeLessThan(2 * groups.length);
});

test.each([
  [
    'a Map into a record',
    (id, config) => new Map(Object.entries({ id, config })),
    Map,
    Object.fromEntries,
  ],
  ['a Set into an array', (id, config) => new Set([id, config]), Set, Array.from],
  [
    'an instance into a record',
    (id, config) => instance(Open, { id, config }),
    Open,
    (row) => ({ ...row }),
  ],
])('a shared part is read a few times under a replace that turns %s', (_, make, Class, convert) => {
  const { a, b, counter } = loads();
  const keys = [...a, ...b].map(({ id, config }) => make(id, config));
  const replace = (value) => (value instanceof Class ? convert(value) : value);
  expect(uniq(keys, byValueWith({ replace })).length).toBe(ROWS);
  expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
});

test("replace may refill a scratch array that is in a field of the caller's class", () => {
  const [cells, shared] = [times(100), times(200)];
  class Board {
    constructor(n) {
      Object.assign(this, { n, cells });
    }
  }
  const replace = (value) =>
    value instanceof Board ? { shared, cells: value.cells.fill(value.n) } : value;
  const boards = times(300, (i) => new Board(i < 120 ? 0 : i));
  expect(new EqSet(boards, byValueWith({ replace })).size).toBe(181);
});

describe('under a replace that copies each row', () => {
  test('a part that the rows share is read a few times', () => {
    const { a, b, counter } = loads();
    const replace = (value) => (value?.config ? { ...value, at: 0 } : value);
    expect(uniq([...a, ...b], byValueWith({ replace })).length).toBe(ROWS);
    expect(counter.reads).toBeLessThan(A_FEW_DOZEN);
  });

  test.each(Object.entries(SCRATCH))('the copies may hold %s that is filled anew', (_, sort) => {
    const make = USERS["a record's getter"](sort);
    const replace = (value) => (value?.isRow ? { ...value, ...make(value.n), n: 0 } : value);
    const shared = times(200);
    const ns = [...Array(120).fill(0), ...times(60, (i) => i % 30)];
    const rows = ns.map((n) => ({ isRow: true, n, shared, cells: [] }));
    const equivalence = byValueWith({ replace });
    const oneByOne = rows.reduce((set, row) => set.add(row), new EqSet(null, equivalence));
    const indexes = (set) => Array.from(set, (row) => rows.indexOf(row));
    expect(indexes(new EqSet(rows, equivalence))).toEqual(indexes(oneByOne));
  });
});

test('a key whose cycle runs through a method that caches its hash is found after a batch', () => {
  class Key extends Fields {
    #hash;
    hashCode() {
      return (this.#hash ??= super.hashCode());
    }
  }
  const config = times(3000);
  const keys = times(30, (id) => {
    const key = { id, config };
    return Object.assign(key, { self: key, back: new Key(key) });
  });
  expect(new EqSet(keys).staleKeys().length).toBe(0);
});

test('strict names the place in the key that is being read', () => {
  const { a } = loads();
  const rows = [...a, { ...a[0], extra: [new WeakMap()] }];
  expect(() => uniq(rows, byValueWith({ strict: true }))).toThrow('WeakMap at extra[0] would');
});
