// Each value meets a fresh equal, and every fourth meets a different value too.
import { documents, optionalFields, places, samples } from '../data.mjs';

function countEqual({ equal }, [left, right]) {
  let count = 0;
  for (let i = 0; i < left.length; i++) {
    if (equal(left[i], right[i])) count++;
    if (i % 4 === 1 && equal(left[i], right[i - 1])) count++;
  }
  return count;
}

const workload = (name, make) => ({ name, prepare: () => [make(), make()], run: countEqual });

export const workloads = [
  workload('Records', places),
  workload('Mixed shapes', () => optionalFields(100_000, 1)),
  workload('Documents', () => documents(1)),
  workload('Long arrays', () =>
    samples(2000, 1, (next) => Array.from({ length: 1000 }, () => next(1e6))),
  ),
  workload('Dates', () => samples(300_000, 1, (next) => new Date(1.7e12 + next(1e9)))),
];
