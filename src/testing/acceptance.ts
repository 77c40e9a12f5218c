import type { Row } from './generation/part';
import type { Thrown } from './judge';
import { sameParts } from './own-parts';
import type { Pool } from './pool';
import { outcome } from './show';
import { malformed, type Subject } from './subject';

/** Watches what `create` accepts. With fewer than two different inputs, every law holds by default. */
export class Acceptance {
  readonly #subject: Subject;
  #first: Row | undefined;
  #hasAcceptedOther = false;
  #hasRejectedOther = false;
  #rejection: Thrown | undefined;

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  observe({ samples, rejectedRows, rejection }: Pool): void {
    this.#rejection ??= rejection;
    const first = (this.#first ??= samples.at(0)?.row);
    if (!first || this.#hasAcceptedOther) return;
    const differs = (row: Row): boolean =>
      this.#subject.fields.some(
        ({ ignored }, i) => !ignored && !sameParts(row[i].value, first[i].value),
      );
    this.#hasAcceptedOther = samples.some(({ row }) => differs(row));
    this.#hasRejectedOther ||= rejectedRows.some(differs);
  }

  /** An arbitrary that has only one input to give is no fault. */
  requireEnough(): void {
    if (this.#hasAcceptedOther || (this.#first && !this.#hasRejectedOther)) return;
    const threw = outcome(this.#rejection);
    throw malformed(
      this.#first
        ? `create accepted only one input, so there was nothing to compare. For the others it ${threw}. ` +
            'Use a narrower arbitrary, such as fc.emailAddress() in place of fc.string()'
        : `create accepted no parts: it ${threw}`,
      this.#rejection?.error,
    );
  }
}
