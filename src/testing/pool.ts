import { eql } from '../protocol/eql';
import { askEqual, askHash, requireMethods, Thrown } from './judge';
import { admits, EDGE_CASES, lookAlikesOf, stepsAbove } from './neighbours';
import type { Subject } from './subject';
import type { Trial, Twins } from './trials';

export interface Sample {
  readonly value: unknown;
  readonly parts: readonly unknown[];
  /** The same parts, generated separately wherever that gives an equal part. */
  readonly copies: readonly unknown[];
}

/** A sample that differs from the pool's first in one field. */
export interface Variant {
  readonly field: number;
  readonly index: number;
}

export function sameParts(a: unknown, b: unknown): boolean {
  try {
    return eql(a, b);
  } catch {
    return Object.is(a, b); // A part is free to have half a protocol.
  }
}

export function replaced(parts: readonly unknown[], field: number, part: unknown): unknown[] {
  return parts.map((current, i) => (i === field ? part : current));
}

/** Related values, and what the code under test says about every pair of them. */
export class Pool {
  readonly subject: Subject;
  readonly samples: Sample[] = [];
  readonly variants: Variant[] = [];
  /** How many of the first samples are left wholly to chance. */
  readonly typical: number = 0;
  /** The last thing that `create` threw. */
  rejection: Thrown | undefined;

  /** Each sample's hash, taken before any comparison. */
  readonly hashes: unknown[] = [];
  /** `equal[i][j]` is sample `i`'s answer about sample `j`. */
  readonly equal: (boolean | Thrown)[][];
  #copies: (Sample | undefined)[] | undefined;

  constructor(subject: Subject, { twins, typical, focus }: Trial) {
    this.subject = subject;
    for (const [i, twin] of twins.entries()) {
      this.#add(this.#withEqualCopies(twin));
      if (typical && i < 2) this.typical = this.samples.length;
    }
    if (subject.hasRecipe && this.samples.length > 0) {
      this.#addMixtures();
      this.#addNeighbours(focus);
    }
    this.equal = this.samples.map((a) =>
      this.samples.map((b) => askEqual(subject, a.value, b.value)),
    );
  }

  /** For each sample, a value built separately from equal parts. */
  get copies(): readonly (Sample | undefined)[] {
    return (this.#copies ??= this.samples.map(({ parts, copies }) => this.build([copies, parts])));
  }

  /** Gives `undefined` if `create` rejects the parts. */
  build([parts, copies]: Twins): Sample | undefined {
    let value: unknown;
    try {
      value = this.subject.create(parts);
    } catch (error) {
      this.rejection = new Thrown(error);
      return undefined;
    }
    requireMethods(this.subject, value);
    return { value, parts, copies };
  }

  /** A part that is compared by identity has no equal copy, so both values get the same one. */
  #withEqualCopies([parts, copies]: Twins): Twins {
    if (!this.subject.hasRecipe) return [parts, copies];
    return [parts, copies.map((copy, i) => (sameParts(parts[i], copy) ? copy : parts[i]))];
  }

  #add(twins: Twins): Sample | undefined {
    const sample = this.build(twins);
    if (sample) this.#keep(sample);
    return sample;
  }

  #keep(sample: Sample): void {
    this.samples.push(sample);
    this.hashes.push(askHash(this.subject, sample.value));
  }

  #vary(field: number, part: unknown, copy: unknown = part): Twins {
    const { parts, copies } = this.samples[0];
    return [replaced(parts, field, part), replaced(copies, field, copy)];
  }

  #addVariant(field: number, part: unknown, copy: unknown = part): void {
    if (
      this.#add(this.#vary(field, part, copy)) &&
      !sameParts(part, this.samples[0].parts[field])
    ) {
      this.variants.push({ field, index: this.samples.length - 1 });
    }
  }

  /** The first sample with one field from another, and with neighbouring fields swapped. */
  #addMixtures(): void {
    const [base, ...others] = this.samples;
    const { fields } = this.subject;
    fields.forEach((field, i) => {
      const donor = others.find(({ parts }) => !sameParts(parts[i], base.parts[i]));
      if (donor) this.#addVariant(i, donor.parts[i], donor.copies[i]);

      const j = (i + 1) % fields.length;
      const swappable =
        field.arbitrary === fields[j].arbitrary ||
        (admits(field, base.parts[j]) && admits(fields[j], base.parts[i]));
      const swap = (parts: readonly unknown[]): unknown[] =>
        replaced(replaced(parts, i, parts[j]), j, parts[i]);
      if (swappable && (i < j || fields.length > 2))
        this.#add([swap(base.parts), swap(base.copies)]);
    });
  }

  #addNeighbours(focus: number): void {
    const field = this.subject.fields[focus];
    const base = this.samples[0];
    for (const part of lookAlikesOf(base.parts[focus])) {
      if (admits(field, part)) this.#addVariant(focus, part);
    }
    for (const make of EDGE_CASES) {
      if (admits(field, make())) this.#addVariant(focus, make(), make());
    }

    // Only the steps on either side of a tolerance are worth comparing with everything.
    let within: Sample | undefined;
    let beyond: Sample | undefined;
    for (const part of stepsAbove(base.parts[focus])) {
      const step = admits(field, part) ? this.build(this.#vary(focus, part)) : undefined;
      if (step && askEqual(this.subject, base.value, step.value) !== true) beyond = step;
      else within = step ?? within;
      if (beyond) break;
    }
    if (beyond) for (const step of [within, beyond]) if (step) this.#keep(step);
  }
}
