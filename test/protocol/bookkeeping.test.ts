// What the walks and caches count and remember: it must be enough, bounded, and undone on failure.
import { EqSet, eql, hashCode } from 'eql-collections';
import { keyAfter, keySalt, START } from '../../src/protocol/base/salts';
import { checkDepth, HEAVY, MAX_DEPTH, WEIGHING_DEPTH } from '../../src/protocol/graph/limits';
import { PairSet } from '../../src/protocol/graph/pair-set';
import { Walk } from '../../src/protocol/graph/walk';
import { kindOf } from '../../src/protocol/kinds/classify';
import { entryOf } from '../../src/protocol/kinds/parts';
import { expectEqual, expectUnequal } from '../support/expectations';
import { bury, times, Wrapper } from '../support/fixtures';
import { readCounter } from '../support/graphs';

/** A hand-written value that makes one call for each of its parts. */
class Fields {
  constructor(...parts) {
    this.parts = parts;
  }
  hashCode() {
    return this.parts.reduce((hash, part) => (hash * 31 + hashCode(part)) | 0, 0);
  }
  eql(other) {
    return other instanceof Fields && this.parts.every((part, i) => eql(part, other.parts[i]));
  }
}

test('a PairSet holds ordered pairs, however many partners an object has', () => {
  const [a, ...partners] = times(5, () => ({}));
  const pairs = new PairSet();
  const addAll = () => partners.map((partner) => pairs.add(a, partner));
  expect([addAll(), addAll()]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
  expect([pairs.has(partners[0], a), pairs.has(a, {})]).toEqual([false, false]);
});

describe('the cache of keys', () => {
  const isCached = (key) => keyAfter({}, key) === keyAfter({}, key);

  test('takes only short keys', () => {
    expect([1, 128, 129].map((length) => isCached('k'.repeat(length)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('lets go of old keys in a flood', () => {
    const old = keyAfter(START, 'old');
    times(5000, (i) => keyAfter({}, `flood ${i}`));
    const renewed = keyAfter(START, 'old');
    expect([renewed === old, renewed.salt]).toEqual([false, keySalt('old')]);
  });

  test('holds many keys at once', () => {
    const keys = times(50, (i) => `kept ${i}`);
    // The cache may happen to fill up during one round.
    const [, second, third] = times(3, () => keys.map((key) => keyAfter({}, key)));
    expect(second.filter((salted, i) => salted !== third[i])).toEqual([]);
  });

  test('guesses the two keys that last followed', () => {
    const previous = { next: { key: 'a', salt: 1 }, otherNext: { key: 'b', salt: 2 } };
    expect(['a', 'b', 'c'].map((key) => keyAfter(previous, key).salt)).toEqual([
      1,
      2,
      keySalt('c'),
    ]);
  });
});

describe('depth', () => {
  function costOf(value, depth) {
    const walk = Object.assign(new Walk(), { depth });
    walk.descend(kindOf(value).partsOf(value));
    return walk.depth - depth;
  }
  const kept = {};
  const withGetter = (get) => Object.defineProperty({ id: 1 }, 'next', { enumerable: true, get });

  test('only a getter that makes up objects counts for more, and only far down', () => {
    const madeUp = withGetter(() => ({}));
    const values = [madeUp, withGetter(() => kept), { next: {} }, [{}], entryOf([1, 2])];
    expect(values.map((value) => costOf(value, WEIGHING_DEPTH + 1))).toEqual([HEAVY, 1, 1, 1, 0]);
    expect(costOf(madeUp, WEIGHING_DEPTH)).toBe(1);
  });

  test('the error says which limit was passed', () => {
    expect(() => checkDepth(MAX_DEPTH, MAX_DEPTH)).not.toThrow();
    expect(() => checkDepth(2 * MAX_DEPTH, MAX_DEPTH)).toThrow(/1000000 objects along any walk\./);
    expect(() => checkDepth(2000, 1000)).toThrow(/1000 objects .* through hand-written methods\./);
  });

  test('hand-written values side by side are not deep', () => {
    const row = () => times(3000, (i) => new Fields([i]));
    expectEqual(row(), row());
  });

  test('hand-written values nest 1000 deep when each holds the next directly', () => {
    const nest = () => times(1000).reduce((inner) => new Fields(inner), 0);
    expect([eql(nest(), nest()), hashCode(nest())]).toEqual([true, hashCode(nest())]);
  });
});

test('a cycle may pass through the second call that a method makes', () => {
  const loop = (label) => {
    const value = new Fields([label]);
    value.parts.push(value);
    return value;
  };
  expectEqual(loop(1), loop(1));
  expectUnequal(loop(1), loop(2));
});

test('a cycle may pass through a method that has just made a lookup', () => {
  class Checked extends Fields {
    hashCode() {
      return new EqSet([[1]]).size + super.hashCode();
    }
  }
  const loop = new Checked();
  loop.parts.push(loop);
  expect(hashCode(loop)).toBe(hashCode(new Checked(loop)));
});

test('a cyclic hand-written value spreads by the data of its neighbour', () => {
  const linked = (id) => {
    const neighbour = { id };
    return (neighbour.owner = new Wrapper(neighbour));
  };
  expect(new Set(times(50, (id) => hashCode(linked(id)))).size).toBe(50);
});

describe.each([0, 20])('at depth %i', (depth) => {
  /** Equal when either of its parts is. A first part that throws counts as unequal. */
  class Either extends Fields {
    hashCode() {
      return 0;
    }
    eql(other) {
      try {
        if (eql(this.parts[0], other.parts[0])) return true;
      } catch {
        // The second part decides.
      }
      return eql(this.parts[1], other.parts[1]);
    }
  }
  const twice = (part) => bury(new Either(part, part), depth);

  test('a hand-written pair that said no is not taken for equal when it is met again', () => {
    expect(eql(twice(new Fields(1)), twice(new Fields(2)))).toBe(false);
  });

  test('a pair whose comparison threw is not taken for equal when it is met again', () => {
    let reads = 0;
    const flaky = {
      get id() {
        if (reads++ === 0) throw new Error('not loaded yet');
        return 1;
      },
    };
    const part = (record) => bury([new Fields(0), record], 40);
    expect(eql(twice(part(flaky)), twice(part({ id: 2 })))).toBe(false);
  });

  test('a value whose hashing threw is not taken for cyclic when it is met again', () => {
    const hashAfter = (failures) => {
      const flaky = {
        get id() {
          if (failures-- > 0) throw new Error('not loaded yet');
          return 1;
        },
      };
      const part = bury(new Wrapper(flaky), 40);
      const retrying = new Fields();
      retrying.hashCode = () => {
        try {
          return hashCode(part);
        } catch {
          return hashCode(part);
        }
      };
      return hashCode(bury(retrying, depth));
    };
    expect(hashAfter(1)).toBe(hashAfter(0));
  });
});

describe('a costly part that is shared is read a few times, not once for each holder', () => {
  describe.each([
    ['long text', () => 'a'.repeat(5000)],
    ['bytes', () => new Uint8Array(5000)],
    ['many items', () => times(500)],
  ])('%s', (_, bulk) => {
    test.each([
      ['alone', () => ({})],
      ['beside a hand-written value', () => ({ key: new Fields(1) })],
    ])('%s', (_, more) => {
      const counter = readCounter();
      const holders = () => Array(2000).fill(counter.touch({ ...more(), bulk: bulk() }));
      expect([eql(holders(), holders()), typeof hashCode(holders())]).toEqual([true, 'number']);
      expect(counter.reads).toBeLessThan(200);
    });
  });
});

describe('a long cyclic list', () => {
  const owner = (Collection, skus) => {
    const order = { id: 1 };
    const lines = skus.map((sku) => ({ order, sku }));
    order.lines = Collection === Set ? new Set(lines) : lines;
    return order;
  };

  test('hashes alike in any order where it is a Set', () => {
    expectEqual(owner(Set, times(100)), owner(Set, times(100).reverse()));
  });

  test('is read whole at the top, and sampled below', () => {
    const orders = (last) => times(20, (at) => owner(Array, times(last).with(at, -1)));
    const spread = (values) => new Set(values.map(hashCode)).size;
    expect(spread(orders(100).map(({ lines }) => lines))).toBe(20);
    expect(spread(orders(64))).toBe(20);
    expect(spread(times(100, (at) => owner(Array, times(100).with(at, -1))))).toBe(9);
  });
});
