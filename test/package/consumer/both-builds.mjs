import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'eql-collections';

const cjs = createRequire(import.meta.url)('eql-collections');

assert.deepEqual(Object.keys(esm).sort(), Object.keys(cjs).sort());
assert.equal(esm.hashCode(['a', { b: 1 }]), cjs.hashCode(['a', { b: 1 }]));
assert.ok(esm.eql(new esm.EqSet([[1]]), new cjs.EqSet([[1]])));
assert.ok(new cjs.EqSet([new cjs.EqMap([[1, 2]])]).has(new esm.EqMap([[1, 2]], esm.byValue)));
console.log('ok');
