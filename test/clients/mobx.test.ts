import { Equalizer, eql, equalize, ownFields } from 'eql-collections';
import { makeAutoObservable, observable, runInAction } from 'mobx';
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
