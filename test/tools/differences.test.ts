import {
  by,
  byIdentity,
  byValue,
  byValueWith,
  differences,
  EqMap,
  EqSet,
  Equalizer,
  eql,
  equalize,
  explain,
  ownFields,
} from 'eql-collections';
import fc from 'fast-check';
import { nested } from '../support/arbitraries';
import { expectError } from '../support/expectations';
import {
  Box,
  BRIEF,
  bury,
  Colliding,
  forAll,
  instance,
  PrivateBox,
  times,
  Wrapper,
} from '../support/fixtures';
import { ABOUT_LINEAR, GRAPHS, growth, readCounter } from '../support/graphs';
import { EACH_OPTION, referenceDifferences } from '../support/reference-differences';

const listed = (...args) =>
  differences(...args).map(({ type, path, left, right }) => [type, path, left, right]);
const messages = (...args) => differences(...args).map(({ message }) => message);

class Open extends Equalizer(ownFields) {}

test('two exports are reconciled by a composite key', () => {
  const byKey = (rows) => new Map(rows.map((row) => [[row.store, row.sku], row]));
  const row = (store, sku, qty, seen) => ({ store, sku, qty, seen });
  const monday = [row(1, 'a', 5, 'Mon'), row(1, 'b', 1, 'Mon')];
  const tuesday = [row(2, 'a', 1, 'Tue'), row(1, 'a', 4, 'Tue')];
  expect(
    differences(byKey(monday), byKey(tuesday), byValueWith({ ignoreKeys: ['seen'] })),
  ).toStrictEqual([
    {
      type: 'changed',
      path: [[1, 'a'], 'qty'],
      left: 5,
      right: 4,
      message: "[[ 1, 'a' ]].qty: the values differ: 5 and 4.",
    },
    {
      type: 'removed',
      path: [[1, 'b']],
      left: monday[1],
      right: undefined,
      message:
        "[[ 1, 'b' ]]: the key is on the left only, with the value { store: 1, sku: 'b', qty: 1 }.",
    },
    {
      type: 'added',
      path: [[2, 'a']],
      left: undefined,
      right: tuesday[0],
      message:
        "[[ 2, 'a' ]]: the key is on the right only, with the value { store: 2, sku: 'a', qty: 1 }.",
    },
  ]);
});

test('arrays go index by index, and a move is not looked for', () => {
  expect(listed([1, 2], [0, 1, 2, undefined])).toEqual([
    ['changed', [0], 1, 0],
    ['changed', [1], 2, 1],
    ['added', [2], undefined, 2],
    ['added', [3], undefined, undefined],
  ]);
  expect(messages([1, 2], [1])).toEqual(['[1]: the item is on the left only: 2.']);
});

test('a message prints what was added or removed', () => {
  expect(messages({ gone: { a: 'x'.repeat(100) } }, { extensions: ['js'] })).toEqual([
    `gone: the key is on the left only, with the value { a: '${'x'.repeat(74)}....`,
    "extensions: the key is on the right only, with the value [ 'js' ].",
  ]);
});

test('lone members are listed at their collection, repeats included', () => {
  expect(
    listed({ tags: [1, 2, 2, 2] }, { tags: [3, 2, 1] }, byValueWith({ ignoreOrder: true })),
  ).toEqual([
    ['removed', ['tags'], 2, undefined],
    ['removed', ['tags'], 2, undefined],
    ['added', ['tags'], undefined, 3],
  ]);
  expect(messages(new EqSet([[1]]), new EqSet())).toEqual([
    'The member [ 1 ] on the left has no partner.',
  ]);
});

test('members with one hash find their partners after any number of failures', () => {
  const ids = (...all) => all.map((id) => new Colliding(id));
  const types = (...sides) => differences(...sides).map(({ type }) => type);
  expect(types(new Set(ids(1, 2, 3, 4)), new Set(ids(4)))).toEqual(Array(3).fill('removed'));
  const keyed = (keys) => new EqMap(keys.map((key) => [key, 0]));
  expect(types(keyed(ids(1, 2, 3, 4)), keyed(ids(4)))).toEqual(Array(3).fill('removed'));
});

test('keys that are equal to each other pair off by their whole entries first', () => {
  const map = (...values) => new Map(values.map((value) => [[0], value]));
  expect(listed(map('a', 'b', 'c'), map('c', 'x', 'a'))).toEqual([['changed', [[0]], 'b', 'x']]);
});

test("an EqMap's keys go by its equivalence, and the left's are in the path", () => {
  const anyCase = by((text) => text.toLowerCase());
  const [a, b] = [{ a: 1 }, { A: 2, B: 3 }].map((of) => new EqMap(Object.entries(of), anyCase));
  expect(listed(a, b)).toEqual([
    ['changed', ['a'], 1, 2],
    ['added', ['B'], undefined, 3],
  ]);
});

test('private state that a reader gives is listed', () => {
  expect(listed(new PrivateBox([1]), new PrivateBox([2]))).toEqual([
    ['changed', ['content', 0], 1, 2],
  ]);
});

class Token extends Equalizer('secret', { inspect: false, deconstruct: false }) {}

test.each([
  ['dates', (n) => new Date(n)],
  ['bytes', (n) => Uint8Array.of(0, n, n)],
  ['bytes of two lengths', (n) => new Uint8Array(n)],
  ['URLs', (n) => new URL(`https://example.com/${n}`)],
  ['hand-written values', (n) => new Wrapper(n)],
  ['objects that hide their attributes', (secret) => instance(Token, { secret })],
  ['objects with no equality', () => new WeakMap()],
  ['functions', () => () => {}],
  ['two kinds', (n) => (n === 1 ? [] : {})],
  ['an object and a primitive', (n) => (n === 1 ? { a: [1], b: { c: 1 } } : null)],
  ['collections with two equivalences', (n) => new EqSet([], n === 1 ? byValue : byIdentity)],
])("%s are one change, with explain's message", (_, make) => {
  const [left, right] = [1, 2].map(make);
  for (const equivalence of [byValue, byValueWith({})]) {
    for (const [hold, path] of [
      [(value) => value, []],
      [(at) => ({ at }), ['at']],
    ]) {
      const found = differences(hold(left), hold(right), equivalence);
      const { message } = explain(hold(left), hold(right), equivalence);
      expect(found).toEqual([{ type: 'changed', path, left, right, message }]);
      expect(found[0].left === left && found[0].right === right).toBe(true);
    }
  }
});

test('what an object inherits from a built-in has no step of its own', () => {
  const [Tags, Stamp] = [Set, Date].map((Parent) => equalize(class extends Parent {}, ownFields));
  const [a, b] = [1, 2].map((n) => ({
    tags: Object.assign(new Tags([n]), { n }),
    at: Object.assign(new Stamp(n), { zone: 'UTC' }),
  }));
  expect(listed(a, b)).toEqual([
    ['removed', ['tags'], 1, undefined],
    ['added', ['tags'], undefined, 2],
    ['changed', ['tags', 'n'], 1, 2],
    ['changed', ['at'], a.at, b.at],
  ]);
});

describe('under an equivalence', () => {
  test('left and right are from before replace', () => {
    const toText = byValueWith({
      replace: (value) => (value instanceof Date ? value.toJSON() : value),
    });
    const [left, right] = [0, 1].map((n) => new Date(n));
    expect(listed([left], [right], toText)).toEqual([['changed', [0], left, right]]);
  });

  test('what is left out is neither read nor printed, even in a message', () => {
    const user = (id) => ({
      id,
      get password() {
        throw new Error('It was read');
      },
    });
    const value = (id) => ({
      one: id === 1 ? [user(id)] : null,
      members: new Set([user(id)]),
      keys: new Map([[user(id), user(id)]]),
      items: times(id, () => user(2)),
      record: { [`by${id}`]: user(id) },
    });
    expect(messages(value(1), value(2), byValueWith({ ignoreKeys: ['password'] }))).toEqual([
      expect.stringMatching(/^one: the values differ: \[ \[Object\] \] and null/),
      'members: the member { id: 1 } on the left has no partner.',
      'members: the member { id: 2 } on the right has no partner.',
      'keys[{ id: 1 }]: the key is on the left only, with the value { id: 1 }.',
      'keys[{ id: 2 }]: the key is on the right only, with the value { id: 2 }.',
      'items[1]: the item is on the right only: { id: 2 }.',
      'record.by1: the key is on the left only, with the value { id: 1 }.',
      'record.by2: the key is on the right only, with the value { id: 2 }.',
    ]);
  });

  test("a message leaves out what a collection's own equivalence does, and what replace masks", () => {
    const noPassword = byValueWith({ ignoreKeys: ['password'] });
    const user = { id: 1, password: 'secret' };
    const masked = byValueWith({ replace: (value) => (value === 'secret' ? '*' : value) });
    expect([
      ...messages(new EqSet([user], noPassword), new EqSet([], noPassword)),
      ...messages(new EqMap([[user, 0]], noPassword), new EqMap([], noPassword)),
      ...messages(new Set(['secret']), new Set(), masked),
      ...messages([], ['secret', { key: 'secret' }], masked),
    ]).toEqual([
      'The member { id: 1 } on the left has no partner.',
      '[{ id: 1 }]: the key is on the left only, with the value 0.',
      "The member '*' on the left has no partner.",
      "[0]: the item is on the right only: '*'.",
      "[1]: the item is on the right only: { key: '*' }.",
    ]);
  });

  test.each([
    [{}, '{ x: <threw Error> }'],
    [{ ignoreUndefined: true }, '<threw Error>'],
    [{ replace: (value) => (value?.x, value) }, '<threw Error>'],
  ])('under %o, a getter that only a message reads may throw', (options, text) => {
    const a = {
      get x() {
        throw new Error('Not loaded');
      },
    };
    const equivalence = byValueWith(options);
    expect(messages([], [a], equivalence)).toEqual([
      `[0]: the item is on the right only: ${text}.`,
    ]);
    if (options.replace) return;
    expect(messages({ a }, { a: null }, equivalence)).toEqual([
      `a: the values differ: ${text} and null.`,
    ]);
  });

  test('by(fn) lists the differences of the two results', () => {
    const parts = by((text) => text.split('/'));
    expect(listed('a/b', 'a/c', parts)).toEqual([['changed', [1], 'b', 'c']]);
    expect(messages('a/b', 'a/c', parts)).toEqual([explain('a/b', 'a/c', parts).message]);
  });

  test('any other gives one change or nothing', () => {
    const [a, b] = [[1], [1]];
    expect(differences(a, b, byIdentity)).toEqual([
      { type: 'changed', ...explain(a, b, byIdentity) },
    ]);
    expect(differences(1, 2, { hash: () => 0, equal: () => true })).toEqual([]);
  });

  test("a bad one gets explain's error, and an index is none", () => {
    expectError(() => differences(1, 1, { ignoreKeys: [] }), 'TypeError', /pass byValueWith/);
    expect([1, 2].map(differences.bind(null, 1)).map(({ length }) => length)).toEqual([0, 1]);
  });
});

test('an object that stands against several values gets a message about each', () => {
  const shared = [0];
  expect(messages([shared, shared, 1, 2], [1, 2, shared, shared])).toEqual([
    '[0]: the values differ: [ 0 ] and 1.',
    '[1]: the values differ: [ 0 ] and 2.',
    '[2]: the values differ: 1 and [ 0 ].',
    '[3]: the values differ: 2 and [ 0 ].',
  ]);
});

test('values that differ only at first are still one change', () => {
  let reads = 0;
  const unsteady = {
    get n() {
      return reads++ === 0 ? 1 : 0;
    },
  };
  expect(messages(unsteady, { n: 0 })).toEqual([
    expect.stringMatching(/not when they are read again/),
  ]);
});

describe.each(EACH_OPTION)('with %s', (_, options) => {
  const leaves = fc.oneof(
    fc.constantFrom(0, -0, 1, NaN, 'a', undefined),
    fc.nat(2).map((id) => new Colliding(id)),
    fc.nat(1).map((n) => new Date(n)),
    fc.nat(1).map((n) => Uint8Array.of(n)),
  );
  const values = nested(
    leaves,
    (content) => new Box(content),
    (at) => instance(Open, { at }),
    (member) => new EqSet([member, 0]),
    (value) => new EqMap([[[0], value]]),
    (key) =>
      new Map([
        [[0], 0],
        [[1], 1],
        [key, 2],
      ]),
  );

  /** A copy of `value` in which some parts are swapped for `others`. */
  function edited(value, others, picks) {
    if (picks.next().value === 0 && others.length > 0) return others.pop();
    const copy = (part) => edited(part, others, picks);
    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof Set || value instanceof EqSet)
      return new value.constructor([...value].map(copy).reverse());
    if (value instanceof Map || value instanceof EqMap)
      return new value.constructor([...value].map((entry) => entry.map(copy)).reverse());
    if (Object(value) !== value || [Colliding, Date, Uint8Array].includes(value.constructor))
      return value;
    const entries = Object.entries(value).map(([key, part]) => [key, copy(part)]);
    return Object.setPrototypeOf(
      Object.fromEntries(entries.reverse()),
      Object.getPrototypeOf(value),
    );
  }

  test('the list is that of a simple reference', () => {
    const equivalence = options ? byValueWith(options) : byValue;
    const several = fc.array(values, { minLength: 4, maxLength: 4 });
    const picks = fc.array(fc.nat(5), { minLength: 30 });
    forAll(
      [several, several, picks],
      ([first, b, at, ...rest], others, picks) => {
        const left = { a: [first, ...rest], b, at };
        const right = edited(left, [...others], [1, ...picks].values());
        const [found, expected] = [
          listed(left, right, equivalence),
          referenceDifferences(left, right, options),
        ];
        const isSame = (row, i) =>
          row[0] === expected[i][0] &&
          eql(row[1], expected[i][1]) &&
          [2, 3].every((k) => eql([row[k]], [expected[i][k]]));
        expect(found.map(([type, path]) => [type, path.length])).toEqual(
          expected.map(([type, path]) => [type, path.length]),
        );
        expect(found.every(isSame)).toBe(true);
        expect(found.length === 0).toBe(equivalence.equal(left, right));
      },
      300,
    );
  });

  test('shared parts hide no difference of their copies', () => {
    const equivalence = options ? byValueWith(options) : byValue;
    const HOLDERS = [
      (a, b, at) => ({ a, b, at }),
      (...items) => items,
      (a, b, at) => instance(Open, { a, b, at }),
      (...items) => new Map(items.entries()),
      (first, second) => new Set([[first], [second]]),
    ];
    // A plan lists nodes. Each holds three of the leaves and the nodes before it.
    const node = fc.tuple(fc.nat(HOLDERS.length - 1), fc.nat(1), fc.nat(2), fc.nat(8));
    const plans = fc.array(node, { minLength: 5, maxLength: 7 });
    const threeLeaves = fc.array(leaves, { minLength: 3, maxLength: 3 });
    const build = (plan, leaves, isShared) => {
      const made = [];
      const at = (i) => {
        if (i < 0) return leaves[-i % 3];
        const [holder, ...steps] = plan[i];
        if (!isShared || !made[i]) made[i] = HOLDERS[holder](...steps.map((n) => at(i - 1 - n)));
        return made[i];
      };
      return { a: [at(plan.length - 1), at(plan.length - 2)], b: at(plan.length - 1) };
    };
    let wholes = 0;
    forAll([plans, threeLeaves, threeLeaves, fc.nat(5), fc.nat(3)], (plan, a, b, moved, step) => {
      const other = plan.map((node, i) => (i === moved ? node.with(1, step) : node));
      const [found, ofCopies] = [true, false].map((isShared) =>
        differences(build(plan, a, isShared), build(other, b, isShared), equivalence),
      );
      const expanded = found.flatMap((entry) => {
        if (!entry.message.includes('listed elsewhere')) return [entry];
        const inside = ofCopies.filter(({ path }) => entry.path.every((key, i) => key === path[i]));
        expect(inside.length).toBeGreaterThan(20);
        wholes++;
        return inside;
      });
      const told = ({ type, path, message }) => [type, path, message];
      expect(expanded.map(told)).toEqual(ofCopies.map(told));
    });
    if (!BRIEF) expect(wholes).toBeGreaterThan(0);
  });
});

describe.each([
  ['byValue', byValue],
  ['byValueWith', byValueWith({ ignoreKeys: ['at'] })],
])('under %s the cost is in proportion to the values', (_, equivalence) => {
  /** `load` is told which side it makes. */
  function expectLinear(load, count) {
    const run = (size, touch) => {
      const found = differences(load(size, touch, 0), load(size, touch, 1), equivalence);
      if (count) expect(found).toHaveLength(count(size));
      else expect(found.length).toBeGreaterThan(0);
    };
    expect(growth(run)).toBeLessThan(ABOUT_LINEAR);
  }

  test.each(Object.entries(GRAPHS))('for %s with one change', (_, build) => {
    for (const pick of [(nodes) => nodes, (nodes) => nodes[0]]) {
      expectLinear((size, touch, side) => {
        const nodes = build(size, touch);
        nodes[size - 1].mark = side;
        return pick(nodes);
      });
    }
  });

  test('for a deep chain whose links all hold one large part', () => {
    expectLinear(
      (size, touch, side) => {
        const large = times(size, () => touch({}));
        return times(size).reduce((next) => touch({ large, next }), side);
      },
      () => 1,
    );
  });

  test('for changed rows that all hold one large part', () => {
    expectLinear(
      (size, touch, side) => {
        const large = times(size, (i) => touch({ n: i === size - 1 ? side : 0 }));
        return times(size, () => touch({ large, side }));
      },
      (size) => 2 * size,
    );
  });

  test('for parts that are shared at every level', () => {
    expectLinear(
      (size, touch, side) =>
        times(size).reduce((part) => touch({ left: part, right: [part] }), [side]),
      // The lowest five levels give 32, and each of the others one more.
      (size) => 32 + size - 5,
    );
  });

  test('for equal rings of two lengths, beside a difference', () => {
    expectLinear(
      (size, touch, side) => {
        const nodes = times(size + side, () => touch({}));
        nodes.forEach((node, i) => (node.next = nodes.at(i - 1)));
        return [[side], nodes[0]];
      },
      () => 1,
    );
  });

  /** A record's keys are texts, so `value` is read for each key that is listed or looked up. */
  function countedRecord(keys, value) {
    const counting =
      (trap) =>
      (...args) => (value.counted, trap(...args));
    return new Proxy(Object.fromEntries(keys.map(({ n }) => [`key${n}`, value])), {
      get: counting(Reflect.get),
      has: counting(Reflect.has),
      getOwnPropertyDescriptor: counting(Reflect.getOwnPropertyDescriptor),
    });
  }

  test.each([
    ['a record', countedRecord],
    ['a Map', (keys, value) => new Map(keys.map((key) => [key, value]))],
    ['an EqMap', (keys, value) => new EqMap(keys.map((key) => [key, value]))],
    ['a Set', (keys) => new Set(keys)],
  ])('for %s with many keys on one side only', (_, hold) => {
    expectLinear(
      (size, touch, side) => [
        touch({}),
        hold(
          times(size, (i) => touch({ n: 2 * i + side })),
          touch({}),
        ),
      ],
      (size) => 2 * size,
    );
  });
});

test.each([
  [
    'that lone members share',
    (rows) => new Set(rows.map((wide, id) => ({ id, wide }))),
    () => new Set(),
  ],
  [
    'that is added to many rows',
    (rows) => rows.map(() => ({})),
    (rows) => rows.map((wide) => ({ wide })),
  ],
  ['that stands against null', (rows) => rows, (rows) => rows.map(() => null)],
])('a record %s is not listed for each message', (_, left, right) => {
  let listings = 0;
  const wide = new Proxy(
    { ...times(100) },
    { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) },
  );
  const rows = Array(1000).fill(wide);
  expect(differences(left(rows), right(rows), byValueWith({}))).toHaveLength(1000);
  expect(listings).toBeLessThan(100);
});

test.each([
  ['records', (list) => ({ list })],
  ['arrays', (list) => [list]],
  ['equalizer objects', (list) => new Box(list)],
])('an equalizer object that added %s share is printed once', (_, hold) => {
  let reads = 0;
  const list = new (equalize(class Prices {}, { total: () => ++reads }))();
  const rows = times(100, () => hold(list));
  for (const equivalence of [byValue, byValueWith({})]) {
    reads = 0;
    expect(messages([], rows, equivalence)[99]).toContain('Prices { total: 1 }');
  }
});

test('so is one that the lone members of a set share', () => {
  let reads = 0;
  const list = new (equalize(class Prices {}, { total: () => ++reads }))();
  const byId = by(({ id }) => id);
  const rows = times(100, (id) => ({ id, list }));
  expect(messages(new EqSet([], byId), new EqSet(rows, byId))[99]).toContain('Prices { total: 1 }');
});

test('a difference may be far down', () => {
  const [{ path }] = differences(bury(1, 100_000), bury(2, 100_000));
  expect(path).toHaveLength(100_000);
});

test('a part that is the same object on both sides is not opened', () => {
  const counter = readCounter();
  const same = [counter.touch({})];
  for (const equivalence of [byValue, byValueWith({})])
    expect(differences({ n: 1, same }, { n: 2, same }, equivalence)).toHaveLength(1);
  expect(counter.reads).toBe(0);
});
