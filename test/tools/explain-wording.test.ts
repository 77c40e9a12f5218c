import Big from 'big.js';
import { Decimal } from 'decimal.js';
import {
  by,
  byValueWith,
  differences,
  EqMap,
  EqSet,
  equalize,
  explain,
  uniq,
} from 'eql-collections';
import { Box, Point, times } from '../support/fixtures';

const messageOf = (a, b) => explain(a, b).message;

test('a key on one side only gives its value on that side', () => {
  const sides = ({ left, right }) => [left, right];
  expect([explain({ a: 1 }, {}), explain({}, { a: 1 })].map(sides)).toEqual([
    [1, undefined],
    [undefined, 1],
  ]);
});

test('of several members without a partner, the first is named', () => {
  expect(messageOf(new Set([0]), new Set([0, 3, 1, 2]))).toBe(
    'The sizes differ, 1 and 4: the member 3 on the right has no partner.',
  );
});

test.each([
  ['one on each side', [[1]], [[2]], true],
  ['two on each side', [[1], [3]], [[2], [4]], false],
  ['two on the left', [[1], [3]], [], false],
  ['two on the right', [], [[1], [3]], false],
  ['a primitive on the right', [[1]], [2], false],
])('left-over members are compared only as a pair of objects: %s', (_, left, right, compared) => {
  expect(messageOf(new Set(left), new Set(right)).includes('left over')).toBe(compared);
});

test('under an equivalence, members are named as they are stored', () => {
  const byLength = by((text) => [text.length]);
  expect(messageOf(new EqSet(['a'], byLength), new EqSet(['bb'], byLength))).toBe(
    "The member 'a' on the left has no partner.",
  );
});

test.each([
  [() => {}, {}, /^The classes differ: function and Object/],
  [{}, () => {}, /^The classes differ: Object and function/],
  [new EqSet(), new Set(), /^The classes differ: EqSet and Set\.$/],
  ['a', null, /^The values differ: 'a' and null\.$/],
  [null, 'a', /^The values differ: null and 'a'\.$/],
])('%p against %p is put down to the right cause', (a, b, message) => {
  expect(messageOf(a, b)).toMatch(message);
});

test('long strings are shown from shortly before they part', () => {
  const parting = (start) => messageOf('x'.repeat(start) + 'a', 'x'.repeat(start) + 'b');
  expect(parting(40)).toContain(`'${'x'.repeat(40)}a'`);
  expect(parting(41)).toContain(`'...${'x'.repeat(20)}a'`);
});

const PLACES = {
  value: (text) => [text],
  key: (text) => ({ [text]: 1 }),
  'map key': (text) => new Map([[text, 1]]),
  member: (text) => new Set([text, 'x']),
};

describe.each(Object.entries(PLACES))('in a %s', (_, place) => {
  const long = 'x'.repeat(100);
  test.each([
    ['5\u00a0€', '5 €', "'5\\u00a0€' and '5 €'"],
    ['ü caf\u00e9 ü', 'ü cafe\u0301 ü', "'ü caf\\u00e9 ü' and 'ü cafe\\u0301 ü'"],
    ['ab', 'a\u200bb', "'ab' and 'a\\u200bb'"],
    ['\ufeffid', 'id', "'\\ufeffid' and 'id'"],
    [`${long}a`, `${long}b`, `xa' and '...${'x'.repeat(20)}b'`],
  ])('what tells %j from %j is shown', (a, b, shown) => {
    expect(messageOf(place(a), place(b))).toContain(shown);
  });

  test('letters that can be told apart stay as they are', () => {
    expect(messageOf(place('é'), place('è'))).not.toMatch(/\\u|like it/);
  });
});

test.each([
  (end) => new URL(`https://example.com/${'x'.repeat(100)}${end}`),
  (end) => new URLSearchParams({ q: 'x'.repeat(100) + end }),
  (end) => new RegExp('x'.repeat(100) + end),
])('a long value that is its text is shown where it differs: %#', (make) => {
  const difference = /\w+ '\.\.\.x+a\/?' and \w+ '\.\.\.x+b\/?'/;
  expect(messageOf(make('a'), make('b'))).toMatch(difference);
  expect(messageOf(new Set([make('a')]), new Set([make('b')]))).toMatch(difference);
  expect(messageOf(new Set([make('a'), 1]), new Set([make('b'), 2]))).toMatch(difference);
});

test('a member that both sides have is given with its counts', () => {
  const anyOrder = byValueWith({ ignoreOrder: true });
  const said = (a, b) => explain([...a], [...b], anyOrder).message;
  expect(said('xxy', 'xyy')).toBe("The counts of 'x' differ, 2 and 1.");
  expect(said('xy', 'xyy')).toBe("The counts of 'y' differ, 1 and 2.");
  expect(said('xxy', 'yyy')).toBe("The member 'x' on the left has no partner.");
});

test('a wide record is shown by its first eight keys', () => {
  const shown = (width) => messageOf({ ...times(width) }, null);
  expect(shown(8)).toContain('6: 6, 7: 7 } and');
  expect(shown(9)).toContain('6: 6, 7: 7, ... } and');
});

test('a value that cannot be read is shown by its class', () => {
  const unreadable = {
    get part() {
      throw new Error('not loaded');
    },
  };
  expect(messageOf(unreadable, null)).toBe('The values differ: [Object] and null.');
});

test('a place keeps its dots, and is shortened past 24 steps', () => {
  expect(messageOf([{ a: 1 }], [{ a: 2 }])).toMatch(/^\[0]\.a: /);
  const nest = (depth, leaf) => times(depth).reduce((inner) => new Box(inner), leaf);
  const shortened = (depth) => messageOf(nest(depth, 1), nest(depth, 2)).includes(' ... ');
  expect([shortened(24), shortened(25)]).toEqual([false, true]);
});

test('line breaks become one space', () => {
  expect(messageOf({ [Symbol.for('a\r\nb')]: 1 }, {})).toContain('Symbol(a b)');
});

const anonymous = () => new (class {})();
const tagged = () => ({ [Symbol.toStringTag]: 'Money' });

test.each([
  [Object.create({ a: 1 }), {}, /^An object that inherits from another object is not plain/],
  [{}, Object.create({ a: 1 }), /^An object that inherits from another object is not plain/],
  [tagged(), tagged(), /^An object with the Symbol.toStringTag 'Money' is not plain/],
  [(function* () {})(), (function* () {})(), /toStringTag 'Generator' is not plain/],
  [[].values(), [].values(), /toStringTag 'Array Iterator' is not plain/],
  [anonymous(), anonymous(), /^These are instances of two different classes that have no names/],
  [
    { eql: () => false, hashCode: () => 0 },
    Object.create(null),
    /^Only one of the two has methods/,
  ],
  [new Box(1), Object.create(new Box(1)), /^The prototypes differ, though both are named Box/],
])('case %# is blamed neither on two copies nor on a missing equalize', (a, b, message) => {
  expect(messageOf(a, b)).toMatch(message);
  expect(messageOf(a, b)).not.toMatch(/two copies|equalize/);
});

test("a class that only its instances name is named, and the advice works for big.js's", () => {
  const Price = Big();
  const rows = (...prices) => prices.map((price) => ({ price: new Price(price) }));
  expect(messageOf(...rows(1, 1))).toMatch(
    /^price: Big defines no equality.*equalize or byValueWith/,
  );
  expect(() => byValueWith({ strict: true }).hash(rows(1))).toThrow(/^Big at \[0]\.price/);

  const asText = byValueWith({ replace: (v) => (v instanceof Price ? v.toFixed() : v) });
  expect(uniq(rows(1, '1.0', 2), asText)).toHaveLength(2);
  equalize(Price, { value: (price) => price.toFixed() });
  expect(uniq(rows(1, '1.0', 2))).toHaveLength(2);
});

describe('the advice to use byValueWith', () => {
  const BARRIER = 'byValueWith stop at Point, unless replace turns that into plain data.';
  const load = () => ({ line: new Point(0, [new Box(new Decimal(1))]) });
  const both = (...args) =>
    [explain(...args), ...differences(...args)].map(({ message }) => message);

  test('names the outermost equalizer object that is in its way', () => {
    for (const equivalence of [undefined, byValueWith({})])
      expect(both(load(), load(), equivalence)).toEqual(
        Array(2).fill(expect.stringContaining(BARRIER)),
      );
    const inSet = () => new Point(0, new Set([[new Decimal(1)]]));
    expect(messageOf(inSet(), inSet())).toContain(BARRIER);
  });

  test('names a collection too, unless its own options reach further', () => {
    const inMap = () => new EqMap([[0, load()]]);
    expect(both(inMap(), inMap())).toEqual(Array(2).fill(expect.stringContaining('stop at EqMap')));
    const equivalence = byValueWith({});
    const inSet = () => new EqSet([{ price: new Decimal(1) }], equivalence);
    const [{ message }] = differences(inSet(), inSet(), { keyOf: () => 0 });
    expect(message).toMatch(/equalize or byValueWith\.$/);
  });

  test('and that cure works', () => {
    const replace = (v) => (v instanceof Decimal ? v.toFixed() : (v?.deconstructKeys?.() ?? v));
    expect(explain(load(), load(), byValueWith({ replace }))).toBeUndefined();
  });

  test.each([
    ['nothing is in its way', [new Decimal(1)], [new Decimal(1)]],
    ['the equalizer object is the difference', [new Box(1)], [new Decimal(1)]],
    ['the values have an equality', new Box(new Date(0)), new Box(new Date(1))],
  ])('names none if %s', (_, a, b) => {
    expect(both(a, b).join()).not.toContain('stop at');
  });
});

test('of two classes with one name, a subclass is called one, and no package is blamed', () => {
  const named = (Base) => class Row extends Base {};
  const Row = named(Box);
  const [row, scoped, twin] = [Row, named(Row), named(Box)].map((Class) => new Class(1));
  expect(messageOf(row, scoped)).toMatch(/both named Row.*right is a subclass of the other/);
  expect(messageOf(scoped, row)).toMatch(/left is a subclass of the other/);
  expect(messageOf(row, twin)).toMatch(/A function may have made the class twice, or two copies/);
});

describe.each([
  ['ignoreKeys', { ignoreKeys: ['password'] }, '{ id: 1 }'],
  ['replace', { replace: (v) => (v === 'hunter2' ? '*' : v) }, "{ id: 1, password: '*' }"],
])('no message prints what %s hides', (_, options, text) => {
  const equivalence = byValueWith(options);
  const user = (id = 1) => ({ id, password: 'hunter2' });

  test.each([
    ['against null', { u: user() }, { u: null }],
    ['after null', null, user()],
    ['in a member on the left', new Set([user()]), new Set()],
    ['in a member on the right', new Set(), new Set([user()])],
    ['in a member that is left over', new Set([user()]), new Set([user(2)])],
    ['in a repeated member', new Set([user(), user()]), new Set([user()])],
    ['in a key on the left', new Map([[user(), 0]]), new Map()],
    ['in a key on the right', new Map(), new Map([[user(), 0]])],
    ['in a key on the path', new Map([[user(), 0]]), new Map([[user(), 1]])],
    ["in an EqSet's member", new EqSet([user()], equivalence), new EqSet([], equivalence)],
    ["in an EqMap's key", ...[0, 1].map((n) => new EqMap([[user(), n]], equivalence))],
  ])('%s', (_, a, b) => {
    const all = [explain(a, b, equivalence), ...differences(a, b, equivalence)];
    expect(all[0].message).toContain(text);
    expect(all[1].message).toContain(text);
    expect(all.map(({ message }) => message).join()).not.toContain('hunter2');
  });

  test("in the path of strict's error", () => {
    const { hash } = byValueWith({ ...options, strict: true });
    expect(() => hash(new Map([[user(), new WeakMap()]]))).toThrow(`WeakMap at [${text}] would`);
  });
});

test('a text that replace hides is not shown as a look-alike', () => {
  const masked = byValueWith({ replace: (v) => (v.startsWith?.('key') ? v.length : v) });
  for (const hold of [(key) => new Set([key]), (key) => new Map([[key, true]])])
    expect(explain(hold('key1'), hold('key1\u200b'), masked).message).not.toContain('key1');
});

test("the path has the caller's own key, whatever the message shows", () => {
  const key = { id: 1, password: 'hunter2' };
  const [a, b] = [0, 1].map((n) => new Map([[key, n]]));
  expect(explain(a, b, byValueWith({ ignoreKeys: ['password'] })).path[0]).toBe(key);
});
