import { EqMap, EqSet } from 'eql-collections';

test.each([
  (item) => new EqSet([item]),
  (item) => new EqMap([[item, 0]]),
  (item) => new EqMap([[0, item]]),
])('a failed toEqual shows the contents of %p', (make) => {
  expect(() => expect(make('mine')).toEqual(make('yours'))).toThrow(/yours.*mine/s);
});
