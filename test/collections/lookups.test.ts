import { by, EqMap, EqSet } from 'eql-collections';
import { expectError } from '../support/expectations';
import { Colliding, times } from '../support/fixtures';

test('get, getKey and intern give the stored equal', () => {
  const [stored, added] = [[1], [2]];
  const set = new EqSet([stored]);
  const map = new EqMap([[stored, 'a']]);
  for (const found of [set.get([1]), set.intern([1]), map.getKey([1])]) expect(found).toBe(stored);
  expect([set.get([2]), map.getKey([2]), map.has([2]), map.has([1])]).toEqual([
    undefined,
    undefined,
    false,
    true,
  ]);
  expect(set.intern(added)).toBe(added);
  expect([set.size, set.intern(-0)]).toEqual([2, 0]);
});

test('update stores and returns the result, hashing once', () => {
  const key = new Colliding(1);
  const hashCode = jest.spyOn(key, 'hashCode');
  const map = new EqMap();
  expect(times(2, () => map.update(key, (seen) => [seen]))).toEqual([[undefined], [[undefined]]]);
  expect(hashCode).toHaveBeenCalledTimes(2);
  expectError(() => map.update(key, 1), 'TypeError', /update must be a function, got number/);
});

test('a custom equivalence never sees -0, which is not what is stored', () => {
  const set = new EqSet(
    [-0],
    by((n) => 1 / n),
  );
  expect([set.has(0), set.has(-0), set.staleKeys()]).toEqual([true, true, []]);
});

test.each([31, 32, 16383, 16384])('strings of length %i are found', (length) => {
  const texts = () => times(20, (i) => String(i).padStart(length, 'x'));
  const set = new EqSet([...texts(), ...texts()]);
  expect([set.size, texts().every((text) => set.has(text))]).toEqual([20, true]);
});
