import type { Field } from './subject';

/** Whether the field's arbitrary says that it could have produced `part`. Many cannot tell. */
export function admits({ arbitrary }: Field, part: unknown): boolean {
  try {
    return arbitrary.canShrinkWithoutContext(part);
  } catch {
    return false;
  }
}

/** Parts that hand-written comparisons often forget, made afresh for each use. */
export const EDGE_CASES: readonly (() => unknown)[] = [
  ...[NaN, 0, -0, Infinity, '', 'a', '\u00e9', null, undefined].map((part) => () => part),
  () => [],
  () => [NaN],
  () => new Date(NaN),
];

/** Parts that a lenient comparison may take for `part`. */
export function lookAlikesOf(part: unknown): unknown[] {
  if (typeof part === 'string') {
    const otherCase = [part.toUpperCase(), part.toLowerCase()];
    return [...otherCase, ` ${part}`, `${part} `, part.normalize('NFD')].filter(
      (text) => text !== part,
    );
  }
  if (typeof part === 'number') return [-part, String(part)];
  if (!Array.isArray(part) || part.length === 0) return [];
  const items = part as unknown[];
  return [[...items].reverse(), items.slice(0, -1), [...items, items[0]]];
}

/**
 * Numbers or dates ever further above `part`, each step twice the last. Under any tolerance, the
 * last one within it and the first one beyond it are equal to each other.
 */
export function* stepsAbove(part: unknown): Generator<unknown> {
  const origin = part instanceof Date ? part.getTime() : part;
  if (typeof origin !== 'number' || !Number.isFinite(origin)) return;
  const magnitude = Math.ceil(Math.log2(Math.max(Math.abs(origin), 1)));
  for (let exponent = magnitude - 60; exponent <= magnitude + 20; exponent++) {
    const step: number = origin + 2 ** exponent;
    if (step === origin) continue;
    if (part === origin) yield step;
    else if (exponent >= 0) yield new Date(step);
  }
}
