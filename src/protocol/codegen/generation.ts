export const generation = {
  allowed: true,
  /** Uses of one layout before it gets generated code. Light use never asks. */
  hotAfter: 5000,
};

/** Counts a use, and is true once: when the layout has just proved hot. */
export function turnsHot(counter: { uses: number }): boolean {
  if (counter.uses < 0 || counter.uses++ < generation.hotAfter) return false;
  counter.uses = -1;
  return true;
}

/**
 * Stops the library from ever calling `new Function`, which a Content-Security-Policy would report.
 * Results stay the same, and equalizer objects, records and short arrays become slower keys. Call it at
 * start-up. It cannot be undone.
 */
export function disableCodeGeneration(): void {
  generation.allowed = false;
}
