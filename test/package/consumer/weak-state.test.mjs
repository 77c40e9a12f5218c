// For Vitest. The first test fails on purpose, and must not keep the second from running.
import { equalize } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';
import { expect, test } from 'vitest';

expect.addEqualityTesters([equalityTester]);

const secrets = new WeakMap();
class Weak {
  constructor(n) {
    secrets.set(this, { n });
  }
}
equalize(Weak, { n: (self) => secrets.get(self).n });

test('fails', () => {
  const row = expect.objectContaining({ at: [new Weak(2)] });
  expect({ rows: [{ at: [new Weak(1)] }] }).toEqual({ rows: expect.arrayContaining([row]) });
});

test('passes', () => expect(new Weak(1)).toEqual(new Weak(1)));
