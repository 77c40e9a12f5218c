import { EqSet } from 'eql-collections';
import fc from 'fast-check';
import { differInIdentityParts } from '../../src/testing/identity-parts';
import { reflexive, symmetric, transitive } from '../../src/testing/laws/equality';
import { foreign } from '../../src/testing/laws/foreign';
import { hashConsistent, hashStable } from '../../src/testing/laws/hashing';
import { significant } from '../../src/testing/laws/significant';
import { hashSpread } from '../../src/testing/laws/spread';
import { Pool } from '../../src/testing/pool';
import { show } from '../../src/testing/show';
import { subjectOf } from '../../src/testing/subject';
import { Colliding, times } from '../support/fixtures';
import { recipe, sameX, sameXY } from '../support/gallery';
import { partOf } from '../support/parts';

const number = fc.nat(9999);

const hashX = (a) => a.x;

const subjectWith = (equal, hash = hashX, more = {}) =>
  subjectOf(recipe({ x: number, y: number }, equal, hash, more));

const poolOf = (subject, rows, more) =>
  new Pool(subject, { rows: rows.map((row) => row.map((n) => partOf(number, n))), ...more });

const xs = (...values) => values.map((x) => [x, 0]);

const partsOf = (finding) => finding?.values.map(({ parts }) => parts);

describe('a pool', () => {
  const focus = { field: 0, seed: 1 };
  const rows = [
    [10, 20],
    [10, 21],
    [30, 40],
  ];
  const variantsOf = ({ variants, samples }, field) =>
    variants.filter((v) => v.field === field).map(({ index }) => samples[index].parts[field]);

  test('adds fields from other rows, swapped fields, and neighbours of the field in focus', () => {
    const pool = poolOf(subjectWith(sameXY), rows, { focus });
    const samples = pool.samples.map(({ parts }) => `${parts}`);
    expect(samples).toEqual(expect.arrayContaining(['30,20', '20,10']));
    expect(variantsOf(pool, 0)).toEqual(expect.arrayContaining([9, 11, 0, 9999]));
  });

  test('looks for the edge of a tolerance, but not in an ignored field', () => {
    const near = (a, b) => Math.abs(a.x - b.x) < 100;
    const tries = (ignored) =>
      variantsOf(poolOf(subjectWith(near, hashX, { ignored }), rows, { focus }), 0);
    expect(tries([])).toEqual(expect.arrayContaining([109, 110]));
    expect(tries(['x'])).not.toContain(110);
  });

  test('counts as typical only the first two rows, where they were accepted', () => {
    const typical = (accept, typical) =>
      poolOf(subjectWith(sameXY, hashX, { accept }), rows, { typical }).typical;
    const all = () => true;
    expect([typical(all, true), typical(all, false), typical((p) => p.y > 20, true)]).toEqual([
      2, 0, 1,
    ]);
  });

  test('has no variant that create rejects', () => {
    const subject = subjectWith(sameXY, hashX, { accept: ({ x }) => x === 10 });
    expect(variantsOf(poolOf(subject, rows, { focus }), 0)).toEqual([]);
  });
});

describe('reflexive', () => {
  function fieldsAtFault(x) {
    const fields = { y: fc.constant(1), x: fc.constant(0).map(x) };
    const subject = subjectOf(recipe(fields, sameXY, () => 0));
    const row = Object.values(fields).map((arbitrary) => partOf(arbitrary));
    const finding = reflexive(new Pool(subject, { rows: [row] }));
    return [finding.fields, finding.values.length];
  }

  test('blames the field that has no equal copy, or that holds NaN', () => {
    expect(fieldsAtFault(() => [])).toEqual([[1], 2]);
    expect(fieldsAtFault(() => NaN)).toEqual([[1], 1]);
  });

  test.each([[[1, NaN]], [new Date(NaN)]])('finds the NaN in %p', (x) => {
    const fields = { y: fc.constant(new Date(0)), x: fc.constant(x) };
    const subject = subjectOf(recipe(fields, () => false, hashX));
    const row = Object.values(fields).map((arbitrary) => partOf(arbitrary));
    expect(reflexive(new Pool(subject, { rows: [row] })).fields).toEqual([1]);
  });
});

test('symmetric shows the pair that differs in the fewest fields', () => {
  const subject = subjectWith((a, b) => a.x <= b.x);
  const rows = [
    [1, 1],
    [2, 2],
    [3, 2],
    [4, 2],
  ];
  const finding = symmetric(poolOf(subject, rows));
  expect([partsOf(finding), finding.fields]).toEqual([rows.slice(1, 3), [0]]);
});

test('transitive finds a chain wherever its links stand', () => {
  const subject = subjectWith((a, b) => b.x - a.x === 1 || a.x === b.x);
  for (const order of [xs(1, 2, 3), xs(3, 2, 1), xs(2, 3, 1)]) {
    expect(partsOf(transitive(poolOf(subject, order)))).toEqual(xs(1, 2, 3));
  }
  expect(transitive(poolOf(subject, xs(1, 2, 4)))).toBeUndefined();
});

test('hash-stable asks again about the first value that it saw', () => {
  let clock = 0;
  const subject = subjectWith(sameX, ({ x }) => x + clock);
  const inspector = hashStable();
  inspector.observe(poolOf(subject, xs(1, 2)));
  expect(inspector.verdict()).toBeUndefined();
  clock = 10;
  inspector.observe(poolOf(subject, xs(5)));
  expect(inspector.verdict().finding.problem).toBe('The hash of a was 1, and then 11.');
});

test('hash-stable carries what the hash threw', () => {
  const inspector = hashStable();
  inspector.observe(poolOf(subjectWith(sameX, JSON.parse), xs(1)));
  expect(inspector.verdict().finding.cause.name).toBe('SyntaxError');
});

test('hash-consistent leaves hashes that are no numbers, and unequal copies, to other laws', () => {
  const always = () => true;
  const mixed = subjectWith(always, ({ x }) => (x === 1 ? 'one' : 0));
  expect(hashConsistent(poolOf(mixed, xs(0, 1)))).toBeUndefined();
  let count = 0;
  const byIdentity = subjectWith(Object.is, () => count++);
  expect(hashConsistent(poolOf(byIdentity, xs(0)))).toBeUndefined();
});

describe('foreign', () => {
  function offered(source) {
    const others = [];
    class Thing {
      #x;
      shown = 1;
      method = () => {};
      constructor(x) {
        this.#x = x;
        Object.defineProperty(this, 'hidden', { value: 1 });
        Object.defineProperty(this, 'derived', { get: () => 1, enumerable: true });
      }
      hashCode() {
        return this.#x;
      }
      eql(other) {
        return other instanceof Thing || !others.push(other);
      }
    }
    const subject = subjectOf(source(Thing));
    foreign(new Pool(subject, { rows: [subject.fields.map((f) => partOf(f.arbitrary, 7))] }));
    return others;
  }

  test("offers primitives, and a plain copy of the value's data", () => {
    const others = offered((Thing) => number.map((x) => new Thing(x)));
    expect(others).toEqual(
      expect.arrayContaining([null, undefined, 0, '', false, 0n, { shown: 1 }]),
    );
  });

  test("offers a recipe's parts too", () => {
    const fields = { x: number, list: fc.constant([]) };
    const others = offered((Thing) => ({ fields, create: ({ x }) => new Thing(x) }));
    expect(others).toEqual(expect.arrayContaining([{ x: 7, list: [] }, 7]));
  });

  test('carries what eql threw', () => {
    const finding = foreign(poolOf(subjectWith(sameX, hashX, { guard: false }), xs(1)));
    expect(finding.cause.name).toBe('TypeError');
  });
});

describe('significant', () => {
  function verdictAfter(changes, subject) {
    const inspector = significant(subject, { seed: 1 });
    const pool = poolOf(subject, [
      [0, 0],
      [0, 1],
    ]);
    pool.variants.push({ field: 1, index: 1 });
    times(changes, () => inspector.observe(pool));
    return inspector.verdict()?.finding.fields;
  }

  test('accuses a field after many changes that made no difference, and not after a few', () => {
    expect([3, 100].map((changes) => verdictAfter(changes, subjectWith(sameX)))).toEqual([
      undefined,
      [1],
    ]);
  });

  test('excuses one that matters somewhere else, or is ignored', () => {
    const rarely = subjectWith((a, b) => sameX(a, b) && (a.x !== 3 || a.y === b.y));
    const ignored = subjectWith(sameX, hashX, { ignored: ['y'] });
    expect([verdictAfter(100, rarely), verdictAfter(100, ignored)]).toEqual([undefined, undefined]);
  });

  test('takes no rejected value for a difference', () => {
    const fussy = subjectWith(sameX, hashX, { accept: ({ y }) => y < 2 });
    expect(verdictAfter(100, fussy)).toEqual([1]);
  });
});

test.each([
  [1, 5, undefined],
  [50, 200, undefined],
  [1, 200, expect.stringMatching(/^\d+ unequal values had only 1 hash between them/)],
  [4, 200, expect.stringMatching(/had only 4 hashes/)],
])('hash-spread, given %i hashes for %i values', (hashes, count, summary) => {
  const subject = subjectWith(sameX, ({ x }) => x % hashes);
  const inspector = hashSpread(subject);
  for (const x of times(count)) {
    inspector.observe(poolOf(subject, xs(x, x, x + hashes), { typical: true }));
  }
  expect(inspector.verdict()?.summary).toEqual(summary);
});

describe('values from a bare arbitrary', () => {
  class Holder {
    constructor(part) {
      this.part = part;
    }
  }
  const sample = (part, mappedFrom) => ({ value: new Holder(part), row: [{ mappedFrom }] });
  const differ = (make) => differInIdentityParts(sample(make(1)), sample(make(2)));

  test.each([
    ['a function', () => () => {}],
    ['a symbol', () => Symbol()],
    ['an object with no equality', () => [new WeakMap()]],
    ['a function in a collection', () => new EqSet([() => {}])],
    ['a function in a hand-written value', () => new Colliding(() => {})],
    ['a function behind equals()', () => ({ equals() {}, hashCode() {}, run() {} })],
  ])('differ in identity where they hold %s', (_, make) => {
    expect(differ(make)).toBe(true);
  });

  test.each([
    ['numbers', (n) => n],
    ['methods of their own', () => ({ eql() {}, hashCode() {}, equals() {}, toString() {} })],
    ['half a protocol', () => ({ hashCode() {} })],
  ])('do not where they hold only %s', (_, make) => {
    expect(differ(make)).toBe(false);
  });

  test('differ where they were mapped from functions', () => {
    expect(differInIdentityParts(...times(2, () => sample(0, [() => {}])))).toBe(true);
  });
});

test('a value is shown with its class once, and a long one is cut', () => {
  class Quiet {
    toString() {
      return '[object Quiet]';
    }
  }
  class Money extends Quiet {
    toJSON() {
      return { cents: 1 };
    }
  }
  class Named {
    toString() {
      return 'Named(1)';
    }
    toJSON() {}
  }
  expect([[1], { a: 1 }, 1, new Quiet(), new Money(), new Named()].map(show)).toEqual([
    '[1]',
    '{"a":1}',
    '1',
    '[object Quiet]',
    'Money {"cents":1}',
    'Named(1)',
  ]);
  expect(show('a'.repeat(10_000))).toMatch(/^"a{100,1000}\.\.\.$/);
});
