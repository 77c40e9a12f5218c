import { by, byIdentity, byValue, eql, EqMap, EqSet, hashCode } from 'eql-collections';
import { expectEqual, expectError, expectUnequal } from '../support/expectations';
import { Point, times } from '../support/fixtures';

describe('equivalences', () => {
  test('byValue is eql and hashCode', () => {
    expect(byValue).toEqual({ hash: hashCode, equal: eql });
  });

  test('byIdentity is SameValueZero, and asks objects nothing', () => {
    const half = { eql() {} };
    expect([
      byIdentity.equal([], []),
      byIdentity.equal(NaN, NaN),
      byIdentity.equal(half, half),
    ]).toEqual([false, true, true]);
    expect(byIdentity.hash(half)).toBe(byIdentity.hash(half));
    expect(byIdentity.hash(-0)).toBe(byIdentity.hash(0));
  });

  test('by compares results by value, and is one object for one function', () => {
    const ends = (text) => [text[0], text.at(-1)];
    expect(by(ends)).toBe(by(ends));
    expect([by(ends).equal('abc', 'ac'), by(ends).equal('abc', 'ab')]).toEqual([true, false]);
    expect([...new EqSet(['abc', 'ac', 'ab'], by(ends))]).toEqual(['abc', 'ab']);
  });

  test('what is no equivalence is a TypeError', () => {
    expectError(() => by('name'), 'TypeError', /argument of by must be a function, got string/);
    expectError(() => new EqSet([], (x) => x), 'TypeError', /got function.*pass by\(fn\)/);
    for (const wrong of [null, 1, { hash() {} }, { equal() {} }, new Point(1, 2)]) {
      expectError(() => new EqSet([], wrong), 'TypeError', /Expected an Equivalence.*Pass byValue/);
    }
    expectError(
      () => new EqSet([1], { hash: String, equal: eql }),
      'TypeError',
      /hash\(\) must return a number/,
    );
  });
});

describe('the three that are built in', () => {
  test('by and byIdentity give numbers that spread', () => {
    const records = times(50, (id) => ({ id }));
    for (const { hash } of [by(({ id }) => id), byIdentity]) {
      expect(new Set(records.map(hash)).size).toBe(50);
    }
  });

  test("collections under a user's equivalence compare their keys by it", () => {
    const caseless = {
      hash: (text) => text.length,
      equal: (a, b) => a.toLowerCase() === b.toLowerCase(),
    };
    const map = (key) => new EqMap([[key, 1]], caseless);
    expectEqual(map('a'), map('A'));
    expectUnequal(map('a'), map('b'));
  });

  test('a hash that stops being a number is a TypeError that names it', () => {
    const equivalence = { hash: () => 0, equal: eql };
    const set = new EqSet([1], equivalence);
    equivalence.hash = () => 'zero';
    expectError(() => hashCode(set), 'TypeError', /\.hash\(\) must return a number/);
  });
});
