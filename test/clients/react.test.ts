import { EqSet, interner } from 'eql-collections';
import { act, createElement, useEffect, useState } from 'react';
import { create } from 'react-test-renderer';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
// Keeps the renderer from announcing that it is deprecated.
globalThis.IS_REACT_NATIVE_TEST_ENVIRONMENT = true;

test('a changed clone renders again, and a changed collection does not', () => {
  const sizes = [];
  let setSelected;
  function Selection() {
    const state = useState(() => new EqSet());
    setSelected = state[1];
    sizes.push(state[0].size);
    return null;
  }
  act(() => void create(createElement(Selection)));
  act(() => setSelected((previous) => previous.add([1])));
  expect(sizes).toEqual([0]);
  act(() => setSelected((previous) => previous.clone().add([2])));
  expect(sizes).toEqual([0, 2]);
});

test('an interned dependency runs an effect once for each value', () => {
  const intern = interner();
  const pages = [];
  function Results({ query }) {
    useEffect(() => void pages.push(query.page), [intern(query)]);
    return null;
  }
  let root;
  act(() => void (root = create(null)));
  for (const page of [1, 1, 2, 2])
    act(() => root.update(createElement(Results, { query: { page } })));
  expect(pages).toEqual([1, 2]);
});
