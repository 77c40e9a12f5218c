import { EqSet, eql, hashCode, uniq } from 'eql-collections';
import { enableMapSet, produce } from 'immer';

enableMapSet();

test.each([
  ['Sets', (item) => new Set([item])],
  ['Map keys', (item) => new Map([[item, 0]])],
  ['Map values', (item) => new Map([[0, { item }]])],
])('uniq keeps drafted rows that differ in their %s', (_, make) => {
  const state = { rows: ['a', 'b', 'a'].map((item) => ({ t: make(item) })) };
  const { rows } = produce(state, (draft) => {
    draft.rows = uniq(draft.rows);
  });
  expect(rows).toEqual([{ t: make('a') }, { t: make('b') }]);
});

test('a draft equals what it holds now', () => {
  produce({ set: new Set([[1]]), map: new Map([['a', [1]]]) }, (draft) => {
    draft.set.add([2]);
    draft.map.get('a').push(2);
    const twin = { set: new Set([[2], [1]]), map: new Map([['a', [1, 2]]]) };
    expect([eql(draft, twin), eql(twin, draft), hashCode(draft)]).toEqual([
      true,
      true,
      hashCode(twin),
    ]);
    expect([...new EqSet([[2], [3]]).intersection(draft.set)]).toEqual([[2]]);
  });
});

test('a collection in the state is not drafted', () => {
  const state = { selected: new EqSet() };
  expect(produce(state, (draft) => void draft.selected.add(1))).toBe(state);
  const next = produce(state, (draft) => void (draft.selected = state.selected.clone().add(2)));
  expect([...next.selected.clone().add(3)]).toEqual([1, 2, 3]);
});
