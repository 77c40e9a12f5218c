// For Vitest. Without the tester, the order of a set's members would count.
import { EqSet } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';
import { expect, test, vi } from 'vitest';

expect.addEqualityTesters([equalityTester]);

test('toHaveReturnedWith', () => {
  const mock = vi.fn(() => new EqSet([[1], [2]]));
  mock();
  expect(mock).toHaveReturnedWith(new EqSet([[2], [1]]));
});
