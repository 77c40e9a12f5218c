import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { EqMap, Equalizer, equalize } from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';
import { failures } from './scenario.mjs';

class User extends Equalizer('id') {
  id = 42;
  password = 'secret';
}

class Failure extends Error {
  status = 500;
}
equalize(Failure, ['status']);

assert.deepEqual(failures(), []);
assert.equal(equalityTester(new User(), new User()), true);
assert.match(
  inspect(new EqMap([[new User(), 1]])),
  /^EqMap\(1\) \{\s+User \{\s+id: 42,?\s+\} => 1,?\s+\}$/,
);
assert.match(inspect(new Failure('It broke')), /It broke.*server\.mjs/s);
assert.deepEqual(new EqMap([[[1], 2]]), new EqMap([[[1], 2]]));
assert.notDeepEqual(new EqMap([[[1], 2]]), new EqMap([[[1], 3]]));
// Bun's console has a printer of its own.
assert.match(globalThis.Bun?.inspect(new User()) ?? inspect(new User()), /^User \{/);
console.log('ok');
