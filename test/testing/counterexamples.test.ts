import Decimal from 'decimal.js';
import { eql, Equalizer, hashCode } from 'eql-collections';
import { checkLaws } from 'eql-collections/testing';
import fc from 'fast-check';
import { broken, recipe, violationOf } from '../support/gallery';

const violation = (name) => violationOf(broken(name), { seed: 1, numRuns: 20 });

test('a fault that shows only in large values is shrunk to where it starts', () => {
  const source = recipe(
    { x: fc.nat() },
    (a, b) => a.x === b.x && a.x < 123_456,
    (a) => a.x,
  );
  expect(violationOf(source, { seed: 1, numRuns: 4 }).counterexample).toEqual([{ x: 123_456 }]);
});

test.each([
  ['a changing hash', 1],
  ['a hash that is a string', 1],
  ['a hash of identity', 2],
  ['duck typing', 2],
])('%s is shown by %i, with no cause', (name, count) => {
  const found = violation(name);
  expect([found.counterexample.length, 'cause' in found]).toEqual([count, false]);
});

test.each([['a forgotten field'], ['an ignored field that counts']])(
  '%s is shown by two values that differ in it alone',
  (name) => {
    const [a, b] = violation(name).counterexample;
    expect([a.x === b.x, a.y === b.y]).toEqual([true, false]);
  },
);

test('a crowded hash is shown by two unequal values that share one', () => {
  const source = broken('a hash of four values');
  const [a, b] = violationOf(source, { seed: 1, numRuns: 40 }).counterexample;
  expect([a.eql(b), a.hashCode()]).toEqual([false, b.hashCode()]);
});

test.each([
  ['\u00e9', 'e\u0301', ['"\\u00e9"', '"e\\u0301"']],
  ['a', 'a\u200b', ['"a"', '"a\\u200b"']],
  ['\u00e9', '\u00c9', ['"\u00e9"', '"\u00c9"']],
  ['м²', 'м³', ['"м²"', '"м³"']],
])('%s and %s are printed so that they can be told apart', (one, other, printed) => {
  const source = recipe(
    { x: fc.constantFrom(one, other) },
    () => true,
    (a) => hashCode(a.x),
  );
  const { message } = violationOf(source, { seed: 1, numRuns: 20 });
  expect(printed.filter((text) => !message.includes(text))).toEqual([]);
});

test.each([
  ['\u00e9', 'e\u0301', 'e\\u0301'],
  ['Ann Lee', 'Ann\u00a0Lee', 'Ann\\u00a0Lee'],
])("so are %s and %s in a class's own toString()", (one, other, printed) => {
  class Name {
    constructor(text) {
      this.text = text;
    }
    toString() {
      return this.text;
    }
  }
  const names = fc.constantFrom(one, other).map((text) => new Name(text));
  const equivalence = { equal: () => true, hash: ({ text }) => hashCode(text) };
  expect(violationOf(names, { seed: 1, equivalence }).message).toContain(printed);
});

test('the replay leaves out the default number of runs', () => {
  const never = recipe({ x: fc.constant(0) }, () => false, Number);
  expect(() => checkLaws(never, { seed: 1 })).toThrow('options { seed: 1 },');
});

test('what create always throws is the cause of the TypeError', () => {
  const cause = new Error('rejected');
  const create = () => {
    throw cause;
  };
  expect(() => checkLaws({ fields: { x: fc.nat() }, create }, { numRuns: 1 })).toThrow(
    expect.objectContaining({ cause }),
  );
});

test('a hash that collapses is shown on values that are large enough', () => {
  const { message } = violationOf(broken('a hash that overflows to Infinity on long text'), {
    seed: 1,
    numRuns: 100,
  });
  expect(message).toMatch(/\d+ of \d+ unequal values had one hash.*both hash to \S*INFINITY/);
});

class Money extends Equalizer('amount') {}
class HandWrittenMoney {
  hashCode() {
    return hashCode(this.amount);
  }
  eql(other) {
    return other instanceof HandWrittenMoney && eql(this.amount, other.amount);
  }
}

test.each([Money, HandWrittenMoney])(
  'a decimal.js amount in %p gets the advice of explain',
  (Class) => {
    const create = ({ n }) => Object.assign(new Class(), { amount: new Decimal(n) });
    const { message } = violationOf({ fields: { n: fc.integer() }, create }, { seed: 1 });
    expect(message).toMatch(/Likely fix: amount: Decimal has equals\(\) but no hashCode\(\)/);
  },
);
