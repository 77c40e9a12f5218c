import { by, eql, EqMap, EqSet, Equalizer, hashCode, ownFields } from 'eql-collections';
import fc from 'fast-check';
import { expectEqual, expectError, expectUnequal } from '../support/expectations';
import { Box, BRIEF, bury, Fields, forAll, times, Wrapper } from '../support/fixtures';

class Open extends Equalizer(ownFields) {}
class Cached extends Equalizer('content', { cacheHash: true }) {}

/** For each way to hold a value: how to make an empty holder, and how to fill it. */
const HOLDERS = {
  array: [() => [], (array, part) => array.push(part)],
  record: [() => ({}), (record, part) => (record.content = part)],
  Set: [() => new Set(['other']), (set, part) => set.add(part)],
  'Map value': [() => new Map([[0, 0]]), (map, part) => map.set(1, part)],
  'Map key': [() => new Map(), (map, part) => map.set(part, 1)],
  equalizer: [() => new Box(), (box, part) => (box.content = part)],
  ownFields: [() => Object.assign(new Open(), { id: 1 }), (open, part) => (open.content = part)],
  cacheHash: [() => new Cached(), (cached, part) => (cached.content = part)],
  EqMap: [() => new EqMap([[0, 0]]), (map, part) => map.set(1, part)],
  'hand-written': [() => new Wrapper(), (wrapper, part) => wrapper.fill(part)],
};

const holders = Object.entries(HOLDERS).filter(
  ([name]) => !BRIEF || /array|Set|hand|cache/.test(name),
);

describe.each(holders)('%s', (name, [create, fill]) => {
  function holding(part) {
    const holder = create();
    fill(holder, part);
    return holder;
  }

  function ring(labels) {
    const nodes = labels.map(create);
    nodes.forEach((node, i) => fill(node, [labels[i], nodes[(i + 1) % nodes.length]]));
    return nodes[0];
  }

  const nest = (depth, leaf) => times(depth).reduce(holding, leaf);

  test('that holds itself equals one that leads to it', () => {
    const loop = create();
    fill(loop, loop);
    expectEqual(loop, holding(holding(loop)));
  });

  test('loops are equal when they unroll alike', () => {
    expectEqual(ring([1]), ring([1, 1]));
    expectEqual(ring([1, 2, 1, 2]), ring([1, 2, 1, 2, 1, 2]));
    expectUnequal(ring([1, 2]), ring([2, 1]));
    expectUnequal(ring([1]), ring([...Array(60).fill(1), 2]));
  });

  test('loops with different data spread', () => {
    expect(new Set(times(100, (i) => hashCode(ring([i])))).size).toBeGreaterThan(98);
  });

  test('shared structure costs time in objects, not paths', () => {
    const doubled = (leaf) => times(60).reduce((inner) => holding([inner, inner]), leaf);
    expectEqual(doubled(1), doubled(1));
    expectUnequal(doubled(1), doubled(2));
  });

  // Past where recursion would overflow the stack. limits.test.ts goes to a million.
  const promised = name === 'hand-written' ? 450 : BRIEF ? 1200 : 8000;

  test(`nests ${promised} deep`, () => {
    const nested = nest(promised, 1);
    expectEqual(nested, nest(promised, 1));
    expectUnequal(nested, nest(promised, 2));
  });
});

test('hand-written methods nested far deeper are a RangeError that names the limit', () => {
  const nest = (depth) => times(depth).reduce((inner) => new Wrapper(inner), 1);
  const [a, b] = times(2, () => nest(20_000));
  expectError(() => hashCode(a), 'RangeError', /limit is 1000 objects.*Flatten/);
  expectError(() => eql(a, b), 'RangeError', /limit is 1000 /);
  expect(eql(nest(450), nest(450))).toBe(true);
});

test('an EqSet that holds itself hashes and compares', () => {
  const loop = () => {
    const set = new EqSet([1]);
    return set.add(set);
  };
  expectEqual(loop(), loop());
});

test('EqSets nest 1000 deep', () => {
  const nest = (leaf) => times(BRIEF ? 50 : 1000).reduce((inner) => new EqSet([inner]), leaf);
  expectEqual(nest(1), nest(1));
});

test('a cycle may pass through an equivalence', () => {
  const byContent = by((item) => item.content);
  const loop = (label) => {
    const item = { content: 0 };
    const set = new EqSet([item, { content: 1 }], byContent);
    item.content = [label, set];
    return set;
  };
  expectEqual(loop(1), loop(1));
  expectUnequal(loop(1), loop(2));
});

test('depth is free where a hand-written method calls ours', () => {
  class Direct extends Box {
    hashCode() {
      return this.content.hashCode() + super.hashCode();
    }
  }
  const deep = () => times(5000).reduce((inner) => new Box([inner]), 0);
  expectEqual(new Direct(deep()), new Direct(deep()));
});

test('a ring of 1000 objects works', () => {
  const ring = () =>
    times(1000, (id) => ({ id })).map((node, i, all) =>
      Object.assign(node, { next: all[(i + 1) % 1000] }),
    )[0];
  expectEqual(ring(), ring());
});

test('a graph where every node holds every other is quick', () => {
  const clique = (label) => {
    const nodes = times(BRIEF ? 12 : 40, (id) => ({ id: id === 11 ? label : id }));
    for (const node of nodes) node.others = new Set(nodes);
    return nodes[0];
  };
  expectEqual(clique('a'), clique('a'));
  expectUnequal(clique('a'), clique('b'));
});

test('a lookup inside hashCode() is not swayed by the walk around it', () => {
  const loop = () => {
    const array = [];
    array.push(array);
    return array;
  };
  const known = new EqSet([loop()]);
  const answers = [];
  hashCode(new Set([{ eql() {}, hashCode: () => answers.push(known.has(loop())) }]));
  expect(answers).toEqual([true]);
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

describe('a class that caches the hash of a cyclic value', () => {
  class Key extends Fields {
    #hash;
    hashCode() {
      return (this.#hash ??= super.hashCode());
    }
  }
  const loop = (content) => {
    const order = { content };
    return Object.assign(order, { lines: [{ order }] });
  };
  const LAYERS = [
    (content) => new Key(content),
    (content) => new Fields(content),
    (content) => new Wrapper(content),
    (content) => new Box(content),
    (content) => bury(content, 40),
    loop,
  ];

  test('keeps the same one wherever it is first hashed', () => {
    forAll([fc.array(fc.constantFrom(...LAYERS), { maxLength: 6 })], (layers) => {
      const [inner, outer] = times(2, () =>
        layers.reduce((all, hold) => [...all, hold(all.at(-1))], [new Key(loop(1))]),
      );
      hashCode(outer.at(-1));
      expect(outer.map(hashCode)).toEqual(inner.map(hashCode));
    });
  });

  test('is found again when the cycle passes through it', () => {
    forAll([fc.array(fc.constantFrom(...LAYERS), { maxLength: 5 }), fc.nat()], (layers, at) => {
      const start = {};
      const ring = layers.reduce((all, hold) => [...all, hold(all.at(-1))], [start]);
      start.next = new Key(ring.at(-1));
      const key = ring[at % ring.length];
      expect(new EqSet([key]).has(key)).toBe(true);
    });
  });
});
