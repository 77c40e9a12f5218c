// One contender's process. It runs the workload that it is sent, and replies with time and answer.
import { compareOtherShapes, sendOtherShapes } from './other-shapes.mjs';
import { suites } from './suites.mjs';

const [suite, name, temperature] = process.argv.slice(2);
const contender = suites[suite].contenders.find((entry) => entry.name === name);

/**
 * Each workload gets its own copy of the benchmark's modules, so that the harness is as
 * specialised as hand-written code would be. The libraries are loaded once and shared.
 */
async function load(copy, { key, handWritten, project, rules }) {
  const keys = await import(`./keys.mjs?${copy}`);
  const { default: create } = await import(`./contenders/${contender.module}.mjs?${copy}`);
  return create(keys, handWritten ?? keys.handWritten[key], { ...contender, project, rules });
}

async function measure(index) {
  const workload = (await import(`./workloads/${suite}.mjs?${index}`)).workloads[index];
  const adapter = (adapters[index] ??= await load(index, workload));
  if (!adapter) return {};
  const input = workload.prepare(workload.key ? adapter.keys[workload.key] : adapter.keys);
  // With no collection alive, this would discard a library's hidden classes and optimised code.
  alive[index] ??= [adapter.newSet?.(), adapter.newCounter?.()];
  globalThis.gc();
  const start = performance.now();
  const answer = workload.run(adapter, input);
  return { ms: performance.now() - start, answer: JSON.stringify(answer) };
}

const adapters = [];
const alive = [];
if (temperature === 'warm') {
  const adapter = await load('other', { key: 'other' });
  const compare = adapter.equal ?? adapter.diff;
  if (compare) compareOtherShapes(compare);
  else sendOtherShapes(adapter);
}
globalThis.gc ??= () => globalThis.Bun.gc(true);
process.on('message', async (index) => process.send(await measure(index)));
process.send('ready');
