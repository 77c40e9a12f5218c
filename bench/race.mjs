// Both races give median milliseconds, as `[{ workload, times: { [contender]: ms } }]`. One process
// runs at a time.
import { fork } from 'node:child_process';
import { median } from './data.mjs';

const WARM_UPS = 2;

function reply(worker) {
  return new Promise((resolve, reject) => {
    const died = (code) => reject(new Error(`A benchmark process exited with code ${code}`));
    worker.once('exit', died).once('message', (message) => {
      worker.off('exit', died);
      resolve(message);
    });
  });
}

/** Calls `use` with a new process for each contender. */
async function withWorkers(suite, contenders, temperature, use) {
  const workers = [];
  try {
    for (const { name, runsAs = name, build } of contenders) {
      const child = fork(new URL('worker.mjs', import.meta.url), [suite, runsAs, temperature], {
        execArgv: ['--expose-gc'],
        env: { ...process.env, BENCH_BUILD: build },
      });
      workers.push({ name, child });
      await reply(child);
    }
    return await use(workers);
  } finally {
    for (const { child } of workers) child.kill();
  }
}

/** Each contender's time. They take turns to go first, and their answers must agree. */
async function runRound(workers, index, round) {
  const times = {};
  let expected;
  for (let turn = 0; turn < workers.length; turn++) {
    const { name, child } = workers[(round + turn) % workers.length];
    child.send(index);
    const { ms, answer } = await reply(child);
    if (ms === undefined) continue;
    expected ??= answer;
    if (answer !== expected) throw new Error(`${name} answered ${answer}, the others ${expected}`);
    times[name] = ms;
  }
  return times;
}

async function chosenWorkloads(suite, only) {
  const { workloads } = await import(`./workloads/${suite}.mjs`);
  return [...workloads.entries()].filter(([, { name }]) => only.test(`${suite}: ${name}`));
}

async function resultsOf(workloads, warmUps, rounds, run) {
  const results = [];
  for (const [index, { name }] of workloads) {
    const all = [];
    for (let round = 0; round < warmUps + rounds; round++) all.push(await run(index, round));
    const medianOf = (contender) => median(all.slice(warmUps).map((times) => times[contender]));
    const times = Object.fromEntries(Object.keys(all[0]).map((key) => [key, medianOf(key)]));
    results.push({ workload: name, times });
    process.stderr.write('.');
  }
  return results;
}

export async function race(suite, contenders, only, rounds) {
  const workloads = await chosenWorkloads(suite, only);
  if (workloads.length === 0) return [];
  return withWorkers(suite, contenders, 'warm', (workers) =>
    resultsOf(workloads, WARM_UPS, rounds, (index, round) => runRound(workers, index, round)),
  );
}

/** As a script runs: once, in a new process. */
export async function coldRace(suite, contenders, only, rounds) {
  return resultsOf(await chosenWorkloads(suite, only), 0, rounds, (index, round) =>
    withWorkers(suite, contenders, 'cold', (workers) => runRound(workers, index, round)),
  );
}
