/**
 * Counts the parts that the direct path has read. It decides which path runs and what a walk
 * remembers, and never a result.
 */
export const meter = { spent: 0, running: false };

/** Text and binary data count as one part for every eight items. */
export function bulkCost(length: number): number {
  return length >>> 3;
}
