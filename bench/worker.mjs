// One contender's process. It runs the workload that it is sent, and replies with time and answer.
import { contenders } from './contenders/index.mjs';
import { sendOtherShapes } from './other-shapes.mjs';

const contender = contenders.find(({ name }) => name === process.argv[2]);

/**
 * Each workload gets its own copy of the benchmark's modules, so that the harness is as
 * specialised as hand-written code would be. The libraries are loaded once and shared.
 */
async function load(copy, key) {
  const keys = await import(`./keys.mjs?${copy}`);
  const { default: create } = await import(`./contenders/${contender.module}.mjs?${copy}`);
  return create(keys, keys.handWritten[key], contender);
}

async function measure(index) {
  const { key, prepare, run } = (await import(`./workloads.mjs?${index}`)).workloads[index];
  const adapter = (adapters[index] ??= await load(index, key));
  if (!adapter) return {};
  const input = prepare(adapter.keys[key]);
  globalThis.gc();
  const start = performance.now();
  const answer = run(adapter, input);
  return { ms: performance.now() - start, answer: JSON.stringify(answer) };
}

const adapters = [];
sendOtherShapes(await load('other', 'other'));
process.on('message', async (index) => process.send(await measure(index)));
process.send('ready');
