import assert from 'node:assert/strict';
import { eql } from 'eql-collections';
import { List } from 'immutable';

const days = () => [globalThis.Temporal.PlainDate.from('2026-01-01')];

assert.equal(eql(days(), days()), true);
assert.throws(() => eql(List(days()), List(days())), /valueOf/);
console.log('ok');
