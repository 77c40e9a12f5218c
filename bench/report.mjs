import { cpus } from 'node:os';

export const OURS = 'eql-collections';

export function machine() {
  const { bun, node } = process.versions;
  return `${bun ? `Bun ${bun}` : `Node ${node}`}, ${cpus().length} cores of ${cpus()[0].model}`;
}

/** The geometric mean of `peer`'s time over `ours`, on the workloads that both ran. */
export function speedUp(results, peer, ours = OURS) {
  const logs = results
    .filter(({ times }) => times[peer])
    .map(({ times }) => Math.log(times[peer] / times[ours]));
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
}

export function markdownTable([head, ...rows]) {
  const widths = head.map((_, i) => Math.max(...[head, ...rows].map((row) => row[i].length)));
  const line = (row) =>
    `| ${row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => (i ? ':'.padStart(width, '-') : '-'.repeat(width)));
  return [head, rule, ...rows].map(line).join('\n');
}

const times = (ratio) => (Number.isFinite(ratio) ? `${ratio.toFixed(2)}x` : '-');

/** Our time, and everyone else's as a multiple of it. */
export function raceTable(results, contenders) {
  const others = contenders.map(({ name }) => name).filter((name) => name !== OURS);
  return markdownTable([
    ['Workload', OURS, ...others],
    ...results.map(({ workload, times: ms }) => [
      workload,
      `${ms[OURS].toFixed(1)} ms`,
      ...others.map((name) => times(ms[name] / ms[OURS])),
    ]),
    ['Geometric mean', '', ...others.map((name) => times(speedUp(results, name)))],
  ]);
}

/** `peer`'s time as a multiple of ours, for workloads that are named `row: column`. */
export function gridTable(results, peer) {
  const [rows, columns] = [0, 1].map((side) => [
    ...new Set(results.map(({ workload }) => workload.split(': ')[side])),
  ]);
  const meanOf = (row, column) => {
    const cells = results.filter(({ workload }) => {
      const [itsRow, itsColumn] = workload.split(': ');
      return (row ?? itsRow) === itsRow && (column ?? itsColumn) === itsColumn;
    });
    return times(speedUp(cells, peer));
  };
  return markdownTable([
    [peer, ...columns, 'Mean'],
    ...[...rows, undefined].map((row) => [
      row ?? 'Mean',
      ...[...columns, undefined].map((column) => meanOf(row, column)),
    ]),
  ]);
}
