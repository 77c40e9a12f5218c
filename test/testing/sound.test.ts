import { by, byIdentity, byValue, EqMap, EqSet, Equalizer, ownFields } from 'eql-collections';
import fc from 'fast-check';
import Immutable from 'immutable';
import { Point, Wrapper } from '../support/fixtures';
import { bare, SEEDS, SOUND, violationOf } from '../support/gallery';

function expectSound(source, options) {
  expect(SEEDS.flatMap((seed) => violationOf(source, { ...options, seed }) ?? [])).toEqual([]);
}

for (const [trait, recipe, buildsBare = true] of SOUND) {
  test(`${trait} raises no alarm`, () => {
    expectSound(recipe);
    if (buildsBare) expectSound(bare(recipe));
  });
}

const pair = fc.tuple(fc.integer(), fc.boolean());
const pairs = fc.array(pair, { maxLength: 3 });
const Priced = Immutable.Record({ price: 0 });
const Open = Equalizer(ownFields);

function ringOf(parts) {
  const ring = new Wrapper();
  return (ring.fill([parts, new Wrapper(ring), new Point(ring, 0)]), ring);
}

const OUR_OWN = [
  ['a cycle through methods', pair.map(ringOf)],
  [
    'an equalizer',
    { fields: { x: fc.double(), y: fc.string() }, create: ({ x, y }) => new Point(x, y) },
  ],
  ['ownFields', { fields: { x: fc.nat() }, create: (parts) => Object.assign(new Open(), parts) }],
  ['a wrapper of the free functions', pair.map((parts) => new Wrapper(parts))],
  ['EqSet', pairs.map((items) => new EqSet(items))],
  ['EqMap', pairs.map((entries) => new EqMap(entries))],
  ['equals() in place of eql()', pair.map((items) => Immutable.List(items))],
  [
    'an Immutable.js Record of a price',
    fc.float({ min: 0, max: 1000, noNaN: true }).map((price) => Priced({ price })),
  ],
  ['byValue', fc.anything({ maxDepth: 2, maxKeys: 2, withSet: true, withDate: true }), byValue],
  ['byIdentity', fc.oneof(fc.double(), fc.string()), byIdentity],
  ['by', fc.string(), by((text) => text.toLowerCase())],
];

for (const [name, source, equivalence] of OUR_OWN) {
  test(`${name} obeys the laws`, () => expectSound(source, { equivalence }));
}
