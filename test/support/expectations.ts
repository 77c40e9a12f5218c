import { EqSet, eql, hashCode } from 'eql-collections';

/** Each way in: the free functions, nested in a compiled shape, nested in a walk, and a table. */
function verdicts(a, b) {
  const colliding = { hash: () => 0, equal: eql };
  return [
    eql(a, b),
    eql(b, a),
    eql([a], [b]),
    eql(new Map([[0, b]]), new Map([[0, a]])),
    new EqSet([a]).has(b),
    new EqSet([b], colliding).has(a),
  ];
}

export function expectEqual(a, b) {
  expect(verdicts(a, b)).toEqual(Array(6).fill(true));
  expect(hashCode(a)).toBe(hashCode(b));
  expect(hashCode([a])).toBe(hashCode([b]));
}

export function expectUnequal(a, b) {
  expect(verdicts(a, b)).toEqual(Array(6).fill(false));
}

/** Each maker gives a value equal to its own next one, and to no other maker's. */
export function expectAllDistinct(makers) {
  makers.forEach((make, i) => {
    expectEqual(make(), make());
    for (const other of makers.slice(0, i)) expectUnequal(make(), other());
  });
  expect(new Set(makers.map((make) => hashCode(make()))).size).toBe(makers.length);
}

/** Jest's own check of an error's class fails on errors that the engine makes in another realm. */
export function expectError(action, name, message = /./) {
  expect(action).toThrow(
    expect.objectContaining({ name, message: expect.stringMatching(message) }),
  );
}

/** Checks an equivalence both ways round, and its hash. */
export function expectVerdict(equivalence, a, b, verdict) {
  expect([
    equivalence.equal(a, b),
    equivalence.equal(b, a),
    equivalence.hash(a) === equivalence.hash(b),
  ]).toEqual(Array(3).fill(verdict));
}
