import { checkLaws } from 'eql-collections/testing';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Point } from '../support/fixtures';
import { bare, broken, recipe, violationOf } from '../support/gallery';

const forgetful = broken('a forgotten field');
const points = fc.nat().map((x) => new Point(x, 0));

describe('the message', () => {
  test('has the law, the smallest values, the field, a fix and the replay', () => {
    const violation = violationOf(broken('=== on an array'), { seed: 1, numRuns: 20 });
    expect(violation).toBeInstanceOf(Error);
    expect(violation).toMatchObject({
      name: 'LawViolation',
      law: 'reflexive',
      seed: 1,
      counterexample: [{ x: [] }, { x: [] }],
    });
    expect('cause' in violation).toBe(false);
    expect(violation.message.split('\n')).toEqual([
      'reflexive: b was built separately from equal parts, but comparing a with b gave false.',
      '  a = Thing {"x":[]}',
      '  b = Thing {"x":[]}',
      'Field at fault: x',
      'Likely fix: Compare each part with eql(x, y). === fails on NaN, and on arrays, dates and objects built separately.',
      "Replay with the options { seed: 1, numRuns: 20 }, or leave this law out with { skip: ['reflexive'] }.",
    ]);
  });

  test.each([
    ['=== on a field that may be NaN', /a with itself gave false.*NaN.*Field at fault: x\n/s],
    [
      'a one-way comparison',
      /a with b gave true, but comparing b with a gave false.*"x":-?[01]\}.*"x":[01]\}.*Treat both sides alike/s,
    ],
    [
      'either field matches',
      /a does not equal c.*\n {2}c = .*Fields at fault: x, y\n.*with &&, not \|\|.*round both/s,
    ],
    ['a changing hash', /hash of a was \d+, and then \d+.*Likely fix: Hash only.*no counter/s],
    ['a hash that is a string', /Hashing a gave "0", where a number is needed.*Return hashCode/s],
    [
      'a hash that reads a field eql ignores',
      /hashes are -?\d+ and -?\d+.*Field at fault: y\n.*hash only what is compared.*eql\(this, other\)/s,
    ],
    ['a hash of identity', /the hash depends on identity/],
    ['a throw on null', /threw \(TypeError.*b = null\nLikely fix: Check the class/s],
    ['duck typing', /must be unequal.*gave true.*b = \{"x":0\}/s],
    ['a forgotten field', /No change to that field.*Field at fault: y\n.*list it in ignored/s],
    [
      'an ignored field that counts',
      /listed in ignored, but they are unequal.*Field at fault: y\n.*take it off/s,
    ],
    ['a constant hash', /\d+ unequal values had only 1 hash between them.*both hash to 42.*legal/s],
    ['a hash of four values', /only 4 hashes/],
  ])('explains %s', (name, pattern) => {
    expect(violationOf(broken(name), { seed: 1 }).message).toMatch(pattern);
  });

  test('names no field for a bare arbitrary', () => {
    expect(violationOf(bare(broken('either field matches')), { seed: 1 }).message).not.toMatch(
      /at fault|created from/,
    );
  });

  test('shows the parts of a value that keeps them private', () => {
    class Hidden {
      eql = () => false;
      hashCode = () => 0;
      toString = () => 'hidden'.repeat(200);
    }
    const { message } = violationOf(
      { fields: { x: fc.nat() }, create: () => new Hidden() },
      { seed: 1 },
    );
    expect(message).toMatch(/a = Hidden hidden.{450,500}\.\.\., created from \{"x":0\}/);
  });

  test('survives a value and an error that throw when printed', () => {
    class Unprintable {}
    const unprintable = () =>
      Object.assign(new Unprintable(), { eql: fail, hashCode: fail, toString: fail, toJSON: fail });
    function fail() {
      throw Object.create(null);
    }
    const { law, message } = violationOf(
      { fields: { x: fc.nat() }, create: unprintable },
      { seed: 1 },
    );
    expect([law, message]).toEqual([
      'reflexive',
      expect.stringMatching(/itself threw\..*throws when printed.*Handle every value/s),
    ]);
  });

  test.each([
    ['reflexive', () => true],
    ['symmetric', (a, b) => a.x > b.x],
  ])('carries what eql threw as the cause of %s', (law, throws) => {
    const cause = new Error('boom');
    const equal = (a, b) => {
      if (throws(a, b)) throw cause;
      return a.x === b.x;
    };
    const violation = violationOf(
      recipe({ x: fc.nat() }, equal, (a) => a.x),
      { seed: 1 },
    );
    expect([violation.law, violation.cause]).toEqual([law, cause]);
    expect(violation.message).toMatch(/threw \(Error: boom\).*Handle every value/s);
  });
});

describe('options', () => {
  afterEach(() => fc.resetConfigureGlobal());

  test("a violation's seed replays it", () => {
    const first = violationOf(broken('identity'));
    expect(violationOf(broken('identity'), { seed: first.seed }).message).toBe(first.message);
  });

  test('each seed gives values of its own', () => {
    const valuesUnder = (seed) => {
      const create = jest.fn(forgetful.create);
      checkLaws({ ...forgetful, create, ignored: ['y'] }, { seed, numRuns: 4 });
      return JSON.stringify(create.mock.calls);
    };
    expect(new Set([1, 2, 0.25, 0.5, 1].map(valuesUnder)).size).toBe(4);
  });

  test('skip leaves a law out, and the next one shows', () => {
    expect(violationOf(forgetful, { seed: 1, skip: ['significant'] })).toBeUndefined();
    expect(violationOf(broken('either field matches'), { seed: 1, skip: ['transitive'] }).law).toBe(
      'hash-consistent',
    );
  });

  test('numRuns sets the amount of work, and few runs accuse no field', () => {
    const create = jest.fn(forgetful.create);
    expect(violationOf({ ...forgetful, create }, { seed: 1, numRuns: 1 })).toBeUndefined();
    expect(create.mock.calls.length).toBeLessThan(200);
  });

  test('more runs than the default try more values', () => {
    const [usual, longer] = [100, 300].map((numRuns) => {
      let created = 0;
      const create = ({ x }) => (created++, new Point(x, 0));
      checkLaws({ fields: { x: fc.nat() }, create }, { seed: 1, numRuns });
      return created;
    });
    expect(longer).toBeGreaterThan(2 * usual);
  });

  test('equivalence is checked in place of the methods, and is not asked about foreigners', () => {
    const equal = (a, b) => a.toLowerCase() === b.toLowerCase();
    const hash = (text) => [...text].reduce((sum, char) => sum * 31 + char.charCodeAt(0), 0);
    expect(violationOf(fc.string(), { seed: 1, equivalence: { equal, hash } }).law).toBe(
      'hash-consistent',
    );
    expect(
      violationOf(fc.string(), {
        seed: 1,
        equivalence: { equal, hash: (text) => hash(text.toLowerCase()) },
      }),
    ).toBeUndefined();
  });

  test("fast-check's global settings are the defaults", () => {
    fc.configureGlobal({ seed: 7, numRuns: 50 });
    expect(() => checkLaws(forgetful)).toThrow('{ seed: 7, numRuns: 50 }');
  });
});

test("a custom arbitrary may use all of fast-check's Random", () => {
  class Custom extends fc.Arbitrary {
    generate(random) {
      const parts = [random.next(4), random.nextBoolean(), random.nextDouble(), random.nextInt()];
      expect(parts[0] >= 0 && parts[0] < 16 && parts[2] >= 0 && parts[2] < 1).toBe(true);
      return new fc.Value(new Point(parts, 0), undefined);
    }
    canShrinkWithoutContext = () => false;
    shrink = () => fc.Stream.nil();
  }
  expect(violationOf(new Custom(), { seed: 1, numRuns: 10 })).toBeUndefined();
});

test.each([
  [[], /expected an arbitrary or \{ fields, create \}, got undefined/],
  [[Point], /got function/],
  [[null], /got null/],
  [[{ create() {} }], /fields must be a record of at least one arbitrary/],
  [[{ fields: points, create() {} }], /fields must be a record/],
  [[{ fields: { x: fc.nat }, create() {} }], /field 'x' must be an arbitrary, got function/],
  [[{ fields: forgetful.fields }], /create must be a function, got undefined/],
  [[{ ...forgetful, ignored: ['z'] }], /ignored has 'z', which is no field \(x, y\)/],
  [[{ ...forgetful, ignored: 'y' }], /ignored must be an array, got string/],
  [[{ ...forgetful, ignore: ['y'] }], /first argument has 'ignore'/],
  [
    [{ ...forgetful, create: () => JSON.parse('{') }],
    /create accepted no parts: it threw \(SyntaxError/,
  ],
  [[fc.nat()], /values need eql\(\) and hashCode\(\), and number does not have both/],
  [[fc.constant({ hashCode() {} })], /Object does not have both.*equivalence option/],
  [[points, null], /options must be an object, got null/],
  [[points, { runs: 1 }], /options has 'runs', which is no option/],
  [[points, { seed: 'x' }], /seed must be a finite number/],
  [[points, { numRuns: 0 }], /numRuns must be a positive integer/],
  [[points, { skip: ['spread'] }], /skip has 'spread', which is no law \(reflexive, /],
])('malformed call %# is a TypeError that shows the right form', (args, problem) => {
  expectError(
    () => checkLaws(...args),
    'TypeError',
    new RegExp(
      `${problem.source}.*checkLaws\\(arbitrary, options\\?\\).*checkLaws\\(\\{ fields`,
      's',
    ),
  );
});

test('what is no equivalence is a TypeError', () => {
  expectError(() => checkLaws(points, { equivalence: String }), 'TypeError', /by\(fn\)/);
});

test('an interrupt is a failure where fast-check takes it for one', () => {
  const outcomes = (settings) => {
    fc.configureGlobal(settings);
    try {
      return [() => checkLaws(points), () => fc.assert(fc.property(fc.nat(), () => true))].map(
        (check) => {
          try {
            return (check(), 'passed');
          } catch ({ message }) {
            return message.match(/interrupted/)?.[0];
          }
        },
      );
    } finally {
      fc.resetConfigureGlobal();
    }
  };
  const strict = { seed: 1, markInterruptAsFailure: true };
  expect(outcomes({ ...strict, interruptAfterTimeLimit: 0 })).toEqual(Array(2).fill('interrupted'));
  expect(outcomes({ ...strict, interruptAfterTimeLimit: 1e6 })).toEqual(['passed', 'passed']);
  expect(outcomes(strict)).toEqual(['passed', 'passed']);
});

test('a run that has finished is not interrupted, however late', () => {
  fc.configureGlobal({ markInterruptAsFailure: true, interruptAfterTimeLimit: 0 });
  try {
    expect(checkLaws(points, { numRuns: 1, seed: 1 })).toBeUndefined();
  } finally {
    fc.resetConfigureGlobal();
  }
});

describe('a class that calls everything equal', () => {
  const accept = ({ text }) => text === '' || /^\w+@\w+\.com$/.test(text);
  const allEqual = (fields, ignored) =>
    recipe(
      fields,
      () => true,
      () => 0,
      { accept, ignored },
    );

  test.each([
    ['alone', { text: fc.string() }, []],
    ['beside an ignored field', { text: fc.string(), note: fc.nat() }, ['note']],
  ])('does not pass when create accepts one text, %s', (_, fields, ignored) => {
    const check = () => checkLaws(allEqual(fields, ignored), { seed: 1 });
    expectError(check, 'TypeError', /only one input.*invalid parts.*narrower arbitrary/);
  });

  test('passes where there is one input by design', () => {
    expect(checkLaws(allEqual({ text: fc.constant('') }), { seed: 1 })).toBeUndefined();
  });
});

test('=== on a constant date shows only if the arbitrary copies it', () => {
  const constants = fc.constantFrom(new Date(0), new Date(1));
  const lawOf = (at) =>
    violationOf(
      recipe(
        { at },
        (a, b) => a.at === b.at,
        ({ at }) => +at,
      ),
      { seed: 1 },
    )?.law;
  expect(lawOf(constants)).toBeUndefined();
  expect(lawOf(constants.map((x) => structuredClone(x)))).toBe('reflexive');
});
