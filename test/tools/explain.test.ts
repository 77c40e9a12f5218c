import { Decimal } from 'decimal.js';
import {
  by,
  byIdentity,
  byValue,
  byValueWith,
  EqMap,
  EqSet,
  Equalizer,
  eql,
  equalize,
  explain,
  ownFields,
} from 'eql-collections';
import fc from 'fast-check';
import { List } from 'immutable';
import { nested, rebuilt } from '../support/arbitraries';
import { expectError } from '../support/expectations';
import { Box, BRIEF, bury, Colliding, forAll, instance, Point, times } from '../support/fixtures';
import { ABOUT_LINEAR, growth, MESHES, readCounter } from '../support/graphs';

class Open extends Equalizer(ownFields) {}
class Bare {}
const Failure = equalize(
  class Failure extends Error {
    code = 1;
  },
  ownFields,
);
const twin = () =>
  class Twin extends Equalizer('id') {
    id = 1;
  };
const lower = by((text) => text.toLowerCase());
const long = (middle) => `${'x'.repeat(100)}${middle}${'y'.repeat(100)}`;
const key = Symbol('key');

test.each([
  [1, 2, [], 'The values differ: 1 and 2.'],
  [{ a: [1, '2'] }, { a: [1, 2n] }, ['a', 1], "a[1]: the values differ: '2' and 2n."],
  [{ 'a\nb': null }, { 'a\nb': {} }, ['a\nb'], "['a\\nb']: the values differ: null and {}."],
  [
    { [key]: Symbol('s') },
    { [key]: Symbol('s') },
    [key],
    '[Symbol(key)]: the values differ, though both print as Symbol(s).',
  ],
  [{ a: { b: 1 }, c: 1 }, { c: 2, a: { b: 2 } }, ['a', 'b'], 'a.b: the values differ: 1 and 2.'],
  [
    long('A'),
    long('B'),
    [],
    /^The values differ: '\.\.\.x{20}Ay+\.\.\. and '\.\.\.x{20}By+\.\.\.\.$/,
  ],
  [[[1]], [[1, 2]], [0], '[0]: the lengths differ: 1 and 2.'],
  [{ a: undefined }, {}, ['a'], 'a: the key is on the left only.'],
  [{ a: 1 }, { a: 1, b: 2 }, ['b'], 'b: the key is on the right only.'],
  [new Point(1, 2), new Point(1, 3), ['y'], 'y: the values differ: 2 and 3.'],
  [
    instance(Open, { a: [1] }),
    instance(Open, { a: [2] }),
    ['a', 0],
    'a[0]: the values differ: 1 and 2.',
  ],
  [new Failure('a'), new Failure('b'), ['message'], "message: the values differ: 'a' and 'b'."],
  [new Date(0), new Date(NaN), [], 'The values differ: 1970-01-01T00:00:00.000Z and Invalid Date.'],
  [new Date(0), new Proxy(new Date(0), {}), [], /^The values differ/],
  [/a/g, /a/i, [], "The values differ: RegExp 'a/g' and RegExp 'a/i'."],
  [Float32Array.of(NaN, 1), Float32Array.of(NaN, 2), [1], '[1]: the values differ: 1 and 2.'],
  [new ArrayBuffer(1), new ArrayBuffer(2), [], 'The lengths differ: 1 and 2.'],
  [new Map([[[1], 1]]), new Map([[[1], 2]]), [[1]], '[[ 1 ]]: the values differ: 1 and 2.'],
  [new Map([['a', 1]]), new Map([['b', 1]]), ['a'], 'a: the key is on the left only.'],
  [
    new EqMap(),
    new EqMap([[{ id: 1 }, 1]]),
    [{ id: 1 }],
    '[{ id: 1 }]: the key is on the right only.',
  ],
  [
    new EqMap([['A', 1]], lower),
    new EqMap([['a', 2]], lower),
    ['A'],
    'A: the values differ: 1 and 2.',
  ],
  [new Set([1, 2]), new Set([3, 1]), [], 'The member 2 on the left has no partner.'],
  [new Set([[1]]), new Set([[1], [1]]), [], 'The counts of [ 1 ] differ, 1 and 2.'],
  [
    new EqSet(['A', 'B'], lower),
    new EqSet(['a', 'c'], lower),
    [],
    "The member 'B' on the left has no partner.",
  ],
  [
    new Set([{ n: 1 }, 0]),
    new Set([0, { n: 2 }]),
    [],
    'The member { n: 1 } on the left has no partner. Against the one left over on the right: n: the values differ: 1 and 2.',
  ],
  [new EqSet(), new EqSet(null, byIdentity), [], /^The collections have different equivalences/],
  [new EqMap(), new EqMap(null, lower), [], /^The collections have different equivalences/],
  [new Set(), new EqSet(), [], 'The classes differ: Set and EqSet.'],
  [new Point(1, 2), { x: 1, y: 2 }, [], 'The classes differ: Point and Object.'],
  [
    new Bare(),
    {},
    [],
    'The classes differ: Bare and Object. To convert one, use byValueWith({ replace }).',
  ],
  [
    new (twin())(),
    new (twin())(),
    [],
    /^Two different classes are both named Twin.*two copies of a package/,
  ],
  [
    [new Bare()],
    [new Bare()],
    [0],
    '[0]: Bare defines no equality, so an instance equals only itself. Use equalize or byValueWith.',
  ],
  [
    { lines: [{ price: new Decimal(1) }] },
    { lines: [{ price: new Decimal(1) }] },
    ['lines', 0, 'price'],
    /^lines\[0]\.price: Decimal has equals\(\) but no hashCode\(\).*equalize or byValueWith\.$/,
  ],
  [() => 1, () => 1, [], /^These are two functions/],
  [new Colliding(1), new Colliding(2), [], 'The hand-written eql() of Colliding said no.'],
  [List([1]), List([2]), [], 'The hand-written equals() of List said no.'],
  [
    new Colliding(1),
    new Point(1, 2),
    [],
    'The hand-written eql() of Colliding said no, and the classes differ: Colliding and Point.',
  ],
  [{ eql: () => false, hashCode: () => 0 }, {}, [], /^Only one of the two has methods/],
])('case %# has its place and its cause', (a, b, path, message) => {
  expect(explain(a, b)).toMatchObject({
    path,
    message: typeof message === 'string' ? message : expect.stringMatching(message),
  });
});

test('an object that hides its attributes is not opened', () => {
  class Token extends Equalizer('secret', { inspect: false, deconstruct: false }) {}
  const [a, b] = ['hunter2', 'swordfish'].map((secret) => instance(Token, { secret }));
  const { path, left, right, message } = explain({ token: a }, { token: b });
  expect([path, left === a, right === b]).toEqual([['token'], true, true]);
  expect(message).toBe('token: the two Token objects differ, and keep their attributes hidden.');
  for (const hold of [
    (token) => new Set([token]),
    (token) => new Map([[token, 1]]),
    (token) => new Set([{ token }, [token]]),
  ]) {
    expect(explain(hold(a), hold(b)).message).not.toMatch(/secret|hunter2|swordfish/);
  }
});

test('it is undefined exactly when eql, and its path leads to its two values', () => {
  const leaves = fc.oneof(
    fc.constantFrom(0, NaN, 'a', undefined),
    fc.nat(1).map((id) => new Colliding(id)),
  );
  const follow = (value, path) =>
    path.reduce((owner, step) => (owner instanceof Map ? owner.get(step) : owner[step]), value);
  forAll(
    [nested(leaves, (content) => new Box(content)), fc.nat(8), nested(leaves)],
    (a, target, other) => {
      let count = 0;
      const b = rebuilt(a, (part) =>
        count++ === target && part !== 0 && part !== 'a' ? other : part,
      );
      const mismatch = explain(a, b);
      expect(mismatch === undefined).toBe(eql(a, b));
      if (mismatch === undefined) return;
      expect(follow(a, mismatch.path)).toBe(mismatch.left);
      expect(follow(b, mismatch.path)).toBe(mismatch.right);
      expect(mismatch.message).not.toMatch(/\n|read again/);
    },
    1000,
  );
});

test('a cycle that comes first is passed by', () => {
  const Wrapping = equalize(class {}, { parts: (self) => [self, self.n] });
  const makers = [
    [
      (n) => {
        const record = { self: 0, n };
        return (record.self = record);
      },
      ['n'],
    ],
    [
      (n) => {
        const map = new Map();
        return map.set([0], map).set([1], n);
      },
      [[1]],
    ],
    [(n) => instance(Wrapping, { n }), ['parts', 1]],
  ];
  for (const [make, path] of makers)
    expect(explain(make(1), make(2))).toMatchObject({ path, left: 1, right: 2 });
});

test('a deep difference has its whole path, and a short message', () => {
  const depth = BRIEF ? 100 : 50_000;
  const list = (last) => times(depth).reduce((next) => ({ next }), last);
  const { path, message } = explain(list(1), list(2));
  expect(path.length).toBe(depth);
  expect(message).toMatch(
    /^(next\.){11}next \.\.\. (next\.){11}next: the values differ: 1 and 2\.$/,
  );
});

test.each(Object.entries(MESHES))('%s is explained in about linear time', (_, build) => {
  const run = (size, touch) => {
    const [a, b] = times(2, () => build(size, touch));
    b.at(-1).extra = 1;
    expect(explain(a[0], b[0]).message).toMatch(/extra: the key is on the right only|no partner/);
  };
  expect(growth(run)).toBeLessThan(ABOUT_LINEAR);
});

test('a getter that answers differently each time is named as the cause', () => {
  let reads = 0;
  const unsteady = {
    get n() {
      return reads++ === 0 ? 1 : 0;
    },
  };
  expect(explain(unsteady, { n: 0 }).message).toMatch(/not when they are read again/);
});

describe.each([
  ['arrays', (friends) => friends],
  ['maps', (friends) => new Map(friends.entries())],
])('among people with random friends in %s', (_, hold) => {
  function people(size, touch, changed) {
    const all = times(size, (id) => touch({ id }));
    let state = 1;
    const anyone = () => all[(state = (state * 48271) % 2147483647) % size];
    const friends = all.map(() => times(3, anyone));
    all.forEach((person, i) => (person.friends = hold(friends[i])));
    if (changed !== undefined) friends[0][changed].id = -1;
    return all[0];
  }

  test.each([0, 2])("the path to the root's friend %i is short, and cheap to find", (changed) => {
    const size = BRIEF ? 300 : 3000;
    for (const equivalence of [byValue, byValueWith({ ignoreKeys: ['at'] })]) {
      const counter = readCounter();
      const [a, b] = [undefined, changed].map((which) => people(size, counter.touch, which));
      expect(explain(a, b, equivalence).path).toEqual(['friends', changed, 'id']);
      expect(counter.reads).toBeLessThan(40 * size);
    }
  });
});

test('a part that throws after the first difference is not in the way', () => {
  const make = (n) => [n, { hashCode() {} }];
  expect(explain(make(1), make(2)).path).toEqual([0]);
});

describe('under an equivalence', () => {
  const loose = byValueWith({
    ignoreKeys: ['at'],
    ignoreOrderAt: ['tags'],
    replace: (v) => (v instanceof Decimal ? v.toFixed() : v),
    strict: true,
  });

  test("byValueWith passes over what it ignores, and gives the user's own values", () => {
    const [one, two] = [new Decimal(1), new Decimal(2)];
    const row = (at, price) => ({ at, lines: new Map([['A', { at, price }]]) });
    expect(explain(row(1, one), row(2, new Decimal(1)), loose)).toBeUndefined();
    const { path, left, right, message } = explain(row(1, one), row(2, two), loose);
    expect([path, left === one, right === two]).toEqual([['lines', 'A', 'price'], true, true]);
    expect(message).toBe("lines.A.price: the values differ: '1' and '2'.");
  });

  test.each([
    [{ tags: [1, 2] }, { tags: [3, 1] }, 'tags: the member 2 on the left has no partner.'],
    [
      { tags: [{ at: 1, n: 1 }] },
      { tags: [{ at: 2, n: 2 }] },
      /left over on the right: n: the values/,
    ],
    [{ n: { a: 1 } }, { n: [] }, 'n: the classes differ: Object and Array.'],
    [{ n: { a: 1 } }, { n: 1 }, 'n: the values differ: { a: 1 } and 1.'],
    [{ n: new Point(1, { at: 1 }) }, { n: new Point(1, { at: 2 }) }, /^n\.y\.at: /],
    [[1, new Bare()], [2, new Bare()], '[0]: the values differ: 1 and 2.'],
  ])('byValueWith words case %#', (a, b, message) => {
    expect(explain(a, b, loose).message).toMatch(message);
  });

  test('by(fn) explains the two results, and says so', () => {
    const byName = by(({ name }) => name.split(' '));
    expect(explain({ name: 'A B', id: 1 }, { name: 'A B', id: 2 }, byName)).toBeUndefined();
    expect(explain({ name: 'A B' }, { name: 'A C' }, byName)).toEqual({
      path: [1],
      left: 'B',
      right: 'C',
      message: "In the results of by(fn), [1]: the values differ: 'B' and 'C'.",
    });
  });

  test('any other is named as the one that refused', () => {
    class Parity {
      hash = (n) => n % 2;
      equal = (a, b) => a % 2 === b % 2;
    }
    expect(explain(1, 3, new Parity())).toBeUndefined();
    expect(
      [new Parity(), { ...new Parity() }, byIdentity].map((each) => explain(1, 2, each)),
    ).toEqual(
      ['The equal() of Parity', "The equivalence's equal()", 'byIdentity'].map((name) => ({
        path: [],
        left: 1,
        right: 2,
        message: `${name} said no to 1 and 2.`,
      })),
    );
  });

  test('strict does not object to a part that the comparison never reached', () => {
    const row = (id) => ({ id, rest: { self: null, opaque: new WeakMap() } });
    const [a, b] = [row(1), row(2)];
    [a.rest.self, b.rest.self] = [a, b];
    const mismatch = explain([0, a], [1, b], byValueWith({ strict: true }));
    expect(mismatch.path).toEqual([0]);
  });

  test("a member with no partner is shown as the user's value", () => {
    const { message } = explain([{ id: 1 }, 0], [0], byValueWith({ ignoreOrder: true }));
    expect(message).toMatch(/the member { id: 1 } on the left has no partner\.$/);
  });

  test('the index that map passes is not taken for one', () => {
    const mismatches = [[1], [2]].map(explain.bind(null, [1]));
    expect(mismatches.map((mismatch) => mismatch?.path)).toEqual([undefined, [0]]);
  });

  test('options in place of one are a TypeError', () => {
    expectError(() => explain(1, 2, { ignoreKeys: [] }), 'TypeError', /byValueWith\(options\)/);
  });
});

test('in cyclic values, a key that holds undefined on one side only is found', () => {
  const [a, b] = [{ extra: undefined }, {}];
  [a.self, b.self] = [a, b];
  expect(explain(a, b).message).toBe('extra: the key is on the left only.');
});

test.each([
  ['Sets', (members) => new Set(members)],
  ['the keys of Maps', (members) => new Map(members.map((member) => [member, 0]))],
])(
  '%s of like members that point to their parent are explained in about linear time',
  (_, hold) => {
    const run = (size, touch) => {
      const [a, b] = [1, 2].map((last) => {
        const parent = {};
        parent.kids = hold(times(size, (i) => touch({ v: i < size - 1 ? i % 3 : -last, parent })));
        return parent;
      });
      expect(explain(a, b).path[0]).toBe('kids');
    };
    expect(growth(run, 100)).toBeLessThan(ABOUT_LINEAR);
  },
);

test.each([
  ['as the key of a map', (wide, top) => new Map([[wide, top]]), 'far'],
  ['against null', (wide, top, side) => ({ top, wide: side ? null : wide }), 'rows'],
])('a record that many rows on a cycle share %s is not listed for each', (_, rowOf, start) => {
  let listings = 0;
  const [a, b] = [0, 1].map((side) => {
    const wide = new Proxy(
      { ...times(100) },
      { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) },
    );
    const top = {};
    return Object.assign(top, {
      rows: times(1000, () => rowOf(wide, top, side)),
      far: bury(side, 5),
    });
  });
  expect(explain(a, b, byValueWith({})).path[0]).toBe(start);
  expect(listings).toBeLessThan(500);
});

test('a long array is cut short in the same way under options', () => {
  for (const length of [10, 11, 12]) {
    const [a, b] = [{ ids: times(length) }, null];
    expect(explain(a, b, byValueWith({})).message).toBe(explain(a, b).message);
  }
});
