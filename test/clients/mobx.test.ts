import { EqSet, Equalizer, eql, equalize, ownFields } from 'eql-collections';
import { autorun, computed, makeAutoObservable, observable, runInAction, toJS } from 'mobx';
import { expectEqual, expectUnequal } from '../support/expectations';

test('ownFields counts an @observable accessor', () => {
  class Row extends Equalizer(ownFields) {
    kind = 'row';
    @observable accessor qty = 0;
    @observable accessor tags = [];
  }
  const row = (qty, ...tags) => runInAction(() => Object.assign(new Row(), { qty, tags }));
  expectEqual(row(1, 'a'), row(1, 'a'));
  expectUnequal(row(1), row(2));
  expectUnequal(row(1, 'a'), row(1, 'b'));
});

test('makeAutoObservable works once it is told to leave the two methods alone', () => {
  class Row {
    constructor(qty) {
      this.qty = qty;
      makeAutoObservable(this, { eql: false, hashCode: false });
    }
  }
  equalize(Row, ['qty']);
  expectEqual(new Row(1), new Row(1));
  expect(eql(new Row(1), new Row(2))).toBe(false);
});

test('a stored key is still found once its @computed array is observed', () => {
  class Range extends Equalizer(ownFields) {
    @observable accessor lo = 1;
    @observable accessor hi = 2;
    @computed get pair() {
      return [this.lo, this.hi];
    }
    set pair([lo, hi]) {
      Object.assign(this, { lo, hi });
    }
  }
  const range = new Range();
  const set = new EqSet([range]);
  const stop = autorun(() => range.pair);
  expect([set.has(range), set.has(new Range())]).toEqual([true, true]);
  stop();
});

test('observable arrays and objects are values, and observable sets are after toJS', () => {
  expectEqual(observable({ ids: [1] }), { ids: [1] });
  const state = observable({ ids: new Set([1]) });
  expect([state, toJS(state)].map((each) => eql(each, { ids: new Set([1]) }))).toEqual([
    false,
    true,
  ]);
});
