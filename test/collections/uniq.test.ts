import { runInNewContext } from 'node:vm';
import { by, EqSet, Equalizer, hashCode, tally, uniq, uniqBy } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Box, Colliding, forAll, instance, times } from '../support/fixtures';
import { ABOUT_LINEAR, growth, readCounter } from '../support/graphs';

const folded = by((text) => text.toLowerCase());

describe('uniq, uniqBy and tally', () => {
  test('keep first occurrences in order, from any iterable', () => {
    const items = [[2], [1], [2], -0, 0];
    expect(uniq(items.values())).toEqual([[2], [1], -0]);
    expect(uniq(items)[0]).toBe(items[0]);
    expect([...tally(items.values())]).toEqual([
      [[2], 2],
      [[1], 1],
      [0, 2],
    ]);
  });

  test('take an equivalence', () => {
    expect(uniq('aAb', folded)).toEqual(['a', 'b']);
    expect(tally('aAb', folded).get('A')).toBe(2);
  });

  test('uniqBy calls its function once an item', () => {
    const length = jest.fn((text) => [text.length]);
    expect(uniqBy(['a', 'b', 'cc'], length)).toEqual(['a', 'cc']);
    expect(length.mock.calls).toEqual([['a'], ['b'], ['cc']]);
    expectError(() => uniqBy([], 'length'), 'TypeError', /uniqBy must be a function, got string/);
  });
});

describe('uniq of documents', () => {
  const SYMBOL = Symbol('key');
  const FOREIGN = runInNewContext('Object.prototype');
  const long = (middle) => `${'a'.repeat(20)}${middle}${'z'.repeat(20)}`;
  const hasEql = (other) => other.eql === hasEql;

  const PRIMITIVES = [0, -0, NaN, 1, 1n, '1', null, undefined, SYMBOL, long(1), long(2)];
  const PARTS = [
    (n) => [n],
    (n) => ({ n }),
    (n) => ({ n: [n] }),
    (n) => ({ n, hashCode: () => 0, eql: hasEql }),
    (n) => new Colliding(n),
    (n) => n || undefined,
  ];
  /** The first five leave the value as it is. */
  const FORMS = [
    (record) => record,
    (record) => Object.fromEntries(Object.entries(record).reverse()),
    (record) => Object.setPrototypeOf(record, null),
    (record) => Object.setPrototypeOf(record, FOREIGN),
    (record) => Object.defineProperty(record, 'hidden', { value: 1 }),
    (record) => ({ ...record, [SYMBOL]: record.part, part: 0 }),
    (record) => ({ ...record, hashCode: () => 0, eql: hasEql }),
    (record) => Object.assign(record, { self: record }),
    (record) => Object.assign(record, { self: { ...record, self: record } }),
    (record) => ({ type: 'created', payload: record }),
    (record) => new Box(record),
    (record) => record.id,
  ];

  test('keeps what a loop of add keeps', () => {
    const [id, part, form] = [PRIMITIVES, PARTS, FORMS].map((all) => fc.constantFrom(...all));
    const recipes = fc.array(fc.record({ id, part, form, n: fc.nat(1) }), { size: 'large' });
    forAll([recipes, fc.nat(300)], (picks, easy) => {
      // The easy ones decide how long it is before the collisions make uniq hash in full.
      const items = times(easy, (serial) => ({ serial: serial % 200, parts: [] }));
      for (const { id, part, form, n } of picks) items.push(form({ id, part: part(n) }));
      items.push(...times(easy, (serial) => ({ serial, parts: [] })));
      const set = new EqSet();
      const firsts = items.filter((item) => set.size < set.add(item).size);
      const kept = uniq(items);
      expect(kept.length).toBe(firsts.length);
      expect(kept.every((item, i) => Object.is(item, firsts[i]))).toBe(true);
    });
  });

  test.each([
    ['by its id', (id, rest) => ({ id, rest: [rest] })],
    ['by the id in its envelope', (id, rest) => ({ type: 'a', payload: { id, rest } })],
  ])('does not read the rest of an item that is new %s', (_, make) => {
    const counter = readCounter();
    expect(uniq(times(500, (id) => make(id, counter.touch({}))))).toHaveLength(500);
    expect(counter.reads).toBe(0);
  });

  test.each([
    ['an array', (items) => items],
    ['a Set', (items) => new Set(items)],
    ['an iterator', (items) => items.values()],
  ])('flat rows at the top of %s do not end that, and are still known later', (_, hold) => {
    const counter = readCounter();
    const flat = () => times(7, (id) => ({ id }));
    const documents = times(500, (id) => ({ id, rest: [counter.touch({})] }));
    expect(uniq(hold([...flat(), ...documents, ...flat()]))).toHaveLength(507);
    expect(counter.reads).toBe(0);
  });

  test('a short list of large items is not read either', () => {
    const counter = readCounter();
    const items = times(20, (id) => ({ id, rest: [times(1000), counter.touch({})] }));
    expect([uniq(items).length, counter.reads]).toEqual([20, 0]);
  });

  test('many short calls do not each read a part that their rows share', () => {
    const counter = readCounter();
    const catalog = { prices: times(100, () => counter.touch({})) };
    for (const i of times(100))
      expect(uniq([0, 1, 2, 0].map((k) => ({ sku: i + k, catalog })))).toHaveLength(3);
    expect(counter.reads).toBe(0);
  });

  test.each([2, 31, 32])('a nested getter that throws is not read in %i rows', (length) => {
    const lazy = {
      get lines() {
        throw new Error('It was read');
      },
    };
    expect(uniq(times(length, (id) => ({ id, lazy })))).toHaveLength(length);
  });

  describe('of items that are alike on top', () => {
    const amongOthers = (...parts) => [
      ...times(40, (id) => ({ id, rest: [] })),
      ...parts.map((part) => ({ part })),
    ];
    const amountOf = (sort) =>
      class {
        #n;
        constructor(n) {
          this.#n = n;
        }
        hashCode() {
          return hashCode([sort, this.#n]);
        }
        eql(other) {
          return this.#n === other.#n;
        }
      };

    test('asks no eql about values whose hashes differ', () => {
      const [Money, Percent] = ['money', 'percent'].map(amountOf);
      const items = amongOthers(new Money(5), new Percent(10), new Money(5));
      expect(uniq(items)).toEqual(items.slice(0, -1));
    });

    test('finds repeats that share large hand-written values, and asks little about others', () => {
      let asked = 0;
      const large = (n) => ({ n, hashCode: () => n, eql: (other) => (asked++, other.n === n) });
      const [one, two] = [1, 2].map(large);
      const rows = (part) => times(300, (id) => ({ id, config: [times(100), part] }));
      expect(uniq([...rows(one), ...rows(two)])).toHaveLength(600);
      expect(asked).toBe(0);
      expect(uniq([...rows(one), ...rows(large(1))])).toHaveLength(300);
    });

    test('does not open objects whose cached hashes differ', () => {
      class Cached extends Equalizer('content', { cacheHash: true }) {}
      const counter = readCounter();
      const parts = [1, 2].map((n) => instance(Cached, { content: counter.touch({ n }) }));
      parts.forEach((part) => hashCode(part));
      counter.reads = 0;
      expect([uniq(amongOthers(...parts)).length, counter.reads]).toEqual([42, 0]);
    });

    test('goes no further round a cycle than hashing does', () => {
      const counter = readCounter();
      const ring = (last) => {
        const nodes = times(500, (id) => ({ id, next: null, previous: null }));
        nodes[250].far = counter.touch({});
        nodes.forEach((node, i) => {
          node.next = nodes[i ? i - 1 : 1];
          node.previous = nodes[(i + 1) % 500];
        });
        return [nodes[0], last];
      };
      expect([uniq(amongOthers(ring(1), ring(2))).length, counter.reads]).toEqual([42, 0]);
    });
  });

  test('reads each item of a generator before the next, as that may change it', () => {
    function* counting() {
      const lines = [0];
      for (; lines[0] < 3; lines[0]++) yield { id: 1, lines };
    }
    expect(uniq(counting())).toHaveLength(3);
  });

  const versions = (size, touch) => {
    let list = null;
    return times(size, () => (list = touch({ tail: list })));
  };

  test.each([
    ['all alike on top', (size, touch) => times(size, (n) => ({ id: 1, rest: [touch({ n })] }))],
    [
      'alike in pairs that differ only far down',
      (size, touch) => {
        const lists = versions(size, touch);
        return times(size >> 1).flatMap((id) =>
          [id, size - 1 - id].map((i) => ({ id, rest: [lists[i]] })),
        );
      },
    ],
    [
      'alike in pairs whose sets hold a large part',
      (size, touch) => {
        const large = times(size, () => touch({}));
        return times(size, (n) => ({ id: n >> 1, rest: new Set([[n], large]) }));
      },
    ],
    [
      'in envelopes around one wide record',
      (size, touch) => {
        const payload = touch({ ...times(size) });
        const { get } = Object.getOwnPropertyDescriptor(payload, 'counted');
        for (const key of times(size)) Object.defineProperty(payload, key, { get });
        return times(size, (n) => ({ rest: [n], payload }));
      },
    ],
  ])('takes linear time for items that are %s', (_, make) => {
    // With easy items between them, the number of collisions alone does not end the shallow hashing.
    const amongEasy = (item, i) => [item, ...times(3, (j) => ({ easy: `${i} ${j}`, rest: [] }))];
    const run = (size, touch) =>
      expect(uniq(make(size, touch).flatMap(amongEasy))).toHaveLength(4 * size);
    expect(growth(run)).toBeLessThan(ABOUT_LINEAR);
  });
});
