import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Equalizer, hashCode } from 'eql-collections';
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
  class Task {
    #run;
    constructor(run) {
      this.#run = run;
    }
    eql(other) {
      return other instanceof Task && this.#run === other.#run;
    }
    hashCode() {
      return hashCode(this.#run);
    }
  }
  checkLaws(fc.func(fc.nat()).map((run) => new Task(run)));
  if (fc.installGlobalPlugin) {
    // The manual says that this limit goes unseen, so the check below must still find its fault.
    fc.installGlobalPlugin(fc.interruptAfterTimeLimit(0));
  }
  assert.throws(() => checkLaws({ fields, create: create(Equalizer('x')) }), {
    law: 'significant',
    seed: 7,
    message: /Field at fault: name/,
  });
}
assert.equal(esmTesting.LawViolation, require('eql-collections/testing').LawViolation);
console.log('ok');
