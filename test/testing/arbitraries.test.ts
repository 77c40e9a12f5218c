// What fast-check can generate, the checker must take: with no false alarm, and no hang.
import { eql, hashCode } from 'eql-collections';
import fc from 'fast-check';
import { violationOf } from '../support/gallery';

class Sound {
  #part;
  constructor(part) {
    this.#part = part;
  }
  eql(other) {
    return other instanceof Sound && eql(this.#part, other.#part);
  }
  hashCode() {
    return hashCode(this.#part);
  }
}

const check = (source) => violationOf(source, { seed: 1 });
const lists = fc.array(fc.nat());
const functions = fc.func(fc.nat());

test.each([
  ['reverses a list', lists, (list) => list.reverse().join()],
  ['keeps a list that it has reversed', lists, (list) => list.reverse()],
  ['empties a set', lists.map((list) => new Set(list)), (set) => [set.size, set.clear()]],
  ['moves a date', fc.date(), (date) => date.setTime(date / 2)],
  [
    'changes a list beside a function',
    fc.tuple(lists, functions),
    ([list, fn]) => [list.pop(), fn],
  ],
  ['changes a very long list', fc.array(fc.nat(), { minLength: 1100 }), (list) => list.pop()],
  ['draws from fc.gen()', fc.gen(), (gen) => [gen(fc.nat), gen(fc.string)]],
  ['draws from a stream', fc.infiniteStream(fc.nat()), (stream) => stream.next().value],
  ['holds a function', functions, (fn) => fn],
])('a create that %s raises no alarm', (_, part, use) => {
  const recipe = {
    fields: { part, note: fc.nat() },
    create: ({ part }) => new Sound(use(part)),
    ignored: ['note'],
  };
  expect(violationOf(recipe, { seed: 1, numRuns: 20 })?.message).toBeUndefined();
});

test.each([
  [
    'oneof',
    fc.oneof(
      functions.map((fn) => new Sound(fn)),
      fc.nat().map((n) => new Sound(n)),
    ),
  ],
  ['chain', fc.nat(3).chain((n) => functions.map((fn) => new Sound([n, fn])))],
  ['chain and constant', functions.chain((fn) => fc.constant(new Sound(fn)))],
  ['option', fc.option(functions).map((fn) => new Sound(fn))],
])('a private function from %s raises no alarm in the bare form', (_, arbitrary) => {
  expect(check(arbitrary)?.message).toBeUndefined();
});

test('one that the checker cannot trace is met with the advice to use fields', () => {
  expect(check(fc.nat().map((n) => new Sound(() => n))).message).toMatch(
    /use \{ fields, create \}/,
  );
});

test('a filtered value keeps its near neighbours, once its rejected draws are dropped', () => {
  const at = fc.date().filter((date) => date.getFullYear() >= 2000 && date.getFullYear() <= 2100);
  const bySecond = ({ at }) => ({
    second: Math.floor(at / 1000),
    eql(other) {
      return typeof other?.eql === 'function' && other.second === this.second;
    },
    hashCode: () => +at,
  });
  expect(check({ fields: { at }, create: bySecond }).law).toBe('hash-consistent');
});

test('=== on an array is found in a bare value whose methods are its own', () => {
  const make = (list) => ({ list, eql: (other) => list === other?.list, hashCode: () => 0 });
  expect(violationOf(fc.array(fc.nat(9999)).map(make), { seed: 1, numRuns: 2 })?.law).toBe(
    'reflexive',
  );
});
