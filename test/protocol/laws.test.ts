import { eql, EqSet, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { expectEqual } from '../support/expectations';
import { Box, Colliding, forAll, Point, times, Wrapper } from '../support/fixtures';

const LEAVES = [0, -0, 1, 0.5, NaN, '', 'a', null, undefined, true, 1n];

/** A recipe for a value: `make()` builds it afresh, and `text` is the same just for equal values. */
const { recipe } = fc.letrec((tie) => {
  const parts = fc.array(tie('recipe'), { maxLength: 3 });
  const of = (name, wrap, normalise = (texts) => texts) =>
    parts.map((list) => ({
      make: () => wrap(list.map(({ make }) => make())),
      text: `${name}(${normalise(list.map(({ text }) => text))})`,
    }));
  return {
    recipe: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc
        .constantFrom(...LEAVES)
        .map((leaf) => ({ make: () => leaf, text: `${typeof leaf} ${leaf}` })),
      fc.nat(2).map((id) => ({ make: () => new Colliding(id), text: `colliding ${id}` })),
      of('array', (list) => list),
      of('record', (list) => Object.fromEntries(list.map((part, i) => [`k${i}`, part]))),
      of('record', (list) => Object.fromEntries(list.map((part, i) => [`k${i}`, part]).reverse())),
      of(
        'set',
        (list) => new Set(list.map((part) => [part])),
        (texts) => texts.sort(),
      ),
      of('box', (list) => new Box(list)),
      of('wrapper', (list) => new Wrapper(list)),
    ),
  };
});

test('a value equals a copy, and hashes like it', () => {
  forAll([recipe], ({ make }) => expectEqual(make(), make()), 500);
});

test('values are equal exactly when their normal forms are', () => {
  forAll([fc.array(recipe, { minLength: 10, maxLength: 20 })], (recipes) => {
    for (const a of recipes) {
      expect(recipes.map((b) => eql(a.make(), b.make()))).toEqual(
        recipes.map((b) => a.text === b.text),
      );
    }
    expect(new EqSet(recipes.map(({ make }) => make())).size).toBe(
      new Set(recipes.map(({ text }) => text)).size,
    );
  });
});

test('a value hashes the same inside a walk as outside one', () => {
  forAll(
    [recipe],
    ({ make }) => {
      let inside;
      hashCode({ eql() {}, hashCode: () => (inside = hashCode(make())) });
      expect(inside).toBe(hashCode(make()));
    },
    1000,
  );
});

test('anything that fast-check can make equals its clone', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withSparseArray: true,
  });
  forAll([fc.clone(anything, 2)], ([a, b]) => expectEqual(a, b));
});

test('a hash does not change as a shape becomes familiar', () => {
  const make = () => ({ fresh: 1.5, keys: ['a', new Point(1n, null)], here: { deep: true } });
  expect(new Set(times(200, () => hashCode(make()))).size).toBe(1);
});
