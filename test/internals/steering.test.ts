import fc from 'fast-check';
import { coincidencesOf } from '../../src/testing/generation/coincidences';
import {
  byChance,
  MAX_STEERED,
  originOf,
  replay,
  ScriptedRandom,
  small,
} from '../../src/testing/generation/draws';
import {
  edgeOf,
  lookAlikesOf,
  neighboursOf,
  relativeOf,
  reorderingsOf,
} from '../../src/testing/generation/neighbours';
import { Part } from '../../src/testing/generation/part';
import { shrinkTrial } from '../../src/testing/generation/shrink';
import { spell } from '../../src/testing/generation/spelling';
import { Tape } from '../../src/testing/generation/tape';
import { rowForRun, trialsOf } from '../../src/testing/generation/trials';
import { randomFrom, runOf } from '../../src/testing/run';
import { subjectOf } from '../../src/testing/subject';
import { times } from '../support/fixtures';
import { drawing, partOf } from '../support/parts';

const range = (min, max) => ({ min: BigInt(min), max: BigInt(max) });

const valuesOf = (parts) => parts.map(({ value }) => value);

const distinct = (items) => [...new Set(items.map(String))].sort();

const recipeOf = (fields, equal = Object.is) =>
  subjectOf({ fields, create: Object.values }, { hash: () => 0, equal });

describe('draws', () => {
  const randomOn = (tape) => new ScriptedRandom((range, index) => tape.draw(range, index));
  test('the origin is zero, or the bound nearest to it', () => {
    expect([range(-5, 5), range(2, 5), range(-5, -2)].map(originOf)).toEqual([0n, 2n, -2n]);
  });

  test('small draws stay near the origin, and leave choices and long series to chance', () => {
    const script = small(randomFrom(1), 1);
    const drawn = (min, max, index = 0) =>
      distinct(times(40, () => script(range(min, max), index)));
    for (const [min, max, origin] of [
      [-999, 999, 0],
      [5, 999, 5],
      [-999, -5, -5],
    ]) {
      const values = drawn(min, max).map(Number);
      const isNear = (value) => value >= min && value <= max && Math.abs(value - origin) < 10;
      expect([values.length > 1, values.every(isNear)]).toEqual([true, true]);
    }
    expect([drawn(0, 2), drawn(0, 999, 100 * MAX_STEERED)]).toEqual([['undefined'], ['undefined']]);
  });

  test('a replay matches by width and offset, then gives origins, then gives up', () => {
    const script = replay([
      { ...range(0, 9), value: 3n },
      { ...range(0, 99), value: 50n },
      { ...range(1, 10), value: 8n },
    ]);
    const asked = [range(10, 19), range(0, 9), range(0, 9), range(0, 99)];
    expect(asked.map(script)).toEqual([13n, 7n, 0n, 50n]);
    expect(script(range(0, 9), 100 * MAX_STEERED)).toBeUndefined();
  });

  test('a proposal is taken only when it is in range', () => {
    const draw = (value) => randomOn(new Tape(randomFrom(1), () => value)).nextInt(1, 3);
    expect([1n, 3n].map(draw)).toEqual([1, 3]);
    for (const value of [0n, 4n]) expect([1, 2, 3]).toContain(draw(value));
  });

  test('a clone repeats the draws, and records nothing over them', () => {
    const tape = new Tape(randomFrom(1), byChance);
    const { draws } = tape;
    const random = randomOn(tape);
    const clones = times(3, () => random.clone());
    const value = random.nextInt(10, 1e6);
    expect(clones[0].nextInt(10, 1e6)).toBe(value);
    expect([clones[1].nextInt(10, 10), clones[2].nextInt(1e6, 1e6)]).toEqual([10, 1e6]);
    expect(draws).toEqual([{ ...range(10, 1e6), value: BigInt(value) }]);
  });

  test("each of fast-check's methods spans its whole range", () => {
    const at = (end) => {
      const random = randomOn(new Tape(randomFrom(1), (asked) => asked[end]));
      return [random.nextInt(), random.next(4), random.nextBoolean(), random.nextDouble()];
    };
    expect(at('min')).toEqual([-(2 ** 31), 0, false, 0]);
    expect(at('max')).toEqual([2 ** 31 - 1, 15, true, 1 - 2 ** -53]);
  });

  test('seeds differ by their fractions too, and a missing one is random', () => {
    const first = (random) => random.nextInt(0, 2 ** 30);
    expect(distinct([0, 0.25, 0.5, 1].map(randomFrom).map(first))).toHaveLength(4);
    expect(distinct(times(5, () => runOf({}).seed))).toHaveLength(5);
    const random = randomFrom(1);
    expect(first(random.clone())).toBe(first(random));
  });
});

describe('relatives', () => {
  const wide = drawing([-100, 100]);

  test('a part changes only to another value in range', () => {
    const part = partOf(drawing([1, 3]), 2);
    expect(times(5, (value) => part.with(0, BigInt(value))?.value[0])).toEqual([
      undefined,
      1,
      undefined,
      3,
      undefined,
    ]);
  });

  test('neighbours are the next numbers, the other case, the zeros and the ends', () => {
    const [part, random] = [partOf(wide, 50), randomFrom(1)];
    const needed = expect.arrayContaining([49, 51, 50 + 32, 0, -100, 100]);
    expect(valuesOf(neighboursOf(part, random)).flat()).toEqual(needed);
    expect(valuesOf(times(200, () => relativeOf(part, random))).flat()).toEqual(needed);
  });

  test('a constant has no relatives', () => {
    const [part, random] = [partOf(drawing()), randomFrom(1)];
    expect(relativeOf(part, random)).toBe(part);
    const found = [neighboursOf(part, random), reorderingsOf(part, random), edgeOf(part, random)];
    expect(found).toEqual([[], [], []]);
  });

  test('look-alikes differ in case, padding or composition', () => {
    const lookAlikes = (arbitrary, text) =>
      valuesOf(lookAlikesOf(spell({ arbitrary, random: randomFrom(1) }, text)));
    expect(lookAlikes(fc.string(), 'aB')).toEqual(expect.arrayContaining(['AB', 'ab', ' aB']));
    expect(lookAlikes(fc.string({ unit: 'binary' }), '')).toEqual(
      expect.arrayContaining(['\u00e9', 'e\u0301']),
    );
    expect([lookAlikes(fc.string(), ''), lookAlikesOf(partOf(wide, 1))]).toEqual([[], []]);
  });

  test('a string is spelt only where the arbitrary can make it', () => {
    const spelt = (arbitrary, text) => spell({ arbitrary, random: randomFrom(1) }, text)?.value;
    expect(spelt(fc.string({ minLength: 2 }), ' ~')).toBe(' ~');
    const others = [fc.string({ maxLength: 1 }), fc.constant('x'), fc.nat(), fc.uuid()];
    expect(others.map((arbitrary) => spelt(arbitrary, 'ab'))).toEqual(Array(4).fill(undefined));
  });

  test('reorderings exchange runs that start with draws of one width', () => {
    const random = randomFrom(1);
    const all = (part) => distinct(times(30, () => valuesOf(reorderingsOf(part, random))).flat());
    expect(all(partOf(drawing([0, 9], [0, 9]), 1, 2))).toEqual(['2,1']);
    expect(all(partOf(drawing([0, 9], [0, 99]), 1, 2))).toEqual([]);
    const orders = all(partOf(drawing([0, 9], [0, 9], [0, 9]), 1, 2, 3));
    expect(distinct(orders.map((order) => order.split(',').sort()))).toEqual(['1,2,3']);
    expect([orders.length > 1, orders.includes('1,2,3')]).toEqual([true, false]);
  });

  test('an edge is the last near value, and the one after it', () => {
    const edge = (part, last) =>
      valuesOf(edgeOf(part, randomFrom(1), ({ value }) => value.at(-1) <= last));
    const part = partOf(drawing([0, 2], [0, 1], [0, 100]), 0, 0, 10);
    const ends = (last) => edge(part, last).map((value) => value[2]);
    for (const last of [11, 37, 99]) expect(ends(last)).toEqual([last, last + 1]);
    expect(ends(100)).toEqual([100]);
  });
});

describe('shrinking', () => {
  const wide = drawing([-1e9, 1e9], [5, 1e9]);

  function shrunk(rows, fails) {
    let [smallest, attempts] = [rows, 0];
    shrinkTrial({ rows }, (trial) => {
      attempts++;
      const failed = fails(trial.rows.map((row) => valuesOf(row).flat()));
      if (failed) smallest = trial.rows;
      return failed;
    });
    return { values: smallest.map((row) => valuesOf(row).flat()), attempts };
  }

  test.each([1, -1])('a draw of sign %i goes to the bound of the fault, in few steps', (sign) => {
    const rows = [[partOf(wide, sign * 987_654_321, 999)]];
    const { values, attempts } = shrunk(rows, ([[x]]) => x * sign >= 37);
    expect(values).toEqual([[sign * 37, 5]]);
    // Bisection takes a few steps for each bit, and counting down a billion.
    expect(attempts).toBeLessThan(1000);
  });

  test('rows go first, down to the last one', () => {
    const rows = times(4, (i) => [partOf(wide, i, 5)]);
    const holds = (x) => (values) => values.some((row) => row[0] === x);
    for (const x of [0, 3]) expect(shrunk(rows, holds(x)).values).toEqual([[x, 5]]);
    expect(shrunk(rows, () => true).values).toEqual([[0, 5]]);
  });

  test('a shared part shrinks in every row, and others stay', () => {
    const shared = partOf(wide, 100, 100);
    const rows = [7, 8].map((x) => [shared, partOf(drawing([0, 9]), x)]);
    const fails = ([a, b]) => b !== undefined && a[0] === b[0] && a[2] === 7 && b[2] === 8;
    expect(shrunk(rows, fails).values).toEqual([
      [0, 5, 7],
      [0, 5, 8],
    ]);
  });

  test('it goes round again while that helps, and gives up where each step gains little', () => {
    const pair = (x, y) => [[partOf(wide, x, y)]];
    expect(shrunk(pair(50, 40), ([[x, y]]) => x > y).values).toEqual([[6, 5]]);
    const { values } = shrunk(pair(1e9, 1e9), ([[x, y]]) => Math.abs(x - y) <= 1);
    expect(values[0][0]).toBeGreaterThan(0.999e9);
  });

  test('a list loses items', () => {
    const list = partOf(fc.array(fc.nat()), 5, 9, 9, 9, 9, 9);
    expect(shrunk([[list]], ([items]) => items.length >= 2).values).toEqual([[0, 0]]);
  });
});

describe('trials', () => {
  const subject = recipeOf({ x: drawing([-1e9, 1e9]), y: drawing([-1e9, 1e9]) });
  const trials = (numRuns) => [...trialsOf(subject, { seed: 1, numRuns })];

  test('focus on every field, with both small and typical values', () => {
    expect(distinct(trials(20).map(({ typical, focus }) => [typical, focus.field]))).toHaveLength(
      4,
    );
    const random = randomFrom(1);
    const reaches = times(8, (run) =>
      Math.max(...times(40, () => rowForRun(subject, random, run)[0].value[0])),
    );
    expect(Math.min(...reaches)).toBeLessThan(5);
    expect(Math.max(...reaches)).toBeGreaterThan(1e6);
  });

  test('have a pair to compare, and in a typical one each further row is a relative', () => {
    for (const { rows, typical } of trials(100)) {
      const isRelative = (row, i) =>
        rows.slice(0, i).some((other) => other.some((part) => row.includes(part)));
      expect(rows.length).toBeGreaterThan(1);
      expect(rows.map(isRelative)).toEqual(rows.map((_, i) => typical && i >= 2));
    }
  });

  test('an arbitrary that rejects values is tried again, and one that always does is heard', () => {
    const fussy = (accepts) => {
      const check = (n) => (accepts(n) ? n : JSON.parse('{'));
      return recipeOf({ x: fc.nat(999).map(check) });
    };
    const random = randomFrom(1);
    const rare = fussy((n) => n > 700);
    expect(times(20, () => rowForRun(rare, random, 0)[0].value > 700)).not.toContain(false);
    const never = fussy(() => false);
    expect(() => rowForRun(never, random, 0)).toThrow(/JSON/);
  });
});

describe('coincidences', () => {
  function found(fields, pack) {
    const subject = recipeOf(fields, (a, b) => pack(...a) === pack(...b));
    return [...coincidencesOf(subject)].map(({ rows }) => rows.map(valuesOf));
  }

  test.each([2, 128, 365, 1000, 1e12, 256, 2 ** 32])('a unit worth %i of the next', (ratio) => {
    const fields = { x: fc.maxSafeNat(), y: fc.maxSafeNat() };
    expect(found(fields, (x, y) => x * ratio + y)).toContainEqual([
      [1, 0],
      [0, ratio],
    ]);
  });

  test('a ratio counts up to the very end of a range, and no further', () => {
    const minutes = (max) => found({ x: fc.nat(23), y: fc.nat(max) }, (x, y) => x * 60 + y);
    expect([minutes(59).length, minutes(60).length]).toEqual([0, 1]);
  });

  test.each([...' ,~', ', ', ': ', '; ', ' - ', ' | ', ' / ', '->', '=>'])(
    'strings joined by %p',
    (separator) => {
      expect(found({ a: fc.string(), b: fc.string() }, (a, b) => a + separator + b)).toContainEqual(
        [
          [separator, ''],
          ['', separator],
        ],
      );
    },
  );

  test('numbers joined by nothing', () => {
    expect(found({ a: fc.nat(), b: fc.nat() }, (a, b) => `${a}${b}`)).toContainEqual([
      [11, 1],
      [1, 11],
    ]);
  });

  test('there are none in one number, or where the least parts cannot be made', () => {
    const unmakeable = fc.nat().map((n) => n || JSON.parse('{'));
    expect(found({ x: fc.nat() }, () => 0)).toEqual([]);
    expect(found({ x: unmakeable, y: fc.nat() }, () => 0)).toEqual([]);
  });
});

test('only an object is generated again for a copy', () => {
  const source = (arbitrary) => ({ arbitrary, random: randomFrom(1) });
  const [number, list] = [fc.nat(), fc.array(fc.nat())].map((a) =>
    Part.attempt(source(a), byChance),
  );
  expect(number.again()).toBe(number);
  expect(list.again().value).toEqual(list.value);
  expect(list.again().value).not.toBe(list.value);
});
