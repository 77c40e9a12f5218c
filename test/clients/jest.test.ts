import { EqMap, EqSet } from 'eql-collections';

test.each([
  (item) => new EqSet([item]),
  (item) => new EqMap([[item, 0]]),
  (item) => new EqMap([[0, item]]),
])('a failed toEqual shows the contents of %p', (make) => {
  expect(() => expect(make('mine')).toEqual(make('yours'))).toThrow(/yours.*mine/s);
});

test.each([(item) => new EqSet([item]), (item) => new EqMap([[item, 0]])])(
  'the diff of %p lists no member that does not exist',
  (make) => {
    expect(() => expect(make('mine')).toEqual(make('yours'))).toThrow(
      expect.objectContaining({ message: expect.not.stringContaining('undefined') }),
    );
  },
);
