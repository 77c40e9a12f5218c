// Holds the set operations against an engine's own, step for step, with arguments that lie about
// their size and change the receiver.
import assert from 'node:assert/strict';
import { byIdentity, EqMap, EqSet } from 'eql-collections';

const OPERATIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

function trace(newSet, operation, seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const list = () => Array.from({ length: below(14) }, () => below(12));
  const log = [];
  const receiver = newSet(list());
  const theirs = list();

  function note(...event) {
    log.push(event);
    if (log.length > 60) return;
    const change = below(12);
    if (change < 2) receiver.delete(below(12));
    else if (change < 4) receiver.add(below(12));
    else if (change === 4 && below(4) === 0) receiver.clear();
  }
  const watched = (target) =>
    new Proxy(target, {
      get: (_, key) => (typeof key === 'string' && note('get', key), target[key]),
    });

  const rest = theirs.values();
  const iterator = watched({
    next: () => (note('next'), watched(rest.next())),
    return: () => (note('return'), {}),
  });
  const result = receiver[operation](
    watched({
      size: below(14),
      has: (value) => (note('has', value), theirs.includes(value)),
      keys: () => (note('keys'), iterator),
    }),
  );
  return [log, typeof result === 'boolean' ? result : [...result], [...receiver]];
}

for (const operation of OPERATIONS) {
  for (let seed = 1; seed <= 1000; seed++) {
    assert.deepEqual(
      trace((values) => new EqSet(values, byIdentity), operation, seed * 7919),
      trace((values) => new Set(values), operation, seed * 7919),
      `${operation}, seed ${seed}`,
    );
  }
}

function shapeOf(target, keys) {
  return keys.map((key) => {
    const { value, get, ...flags } = Object.getOwnPropertyDescriptor(target, key);
    const member = value ?? get;
    return [key, flags, typeof member === 'function' && [member.name, member.length]];
  });
}

for (const [Ours, Native] of [
  [EqSet, Set],
  [EqMap, Map],
]) {
  const members = Reflect.ownKeys(Native.prototype).filter((key) => key !== 'constructor');
  assert.deepEqual(shapeOf(Ours.prototype, members), shapeOf(Native.prototype, members));
  const statics = Reflect.ownKeys(Native).filter((key) => key !== 'prototype');
  assert.deepEqual(shapeOf(Ours, statics), shapeOf(Native, statics));
}
console.log('ok');
