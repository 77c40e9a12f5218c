// Values whose parts record every touch, to hold a shortcut against the plain path.
import { byValue, byValueWith, EqSet, Equalizer, eql, equalize, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { times } from './fixtures';

const TRAPS = ['get', 'has', 'ownKeys', 'getOwnPropertyDescriptor', 'getPrototypeOf'];

class Cached extends Equalizer('content', { cacheHash: true }) {}

/** Stand for an ORM's relations, which `replace` knows without touching them. */
const relations = new WeakSet();
const rows = new WeakSet();

const withoutRelations = (value) => (relations.has(value) ? null : value);

/** Each option, alone or beside one that leaves the `owner` of a row out. */
export const EQUIVALENCES = {
  byValue,
  ignoreKeys: byValueWith({ ignoreKeys: ['owner'] }),
  ignorePaths: byValueWith({ ignorePaths: ['owner', 'meta.owner'] }),
  ignoreUndefined: byValueWith({ ignoreUndefined: true, ignoreKeys: ['owner'] }),
  ignoreOrder: byValueWith({ ignoreOrder: true, ignoreKeys: ['owner'] }),
  ignoreOrderAt: byValueWith({ ignoreOrderAt: ['meta.settings'], ignoreKeys: ['owner'] }),
  strict: byValueWith({ strict: true, ignoreKeys: ['owner'] }),
  'a replace that blanks': byValueWith({ replace: withoutRelations }),
  'a replace that copies': byValueWith({
    replace: (value) =>
      rows.has(value)
        ? { id: value.id, meta: value.meta, part: value.part }
        : withoutRelations(value),
  }),
};

/** Makes values under names that are the same in each run. `touches` says what was done to which. */
export function recorder() {
  const touches = new Set();
  const handler = (name) =>
    Object.fromEntries(
      TRAPS.map((trap) => [
        trap,
        (target, key) => {
          touches.add(`open ${name}`);
          if (trap === 'get' && key === 'owner') touches.add(`read the owner of ${name}`);
          return Reflect[trap](target, key);
        },
      ]),
    );
  const watched = (name, target) => new Proxy(target, handler(name));

  /** Its `eql` relies on the hash to keep other sorts away, as many do. */
  class Amount {
    constructor(name, sort, n) {
      Object.assign(this, { name, sort, n });
    }
    hashCode() {
      touches.add(`hash ${this.name}`);
      return hashCode(this.sort);
    }
    eql(other) {
      touches.add(`compare ${[this.name, other.name].sort().join(' with ')}`);
      return eql(this.n, other.n);
    }
  }
  const Read = equalize(class {}, {
    content: (self) => (touches.add(`read ${self.name}`), self.content),
  });

  const PARTS = {
    record: (name, n) => watched(name, { n }),
    array: (name, n) => watched(name, [n]),
    Map: (name, n) => new Map([[0, watched(name, [n])]]),
    EqSet: (name, n) => new EqSet([watched(name, [n])]),
    method: (name, n) => new Amount(name, 'money', n),
    'another method': (name, n) => new Amount(name, 'percent', n),
    reader: (name, n) => Object.assign(new Read(), { name, content: watched(name, [n]) }),
    getter: (name, n) => ({
      get n() {
        return (touches.add(`get ${name}`), n);
      },
    }),
    'cached hash'(name, n) {
      const cached = Object.assign(new Cached(), { content: watched(name, [n]) });
      return (hashCode(cached), cached);
    },
  };

  function relation(name) {
    const proxy = watched(name, {});
    return (relations.add(proxy), proxy);
  }

  /** Rows share their large settings in groups. `shared` is in every one. */
  function rowsOf(load, plans, shared) {
    let settings;
    return plans.map(({ id, sort, n }, i) => {
      const name = `${load}${i}`;
      if (i % 20 === 0) settings = times(200);
      const row = watched(`row ${name}`, {
        id,
        owner: relation(`owner ${name}`),
        meta: { owner: relation(`owner in meta ${name}`), settings, shared },
        part: Object.values(PARTS)[sort](`part ${name}`, n),
      });
      return (rows.add(row), row);
    });
  }

  /** The result of `action`, or its error, and what it touched. */
  function record(action) {
    touches.clear();
    try {
      return { result: action(), touches: new Set(touches) };
    } catch (error) {
      return { result: String(error), touches: new Set(touches) };
    }
  }

  return { Amount, record, relation, rowsOf, watched };
}

export const rowPlans = (length) =>
  fc.array(fc.record({ id: fc.nat(40), sort: fc.nat(8), n: fc.nat(1) }), {
    minLength: length,
    maxLength: length,
  });

/** Both are what `record` gives. */
export function expectNoMoreThan(shortcut, plain) {
  expect(shortcut.result).toEqual(plain.result);
  expect([...shortcut.touches].filter((touch) => !plain.touches.has(touch))).toEqual([]);
}
