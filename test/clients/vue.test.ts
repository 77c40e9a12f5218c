import { computed, effect, reactive, shallowRef, toRaw, triggerRef } from '@vue/reactivity';
import {
  byValueWith,
  differences,
  EqMap,
  EqSet,
  Equalizer,
  hashCode,
  ownFields,
  uniq,
} from 'eql-collections';
import { expectEqual, expectError } from '../support/expectations';
import { Point, times } from '../support/fixtures';

test.each([
  () => [1, { a: [2] }],
  () => ({ p: new Point(1, [2]) }),
  () => new Point(1, 2),
  () => new Set([[1]]),
  () => new Map([[[1], {}]]),
  () => ({ set: new EqSet([[1]]) }),
])('a reactive value equals the bare one: %p', (make) => expectEqual(reactive(make()), make()));

test('a collection in reactive state works, and finds reactive keys', () => {
  const state = reactive({ key: new Point(1, 2), names: new EqMap() });
  state.names.set(state.key, 'a');
  expect(state.names.get(new Point(1, 2))).toBe('a');
});

test('a computed hash follows its attributes', () => {
  const point = reactive(new Point(1, 2));
  const hash = computed(() => hashCode(point));
  expect(hash.value).toBe(hashCode(new Point(1, 2)));
  point.x = 5;
  expect(hash.value).toBe(hashCode(new Point(5, 2)));
});

test('an effect that calls uniq does not run again when an ignored key changes', () => {
  const settings = times(20, () => times(200));
  const rows = reactive(
    times(400, (id) => ({ id, owner: { name: 'a' }, meta: { settings: settings[(id / 20) | 0] } })),
  );
  const plain = [...rows];
  const run = jest.fn(() => uniq(plain, byValueWith({ ignoreKeys: ['owner'] })));
  effect(run);
  for (const row of rows) row.owner.name = 'b';
  for (const row of rows) row.owner = null;
  expect(run).toHaveBeenCalledTimes(1);
  rows[0].id = -1;
  expect(run).toHaveBeenCalledTimes(2);
});

test('a batch does not track the entries of a Map that replace leaves out', () => {
  const config = times(300);
  const map = reactive(new Map([['other', 1]]));
  const replace = (value) => (value === map ? { config } : value);
  const run = jest.fn(
    () =>
      new EqSet(
        times(400, (id) => ({ id, map })),
        byValueWith({ replace }),
      ),
  );
  effect(run);
  map.set('other', 2);
  expect(run).toHaveBeenCalledTimes(1);
});

test('differences does not list a reactive Map for each row that shares it', () => {
  let listings = 0;
  class Prices extends Map {
    entries() {
      return (listings++, super.entries());
    }
    [Symbol.iterator]() {
      return this.entries();
    }
  }
  const [a, b] = [1, 2].map((price) => {
    const prices = reactive(new Prices([...times(100), price].entries()));
    return times(500, (id) => ({ id, prices }));
  });
  expect(differences(a, b)).toHaveLength(500);
  expect(listings).toBeLessThan(100);
});

test('uniq does not list a reactive Set that its new rows share', () => {
  let listings = 0;
  class Tags extends Set {
    [Symbol.iterator]() {
      return (listings++, super[Symbol.iterator]());
    }
  }
  const tags = reactive(new Tags(times(100)));
  const rows = times(200, (id) => ({ type: 'row', tags, payload: { id } }));
  expect(uniq(rows)).toHaveLength(200);
  expect(listings).toBeLessThan(10);
});

test('a shallow ref announces changes to a collection', () => {
  const set = shallowRef(new EqSet());
  const size = computed(() => set.value.size);
  expect(size.value).toBe(0);
  set.value.add([1]);
  triggerRef(set);
  expect(size.value).toBe(1);
});

test('ownFields refuses a reactive object whose accessor needs a #private method', () => {
  class Row extends Equalizer(ownFields) {
    kind = 'row';
    #n;
    #read() {
      return this.#n;
    }
    get n() {
      return this.#read();
    }
    set n(n) {
      this.#n = n;
    }
  }
  const rows = reactive([1, 2].map((n) => Object.assign(new Row(), { n })));
  expectError(() => uniq(rows), 'TypeError', /toRaw/);
  expect(uniq(toRaw(rows))).toHaveLength(2);
});
