import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Equalizer } from 'eql-collections';
import * as esmTesting from 'eql-collections/testing';
import * as esmFastCheck from 'fast-check';

const require = createRequire(import.meta.url);
const create = (Class) => (parts) => Object.assign(new Class(), parts);

for (const [{ checkLaws }, fc] of [
  [esmTesting, esmFastCheck],
  [require('eql-collections/testing'), require('fast-check')],
]) {
  fc.configureGlobal({ seed: 7 });
  const fields = { x: fc.double(), name: fc.string() };
  checkLaws({ fields, create: create(Equalizer('x', 'name')) });
  checkLaws(fc.record(fields).map(create(Equalizer('x', 'name'))));
  assert.throws(() => checkLaws({ fields, create: create(Equalizer('x')) }), {
    law: 'significant',
    seed: 7,
    message: /Field at fault: name/,
  });
}
console.log('ok');
