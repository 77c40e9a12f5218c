// A hash or a verdict depends on the value alone: not on what ran before, on the path that runs, or
// on what a reader or getter does inside.
import { EqSet, Equalizer, eql, equalize, hashCode, uniq } from 'eql-collections';
import fc from 'fast-check';
import { is, List, Record } from 'immutable';
import { expectEqual } from '../support/expectations';
import { Box, bury, Colliding, forAll, instance, times, Wrapper } from '../support/fixtures';

function ring(label, length = 1) {
  const nodes = times(length, () => ({ label }));
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % length]));
  return nodes[0];
}

/** Each holder keeps its content apart from any other. Classes are new, so that they start cold. */
function newHolders() {
  const reading = (read) => {
    const Class = equalize(class {}, {
      seen: (self) => read(self.content),
      content: (self) => self.content,
    });
    return (content) => instance(Class, { content });
  };
  class Getter extends Equalizer('same', 'content') {
    get same() {
      return eql(new Set([ring(0), [this.side]]), new Set([[this.side], ring(0, 2)]));
    }
  }
  class Cached extends Equalizer('content', { cacheHash: true }) {}
  return [
    (content) => [content, 0],
    (content) => ({ content }),
    (content) => new Set([0, [content]]),
    (content) => new EqSet([[content], new Colliding(1)]),
    (content) => new Map([[[0], content]]),
    (content) => new Box(content),
    (content) => new Wrapper(content),
    (content) => instance(Cached, { content }),
    (content) => instance(Getter, { content, side: ring(1) }),
    (content) => bury(content, 40),
    (content) => [times(2100), [content]],
    (content, length) => {
      const loop = [content];
      loop.push(length > 1 ? [content, loop] : loop);
      return loop;
    },
    (content) => ({
      content,
      get hash() {
        return hashCode(ring(2, 3));
      },
    }),
    reading(hashCode),
    reading(() => hashCode(ring(3))),
    reading(() => uniq([ring(4), ring(4, 2), ring(5)]).length),
    reading((content) => eql(ring(6), ring(6, 2)) && eql([content], [content])),
  ];
}

const recipes = fc.record({ leaf: fc.nat(1), layers: fc.array(fc.nat(16), { maxLength: 3 }) });
const steps = fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: 1, max: 2 }), fc.nat(2));

test('over a long mixed history, every hash and verdict stays the same', () => {
  forAll(
    [
      fc.uniqueArray(recipes, { minLength: 4, maxLength: 6, selector: JSON.stringify }),
      fc.array(steps, { minLength: 80, maxLength: 80 }),
    ],
    (pool, history) => {
      const holders = newHolders();
      const build = (i, length = 1) =>
        pool[i].layers.reduce(
          (content, layer) => holders[layer](content, length),
          new Colliding(pool[i].leaf),
        );
      const hashes = pool.map((_, i) => hashCode(build(i)));
      const stored = pool.map((_, i) => build(i));
      const set = new EqSet(stored);
      for (const [first, second, length, action] of history) {
        const [i, j] = [first % pool.length, second % pool.length];
        if (action === 0) expect(hashCode(build(i, length))).toBe(hashes[i]);
        else if (action === 1) expect(eql(stored[i], build(j, length))).toBe(i === j);
        else expect(set.get(build(i, length)) === stored[i]).toBe(true);
      }
      expect(set.staleKeys().length).toBe(0);
    },
    40,
  );
});

test('a reader may hash a cyclic value', () => {
  const Doc = equalize(class {}, { hash: (doc) => hashCode(doc.ring) });
  const key = () => ({ doc: instance(Doc, { ring: ring(1) }) });
  const set = new EqSet([key()]);
  expect(times(100, () => set.has(key()))).toEqual(Array(100).fill(true));
});

test("a getter may compare sets in the middle of a set's comparison", () => {
  class Node extends Equalizer('matches', 'self') {
    self = this;
    get matches() {
      return eql(new Set([ring(1), ring(2)]), new Set([ring(2), ring(1)]));
    }
  }
  expectEqual(new Set([new Node(), 0]), new Set([0, new Node()]));
});

test('nothing is remembered of a hand-written value from one call to the next', () => {
  const parts = times(200);
  const [a, b] = [new Wrapper(parts), new Wrapper(times(200))];
  const inSets = [parts, times(200)].map(
    (member) => new Wrapper(new Set([...times(20, (i) => [i]), member])),
  );
  const answers = () => [eql(a, b), hashCode(a) === hashCode(b), eql(...inSets)];
  expect(answers()).toEqual([true, true, true]);
  parts[0] = -1;
  expect(answers()).toEqual([false, false, false]);
  parts[0] = 0;
  expect(answers()).toEqual([true, true, true]);
});

test.each([0, 10, 50])('nothing is remembered of a costly part at depth %i', (depth) => {
  const part = times(100);
  const [a, b] = [bury(part, depth), bury(times(100), depth)];
  expectEqual(a, b);
  part[0] = -1;
  expect([eql(a, b), hashCode(a) === hashCode(b)]).toEqual([false, false]);
});

test('a getter that calls eql is not told what the walk around it has assumed', () => {
  const verdicts = [];
  let isAsking = false;
  const b = { first: 0, last: 2 };
  const a = {
    get first() {
      if (isAsking) return 0;
      isAsking = true;
      verdicts.push(eql(bury(a, 10), bury(b, 10)));
      return 0;
    },
    last: 1,
  };
  expect([eql(bury(a, 50), bury(b, 50)), ...verdicts]).toEqual([false, false]);
});

describe('where only some instances of a class cache their hash, one that does not misleads nobody', () => {
  const cachingPair = (history = [false]) => {
    class Sometimes {
      constructor(caches) {
        this.caches = caches;
        this.loop = [1];
        this.loop.push(this.loop);
      }
      hashCode() {
        return this.caches ? (this.hash ??= hashCode(this.loop)) : hashCode(this.loop);
      }
      eql(other) {
        return other instanceof Sometimes && this.caches === other.caches;
      }
    }
    for (const caches of history) hashCode(new Sometimes(caches));
    return [new Sometimes(true), new Sometimes(true)];
  };

  test.each([1, 2, 5])('about one that is inside %i wrappers', (depth) => {
    const [a, b] = cachingPair();
    hashCode(times(depth).reduce((inner) => new Wrapper(inner), b));
    expect(new EqSet([a, b]).size).toBe(1);
  });

  test.each([
    ['many that do not', Array(100).fill(false)],
    ['one that does, and many that do not', [true, ...Array(100).fill(false)]],
    ['many that do not, and one that does', [...Array(100).fill(false), true]],
  ])('after %s', (_, history) => {
    const [a, b] = cachingPair(history);
    hashCode(new Wrapper(b));
    expect(new EqSet([a, b]).size).toBe(1);
  });
});

describe('a value that caches its hash is found again', () => {
  const dept = { staff: [] };
  dept.staff.push({ dept });

  test('inside a class that never does, and calls its method directly', () => {
    class Ref extends Wrapper {
      equals(other) {
        return this.eql(other);
      }
    }
    const Task = Record({ id: 0, owner: null, watchers: null });
    const task = (id) => Task({ id, owner: new Ref(dept), watchers: List([new Ref(dept)]) });
    const tasks = times(100, task);
    for (const each of tasks) hashCode(new Wrapper(each));
    const set = new EqSet(tasks);
    expect(times(100).filter((id) => !set.has(task(id)))).toEqual([]);
  });

  test.each([
    ['Record', (slot) => Record({ slot: null })({ slot })],
    ['List', (slot) => List([slot])],
  ])('inside a %s, after many lookups of a row that cached nothing there', (_, hold) => {
    class Team extends Equalizer('name', 'members') {}
    class User extends Equalizer('name', 'team') {}
    class Slot extends Equalizer('task') {}
    const team = instance(Team, { name: 't' });
    team.members = ['ann', 'bob'].map((name) => instance(User, { name, team }));
    const [ann, bob] = team.members;
    const Task = Record({ id: 0, owner: null, watchers: List() });
    const key = (id, watchers) =>
      hold(instance(Slot, { task: Task({ id, owner: ann, watchers: List(watchers) }) }));

    const set = new EqSet([key(0, [])]);
    expect(times(100, () => set.has(key(0, [])))).not.toContain(false);
    const stored = key(1, [bob]);
    expect(set.add(stored).has(key(1, [bob]))).toBe(true);
    expect(is(stored, key(1, [bob]))).toBe(true);
  });

  test('after object literals of another sort did not', () => {
    for (let i = 0; i < 100; i++) hashCode({ hashCode: () => hashCode(dept), eql: () => true });
    const caching = (hash) => ({ hashCode: () => (hash ??= hashCode([dept])), eql: () => true });
    expect(new EqSet([new Wrapper(caching())]).has(new Wrapper(caching()))).toBe(true);
  });
});
