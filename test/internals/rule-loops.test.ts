// The loops and generated code of byValueWith are shortcuts. They must give what a view's parts give.
import { byValueWith, eql, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { projectionOf } from '../../src/protocol/equivalence';
import { View } from '../../src/protocol/kinds/kind';
import { Parts } from '../../src/protocol/kinds/parts';
import { Box, Colliding, forAll, times } from '../support/fixtures';

const SYMBOL = Symbol('key');
const paths = (...choices) => fc.subarray(choices, { maxLength: 2 });
const lowerCase = (value) => (typeof value === 'string' ? value.toLowerCase() : value);
const unboxed = (value) => (value instanceof Box ? value.content : value === 1 ? 0 : value);

const OPTIONS = {
  ignoreKeys: paths('a', 'b', SYMBOL),
  ignorePaths: paths('a', 'a.b', '*.a', 'b[*].b'),
  ignoreUndefined: fc.boolean(),
  ignoreOrder: fc.boolean(),
  ignoreOrderAt: paths([], 'a', '[*]', '*[*]'),
  replace: fc.constantFrom(lowerCase, unboxed),
  strict: fc.boolean(),
};

test('every option is tried', () => {
  expect(() => byValueWith({ unknown: 1 })).toThrow(
    new RegExp(`the options are ${Object.keys(OPTIONS).join(', ')}$`),
  );
});

const LEAVES = [0, 1, NaN, 'a', 'A', undefined, new Colliding(0), new Colliding(1), new Box(0)];
const record = (keys) => (parts) => Object.fromEntries(parts.map((part, i) => [keys[i], part]));
const HOLDERS = [
  record(['a', 'b', 'c']),
  record(['a', 'b', 'c']),
  record(['b', 'a', SYMBOL]),
  (parts) => parts,
  (parts) => new Set(parts),
  (parts) => new Map(parts.entries()),
  (parts) => new Map(parts.map((part) => [part, 0])),
];

/** A value is made from a list of choices, so that changing a few gives a near relative. */
function build(choices, flips) {
  let position = 0;
  const choose = (list) => list[choices[position++ % choices.length] % list.length];
  const make = (depth) => {
    if (depth === 0 || (depth < 3 && choose([true, false]))) return choose(LEAVES);
    const hold = choose(HOLDERS);
    const parts = times(choose([1, 2, 2, 3]), () => make(depth - 1));
    return hold(flips.includes(depth) ? parts.reverse() : parts);
  };
  return make(3);
}

/** Reads views only through their parts, so that no loop of theirs runs. */
function asParts(value) {
  const parts = value instanceof View ? value.kind.partsOf(value) : value;
  if (!(parts instanceof Parts)) return value;
  const items = times(parts.length, (i) => asParts(parts.at(i)));
  const copy = new Parts(parts.form, items, parts.length, parts.labels);
  return Object.assign(copy, { at: (i) => items[i] });
}

test('under any options, values hash and compare as their parts do', () => {
  const verdicts = { true: 0, false: 0 };
  forAll(
    [
      fc.record(OPTIONS, { requiredKeys: [] }),
      fc.array(fc.nat(1000), { minLength: 12, maxLength: 12 }),
      fc.tuple(fc.nat(11), fc.nat(1000)),
      fc.subarray([1, 2, 3], { maxLength: 1 }),
    ],
    (options, choices, [at, choice], flips) => {
      const loose = byValueWith(options);
      const [a, b] = [build(choices, []), build(choices.with(at, choice), flips)];
      const [left, right] = [a, b].map((value) => asParts(projectionOf(loose)(value)));
      const verdict = eql(left, right);
      verdicts[verdict]++;
      // Repeats make a layout hot.
      for (let round = 0; round < 6; round++) {
        expect([loose.hash(a), loose.hash(b), loose.equal(a, b), loose.equal(b, a)]).toEqual([
          hashCode(left),
          hashCode(right),
          verdict,
          verdict,
        ]);
      }
    },
    3000,
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(30);
});

test('short arrays in any order compare as their parts do', () => {
  const loose = byValueWith({ ignoreOrder: true });
  const item = fc.constantFrom(0, -0, NaN, 'a', undefined, [0]);
  forAll(
    [
      fc
        .array(item, { maxLength: 10 })
        .chain((a) =>
          fc.tuple(fc.constant(a), fc.shuffledSubarray([...a, 0], { minLength: a.length })),
        ),
    ],
    (pair) => {
      const [left, right] = pair.map((value) => asParts(projectionOf(loose)(value)));
      expect(loose.equal(...pair)).toBe(eql(left, right));
    },
    1000,
  );
});

test.each(HOLDERS)('under any options, holder %# compares leaves as its parts do', (hold) => {
  forAll(
    [fc.record(OPTIONS, { requiredKeys: [] })],
    (options) => {
      const loose = byValueWith(options);
      const values = LEAVES.map((leaf) => hold([leaf]));
      const parts = values.map((value) => asParts(projectionOf(loose)(value)));
      expect(values.map((a) => values.map((b) => loose.equal(a, b)))).toEqual(
        parts.map((a) => parts.map((b) => eql(a, b))),
      );
    },
    50,
  );
});
