export const generation = {
  allowed: true,
  /** Uses of one class or tuple length before it gets generated code. Light use never asks. */
  hotAfter: 5000,
};

/**
 * Stops the library from ever calling `new Function`, which a Content-Security-Policy would report.
 * Results stay the same, and equalizer objects and short arrays become slower keys. Call it at
 * start-up. It cannot be undone.
 */
export function disableCodeGeneration(): void {
  generation.allowed = false;
}
