import { fork } from 'node:child_process';
import { median } from './data.mjs';
import { workloads } from './workloads.mjs';

function reply(worker) {
  return new Promise((resolve, reject) => {
    const died = (code) => reject(new Error(`A benchmark process exited with code ${code}`));
    worker.once('exit', died).once('message', (message) => {
      worker.off('exit', died);
      resolve(message);
    });
  });
}

/** Median milliseconds, as `[{ workload, times: { [contender]: ms } }]`. One process runs at a time. */
export async function race(contenders, { warmUps, rounds, only }) {
  const workers = [];
  try {
    for (const { name, flags = [] } of contenders) {
      const process = fork(new URL('worker.mjs', import.meta.url), [name], {
        execArgv: ['--expose-gc', ...flags],
      });
      workers.push({ name, process });
      await reply(process);
    }
    const results = [];
    for (const [index, { name }] of workloads.entries()) {
      if (only && !new RegExp(only, 'i').test(name)) continue;
      process.stderr.write(name.padEnd(20));
      results.push({ workload: name, times: await raceOne(workers, index, warmUps, rounds) });
      process.stderr.write('\n');
    }
    return results;
  } finally {
    for (const worker of workers) worker.process.kill();
  }
}

async function raceOne(workers, index, warmUps, rounds) {
  const samples = {};
  let expected;
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < workers.length; turn++) {
      const { name, process } = workers[(round + turn) % workers.length];
      process.send(index);
      const { ms, answer } = await reply(process);
      if (ms === undefined) continue;
      expected ??= answer;
      if (answer !== expected)
        throw new Error(`${name} answered ${answer}, the others ${expected}`);
      if (round >= warmUps) (samples[name] ??= []).push(ms);
    }
    process.stderr.write('.');
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}
