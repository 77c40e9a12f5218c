// This needs a process of its own, to collect garbage on demand.
import { runNode } from '../support/run';

test.each([
  ['with FinalizationRegistry', '', 1_000_000],
  // Dead entries wait for the next sweep. If none were ever dropped, they would take over 20 MB.
  ['with WeakRef alone', 'delete globalThis.FinalizationRegistry;', 3_000_000],
])('an interner %s keeps what is held, and nothing of the rest', (_, setUp, maxBytes) => {
  const { output } = runNode(
    '--expose-gc',
    '--eval',
    `${setUp}
    const intern = require('eql-collections').interner();
    const { setImmediate } = require('timers/promises');
    const settledBytes = async () => {
      for (let i = 0; i < 5; i++) await setImmediate(gc());
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    (async () => {
      const held = intern([-1]);
      const before = await settledBytes();
      for (let i = 0; i < 300_000; i++) {
        intern(i % 10 ? [i] : Array(40).fill(i));
        if (i % 1000 === 0) await setImmediate(i % 2000 || gc());
      }
      const gained = (await settledBytes()) - before;
      const again = [7];
      console.log(JSON.stringify([gained, intern([-1]) === held, intern(again) === again]));
    })();`,
  );
  const [gained, ...answers] = JSON.parse(output);
  expect(answers).toEqual([true, true]);
  expect(gained).toBeLessThan(maxBytes);
});
