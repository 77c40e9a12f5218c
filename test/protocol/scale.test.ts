import { byValue, byValueWith, compare, EqSet, eql, hashCode } from 'eql-collections';
import { Box, BRIEF, Point, times } from '../support/fixtures';
import { ABOUT_LINEAR, GRAPHS, growth, readCounter } from '../support/graphs';

const SIZE = BRIEF ? 60 : 300;

describe.each(Object.entries(GRAPHS))('%s', (_, build) => {
  test('compares, however large', () => {
    const [a, b] = times(2, () => build(BRIEF ? 1500 : 10_000));
    expect([eql(a[0], b[0]), hashCode(a[0]), hashCode(a)]).toEqual([
      true,
      hashCode(b[0]),
      hashCode(b),
    ]);
    b.at(-1).extra = 1;
    expect(eql(a[0], b[0])).toBe(false);
  });

  test('has its members added one by one in about linear time', () => {
    const run = (size, touch) => {
      const members = build(size, touch);
      const set = new EqSet();
      for (const member of [...members, ...members]) set.add(member);
      expect(set.size).toBe(members.length);
    };
    expect(growth(run, SIZE)).toBeLessThan(ABOUT_LINEAR);
  });

  test('spreads its members', () => {
    const members = build(500);
    expect(new Set(members.map(hashCode)).size).toBeGreaterThan(members.length - 3);
  });

  test('is subsumed in about linear time', () => {
    const run = (size, touch) => {
      const [a, b] = times(2, () => build(size, touch));
      class Larger extends Box {}
      expect(new Box([...a, new Box(1)]).subsumes(new Box([...b, new Larger(1)]))).toBe(true);
    };
    expect(growth(run, SIZE)).toBeLessThan(ABOUT_LINEAR);
  });
});

describe('trees whose rows differ only far below, filled in another order', () => {
  const unordered = byValueWith({ ignoreOrder: true });
  const ABOUT_QUADRATIC = 25; // For four times the rows. Cubic work grows 64 times.

  test.each([
    ['in Sets', Set, byValue, 0],
    ['in Sets, far from the root', Set, byValue, 20],
    ['in arrays under ignoreOrder', Array, unordered, 0],
  ])('%s, compare in quadratic time at worst', (_, Children, { equal }, depth) => {
    const reads = (size) => {
      const counter = readCounter();
      const node = (parent, text) => {
        const child = counter.touch({ text, parent, kids: new Children() });
        (parent?.kids.add ?? parent?.kids.push)?.call(parent.kids, child);
        return child;
      };
      const table = (ids) => {
        const root = Object.assign(node(), { byId: new Map() });
        const owner = times(depth).reduce((parent) => node(parent), root);
        for (const id of ids) {
          const row = Object.assign(node(owner), { root });
          root.byId.set(id, row);
          for (const column of 'abcd') node(node(row), column + id);
        }
        return root;
      };
      expect(equal(table(times(size)), table(times(size).reverse()))).toBe(true);
      return counter.reads;
    };
    expect(reads(100) / reads(25)).toBeLessThan(ABOUT_QUADRATIC);
  });
});

test('compare reads a shared array once', () => {
  const run = (size, touch) => {
    const side = (last) => [...Array(size).fill(times(size, () => touch({}))), last];
    expect(compare(side(1), side(2))).toBe(-1);
  };
  expect(growth(run, SIZE)).toBeLessThan(ABOUT_LINEAR);
});

test('compare and subsumes descend a long list in about linear time', () => {
  const run = (size, touch) => {
    const list = (last) => times(size).reduce((rest) => new Point(touch({}), [rest]), last);
    expect([compare(list(2), list(1)), list(1).subsumes(list(2))]).toEqual([1, false]);
  };
  expect(growth(run, SIZE)).toBeLessThan(ABOUT_LINEAR);
});

test('the whole of an acyclic value goes into its hash, even beside a cycle', () => {
  const deep = (leaf) => times(3000).reduce((inner) => [0, inner, 0], leaf);
  const looped = (leaf) => {
    const record = { data: deep(leaf) };
    return Object.assign(record, { self: record });
  };
  expect(new Set([deep(1), deep(2), looped(1), looped(2)].map(hashCode)).size).toBe(4);
});

test('large sets pair off in any order', () => {
  const members = times(5000, (i) => (i % 2 ? i : [i]));
  const reversed = structuredClone(members).reverse();
  expect(eql(new EqSet(members), new EqSet(reversed))).toBe(true);
  expect(eql(new EqSet(members), new EqSet(reversed.with(2500, -1)))).toBe(false);
});
