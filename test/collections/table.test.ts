import { by, byIdentity, eql, EqMap, EqSet, hashCode } from 'eql-collections';
import { Colliding, Point, times, Wrapper } from '../support/fixtures';

function tableOf(collection) {
  const [key] = Object.keys(collection);
  return collection[key];
}

test.each([0, 1, 7, 20, 39, 40, 45])(
  'an iterator %i steps in keeps its place through two compactions',
  (steps) => {
    const [ours, native] = [EqSet, Set].map((Class) => {
      const set = new Class(times(40));
      const early = set.values();
      for (let i = 0; i < 40; i += 3) set.delete(i);
      set.rehash?.();
      for (let i = 40; i < 60; i++) set.add(i);
      const late = set.values();
      times(steps, () => late.next());
      for (let i = 0; i < 60; i += 5) set.delete(i);
      set.rehash?.();
      times(steps, () => early.next());
      for (let i = 1; i < 60; i += 4) set.delete(i);
      set.rehash?.();
      set.add('last');
      return [[...early], [...late]];
    });
    expect(ours).toEqual(native);
  },
);

describe.each([0, 50])('beside %i other keys', (others) => {
  test.each([[undefined], [byIdentity]])(
    'every sort of primitive is a key of its own under %p',
    (equivalence) => {
      const keys = [
        null,
        undefined,
        NaN,
        0,
        0.5,
        0n,
        '',
        '0',
        true,
        false,
        Symbol('s'),
        'x'.repeat(40),
        parseInt,
        new (class {})(),
      ];
      const map = new EqMap(
        times(others, (i) => [-1 - i, 0]),
        equivalence,
      );
      for (const [i, key] of keys.entries()) {
        expect([map.has(key), map.delete(key)]).toEqual([false, false]);
        expect(map.set(key, i).get(key)).toBe(i);
      }
      expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()]);
      expect(map.has('y'.repeat(40))).toBe(false);
    },
  );

  test('eql is asked only about keys with the same hash', () => {
    const set = new EqSet(times(others + 5, (id) => new Colliding(id, 1000)));
    const key = new Colliding(3, 1000);
    const asked = jest.spyOn(key, 'eql');
    expect(set.has(key)).toBe(true);
    expect(asked.mock.calls).toEqual([[new Colliding(3, 1000)]]);
  });

  test('a deleted key is neither compared nor kept alive', () => {
    const [key, value] = [new Colliding(1), {}];
    const map = new EqMap([...times(others, (i) => [i, i]), [key, value]]);
    map.delete(key);
    const probe = new Colliding(1);
    const asked = jest.spyOn(probe, 'eql');
    expect([map.has(probe), asked.mock.calls]).toEqual([false, []]);
    expect([tableOf(map).keys.includes(key), tableOf(map).values.includes(value)]).toEqual([
      false,
      false,
    ]);
  });
});

test('keys that collide with keys of another sort stay apart', () => {
  const set = new EqSet([new Point(1, 2), [1, 2], 'a', null], { hash: () => 0, equal: eql });
  expect([set.size, set.has({ x: 1, y: 2 })]).toEqual([4, false]);
});

test('a lookup under an equivalence does not cut short the walk around it', () => {
  const allowed = new EqSet(
    [[1]],
    by((key) => key),
  );
  class Guarded extends Wrapper {
    hashCode() {
      return allowed.has([1]) ? super.hashCode() : 0;
    }
    eql(other) {
      return allowed.has([1]) && super.eql(other);
    }
  }
  const loop = () => {
    const guarded = new Guarded();
    guarded.fill(guarded);
    return guarded;
  };
  expect([eql(loop(), loop()), hashCode(loop())]).toEqual([true, hashCode(loop())]);
});

test('a stored key is found by identity, whatever the equivalence says', () => {
  expect(new EqSet(['a'], { hash: () => 0, equal: () => false }).has('a')).toBe(true);
});

test('a table gives back its room when most keys have gone', () => {
  const set = new EqSet(times(1000));
  for (let i = 0; i < 995; i++) set.delete(i);
  expect(tableOf(set).keys.length).toBeLessThan(100);
  expect(tableOf(set).values).toBeUndefined();
});
