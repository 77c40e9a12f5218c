import { EqMap, EqSet } from 'eql-collections';
import fc from 'fast-check';
import { expectError } from '../support/expectations';
import { Colliding, forAll, Point, times } from '../support/fixtures';

describe.each([3, 50])('among %i keys', (size) => {
  const filled = () => {
    const keys = times(size, (i) => new Point(i, 0));
    return [new EqMap(keys.map((key, i) => [key, i])), keys];
  };

  test('a changed key is still counted and iterated, and harms no other', () => {
    const [map, keys] = filled();
    keys[1].y = 9;
    times(200, (i) => map.set(i, i));
    times(200, (i) => map.delete(i));
    expect([...map.keys()]).toEqual(keys);
    expect(keys.filter((key) => !map.has(key))).toEqual([keys[1]]);
    expect(map.staleKeys()).toEqual([keys[1]]);
    expect(map.rehash()).toBe(map);
    expect([map.get(new Point(1, 9)), map.staleKeys()]).toEqual([1, []]);
  });

  test('rehash merges keys that are now equal: first key, last value', () => {
    const [map, keys] = filled();
    const set = new EqSet(keys);
    keys[2].x = 0;
    expect(set.staleKeys()).toEqual([keys[2]]);
    expect([map.rehash().size, set.rehash().size, map.get(new Point(0, 0))]).toEqual([
      size - 1,
      size - 1,
      2,
    ]);
    expect(map.getKey(keys[2])).toBe(keys[0]);
    expect(set.get(keys[2])).toBe(keys[0]);
  });

  test('a throw from hashCode, eql or a callback leaves the map as it was', () => {
    const [map] = filled();
    const fail = () => {
      throw new Error('boom');
    };
    const stored = new Colliding(1);
    map.set(stored, 'kept');
    const before = [...map];
    const actions = [
      () => map.set({ hashCode: fail, eql: fail }, 0),
      () => map.set(Object.assign(new Colliding(2), { eql: fail }), 0),
      () => map.delete(Object.assign(new Colliding(2), { eql: fail })),
      () => map.update('new', fail),
      () => map.update(stored, fail),
      () => map.getOrInsertComputed('new', fail),
      () => Object.assign(stored, { hashCode: fail }) && map.rehash(),
    ];
    for (const action of actions) expect(action).toThrow('boom');
    delete stored.hashCode;
    expect([...map]).toEqual(before);
    expect(before.map(([key]) => map.get(key))).toEqual(before.map(([, value]) => value));
  });

  test('an update callback may remove the key, or move it', () => {
    const [map, keys] = filled();
    map.update(keys[1], () => (map.clear(), 'a'));
    expect([...map]).toEqual([[keys[1], 'a']]);
    const [other] = filled();
    other.update(keys[2], () => (other.delete(keys[0]), other.rehash(), 'b'));
    expect([...other.values()].slice(0, 2)).toEqual([1, 'b']);
  });

  test('an eql that changes the map on every call still lets a lookup end', () => {
    const map = new EqMap(times(size, (id) => [new Colliding(id), id]));
    const key = new Colliding(size - 1);
    key.eql = (other) => map.set('scratch', 0).delete('scratch') && other.id === key.id;
    expect(map.get(key)).toBe(size - 1);
  });

  test('changing the collection during rehash is a TypeError', () => {
    const [map] = filled();
    const meddler = new Colliding(1);
    map.set(meddler, 0);
    meddler.hashCode = () => map.set('extra', 0).size;
    expectError(() => map.rehash(), 'TypeError', /changed during rehash\(\)\. Change it outside/);
    expect([map.size, map.get(new Point(1, 0))]).toEqual([size + 2, 1]);
  });
});

test('growth calls no user code', () => {
  const key = new Colliding(1);
  const set = new EqSet([key]);
  const spies = [jest.spyOn(key, 'hashCode'), jest.spyOn(key, 'eql')];
  times(1000, (i) => set.add(i));
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('a set stays consistent whatever eql and hashCode do to it', () => {
  const step = fc.tuple(fc.constantFrom('add', 'add', 'add', 'delete', 'clear'), fc.nat(20));
  forAll(
    [fc.nat(20), fc.array(step, { maxLength: 12 }), fc.constantFrom('eql', 'hashCode'), step],
    (size, meddling, method, [action, id]) => {
      const set = new EqSet(times(size, (i) => new Colliding(i)));
      const key = new Colliding(id);
      const pending = [...meddling];
      key[method] = (other) => {
        for (const [what, which] of pending.splice(0, 4)) set[what](new Colliding(which));
        return Colliding.prototype[method].call(key, other);
      };
      set[action](key);
      pending.length = 0;
      const ids = [...set].map((member) => member.id);
      expect([ids.length, new Set(ids).size]).toEqual([set.size, set.size]);
      expect(times(21).filter((i) => set.has(new Colliding(i)))).toEqual(
        ids.toSorted((a, b) => a - b),
      );
      expect(ids.includes(id)).toBe(action === 'add');
    },
    500,
  );
});
