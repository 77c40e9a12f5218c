import { by, byIdentity, EqMap, EqSet } from 'eql-collections';
import fc from 'fast-check';
import { BRIEF, Colliding, forAll, Point, times } from '../support/fixtures';

const objects = times(400, (id) => ({ id, opaque: true })).map((fields) =>
  Object.assign(new (class {})(), fields),
);
const long = (id) => String(id).padStart(40, '0');
const MIXED = [
  (id) => id,
  long,
  (id) => objects[id],
  (id) => new Point(id, 0),
  (id) => new Colliding(id),
];

/** A way to make the key for an id, and the equivalence to use. */
const KEYS = {
  'colliding objects': [(id) => new Colliding(id, 3)],
  points: [(id) => new Point(id, 0)],
  'long strings': [long],
  'mixed keys': [(id) => MIXED[id % MIXED.length](id)],
  identities: [(id) => (id % 2 ? objects[id] : id), byIdentity],
  projections: [(id) => ({ id, noise: Math.random() }), by((key) => new Colliding(key.id, 7))],
};

const idOf = (key) => key.id ?? key.x ?? Number(key);

/** Runs of one action, so that tables grow, shrink and compact under open iterators. */
const scripts = fc.array(
  fc.record({
    action: fc.constantFrom(
      'set',
      'set',
      'set',
      'delete',
      'delete',
      'evict',
      'open',
      'next',
      'next',
      'clear',
      'rehash',
    ),
    from: fc.oneof(fc.nat(8), fc.nat(199)),
    count: fc.oneof(fc.nat(5), fc.nat(200)),
  }),
  { maxLength: 25, size: 'max' },
);

describe.each(Object.entries(KEYS))('with %s', (_, [keyOf, equivalence]) => {
  test('EqMap and EqSet do what a native Map does', () => {
    forAll(
      [scripts],
      (script) => {
        const [model, map, set] = [
          new Map(),
          new EqMap(null, equivalence),
          new EqSet(null, equivalence),
        ];
        const iterators = [];
        const seen = [[], [], []];
        const note = (...results) => results.forEach((result, i) => seen[i].push(result));
        const step = (iterator) => {
          const { done, value } = iterator.next();
          return done ? 'done' : idOf(value);
        };
        const remove = (id) => note(model.delete(id), map.delete(keyOf(id)), set.delete(keyOf(id)));

        for (const [turn, { action, from, count }] of script.entries()) {
          if (action === 'open') iterators.push([model, map, set].map((each) => each.keys()));
          if (action === 'clear') for (const each of [model, map, set]) each.clear();
          if (action === 'rehash') for (const each of [map, set]) each.rehash();
          for (let id = from; id < from + count; id++) {
            if (action === 'set')
              note(
                model.set(id, turn).size,
                map.set(keyOf(id), turn).size,
                set.add(keyOf(id)).size,
              );
            if (action === 'delete') remove(id);
            if (action === 'evict' && model.size > 0) remove(step(map.keys()));
            if (action === 'next' && iterators.length > 0)
              note(...iterators[from % iterators.length].map(step));
          }
          for (let id = turn % 7; id < 400; id += 7)
            note(
              model.get(id),
              map.get(keyOf(id)),
              set.has(keyOf(id)) ? (model.get(id) ?? 'extra') : undefined,
            );
        }
        note(...[model, map, set].map((each) => [...each.keys()].map(idOf).join()));
        for (const open of iterators)
          note(...open.map((iterator) => [...iterator].map(idOf).join()));
        expect(seen[1].join()).toBe(seen[0].join());
        expect(seen[2].join()).toBe(seen[0].join());
        expect([...map.values()]).toEqual([...model.values()]);
      },
      60,
    );
  });
});

test('a large table finds every key through growth and shrinking', () => {
  const size = BRIEF ? 3000 : 70_000;
  const set = new EqSet(times(size));
  for (let i = 0; i < size - 10; i++) set.delete(i);
  expect([...set]).toEqual(times(10, (i) => size - 10 + i));
  expect([set.has(size - 5), set.has(5)]).toEqual([true, false]);
});

test('endless adding and deleting does not grow the table, even under an abandoned iterator', () => {
  const set = new EqSet(times(100));
  const abandoned = set.values();
  abandoned.next();
  for (let i = 100; i < 5000; i++) set.add(i).delete(i - 100);
  const [table] = Object.values(set);
  expect(table.keys.length).toBeLessThanOrEqual(512);
  expect(abandoned.next().value).toBe(4900);
});
