import { by, byIdentity, byValue, eql, EqMap, EqSet, hashCode } from 'eql-collections';
import { matcherFor, NATIVE } from '../../src/collections/matcher';
import { ambient } from '../../src/protocol/walks/ambient';
import { expectError } from '../support/expectations';
import { times } from '../support/fixtures';

const itself = by((key) => key);

describe.each([
  ['byValue', byValue],
  ['byIdentity', byIdentity],
])('%s', (_, equivalence) => {
  const matcher = () => matcherFor(equivalence);

  test('leaves to the engine only identities, and strings that it hashes well', () => {
    const isNative = (key) => matcher().hash(key) === NATIVE;
    const strings = [3, 200, 16_383, 16_384].map((length) => 'a'.repeat(length));
    expect(strings.map(isNative)).toEqual([false, true, true, false]);
    expect([new WeakMap(), 1, null].map(isNative)).toEqual([true, false, false]);
  });

  test.each([
    ['integers', (i) => i],
    ['fractions', (i) => i / 100],
  ])('spreads %s', (_, make) => {
    expect(new Set(times(100, (i) => matcher().hash(make(i)))).size).toBeGreaterThan(98);
  });
});

test('by(fn) hashes for itself what fn gives by identity, as the key is not what is compared', () => {
  const owners = times(50, () => new WeakMap());
  const set = new EqSet(
    owners.map((owner) => ({ owner })),
    by(({ owner }) => owner),
  );
  expect(owners.filter((owner) => set.has({ owner }))).toHaveLength(50);
});

test('an object and a primitive that collide are unequal, either way round', () => {
  const matcher = matcherFor();
  expect([matcher.equal(null, []), matcher.equal([], null)]).toEqual([false, false]);
});

test.each([
  ['byValue', byValue],
  ['by(fn)', itself],
  ["a user's equivalence", { hash: hashCode, equal: eql }],
])('a lookup under %s never joins the walk of the method that made it', (_, equivalence) => {
  const walksSeen = new Set();
  const key = () => ({
    get id() {
      walksSeen.add(ambient.walk);
      return 1;
    },
  });
  const watched = { ...equivalence };
  for (const [name, method] of Object.entries(equivalence)) {
    watched[name] = (...args) => (walksSeen.add(ambient.walk), method(...args));
  }
  const sets = [new EqSet([key()], equivalence), new EqSet([key()], watched)];
  const asking = () => ({ hashCode: () => 0, eql: () => sets.every((set) => set.has(key())) });
  expect([eql(asking(), asking()), [...walksSeen]]).toEqual([true, [undefined]]);
});

test('a hash that is no number is a TypeError that names the method', () => {
  const equivalence = { hash: String, equal: eql };
  expectError(() => new EqSet([1], equivalence), 'TypeError', /\.hash\(\) must return a number/);
});

test.each([[EqSet], [EqMap]])("%p's eql names it when called on something else", (Class) => {
  const call = () => Class.prototype.eql.call({}, new Class());
  expectError(call, 'TypeError', new RegExp(`An ${Class.name} method`));
});
