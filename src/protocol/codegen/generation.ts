export const generation = {
  allowed: true,
  /** Uses of one layout before it gets generated code. Light use never asks. */
  hotAfter: 5000,
};

/** The uses of one layout. */
export class Usage {
  #uses = 0;
  #isHot = false;

  /** Counts uses, and is true once: when the layout has just proved hot. */
  turnsHot(uses: number = 1): boolean {
    if (this.#isHot) return false;
    this.#uses += uses;
    return (this.#isHot = this.#uses > generation.hotAfter);
  }
}

/**
 * Stops the library from ever calling `new Function`, which a Content-Security-Policy would report.
 * Results stay the same, and equalizer objects, records and short arrays become slower keys. Call it at
 * start-up. It cannot be undone.
 */
export function disableCodeGeneration(): void {
  generation.allowed = false;
}
