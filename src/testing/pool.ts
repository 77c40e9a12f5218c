import { isObject } from '../protocol/base/objects';
import { edgeOf, lookAlikesOf, neighboursOf, reorderingsOf } from './generation/neighbours';
import { type Part, replaced, type Row } from './generation/part';
import type { Trial } from './generation/trials';
import { askEqual, askHash, type Thrown } from './judge';
import { sameParts } from './own-parts';
import { randomFrom } from './run';
import { build, copyOf, type Sample } from './sample';
import type { Subject } from './subject';

/** A sample that differs from the pool's first in one field. */
export interface Variant {
  readonly field: number;
  readonly index: number;
}

/** Related values, and what the code under test says about every pair of them. */
export class Pool {
  readonly subject: Subject;
  readonly trial: Trial;
  readonly samples: Sample[] = [];
  readonly variants: Variant[] = [];
  /** How many of the first samples are left wholly to chance. */
  readonly typical: number = 0;
  readonly rejectedRows: Row[] = [];
  /** The last thing that `create` threw. */
  rejection: Thrown | undefined;

  /** Each sample's hash, taken before any comparison. */
  readonly hashes: unknown[] = [];
  /** `equal[i][j]` is sample `i`'s answer about sample `j`. */
  readonly equal: (boolean | Thrown)[][];
  #copies: (Sample | undefined)[] | undefined;

  constructor(subject: Subject, trial: Trial) {
    this.subject = subject;
    this.trial = trial;
    for (const [i, row] of trial.rows.entries()) {
      this.#add(row);
      if (trial.typical && i < 2) this.typical = this.samples.length;
    }
    if (trial.focus && this.samples.length > 0) {
      if (subject.hasRecipe) this.#addMixtures();
      this.#addNeighbours(trial.focus.field, trial.focus.seed);
    }
    this.equal = this.samples.map((a) =>
      this.samples.map((b) => askEqual(subject, a.value, b.value)),
    );
  }

  /** For each sample, a value built separately from the same draws. */
  get copies(): readonly (Sample | undefined)[] {
    return (this.#copies ??= this.samples.map((sample) => copyOf(this.subject, sample)));
  }

  #add(row: Row): boolean {
    const { sample, rejection } = build(this.subject, row);
    this.rejection = rejection ?? this.rejection;
    if (sample === undefined) {
      this.rejectedRows.push(row);
      return false;
    }
    this.samples.push(sample);
    this.hashes.push(askHash(this.subject, sample.value));
    return true;
  }

  #addVariant(field: number, part: Part): void {
    const { row, parts } = this.samples[0];
    if (
      this.#add(replaced(row, field, part)) &&
      this.subject.hasRecipe &&
      !sameParts(part.value, parts[field])
    ) {
      this.variants.push({ field, index: this.samples.length - 1 });
    }
  }

  /** The first sample with one field from another, and with the draws of neighbouring fields swapped. */
  #addMixtures(): void {
    const [{ row, parts }, ...others] = this.samples;
    for (const i of row.keys()) {
      const donor = others.find((other) => !sameParts(other.parts[i], parts[i]));
      if (donor) this.#addVariant(i, donor.row[i]);

      const j = (i + 1) % row.length;
      if (i >= j && row.length <= 2) continue;
      const [first, second] = [row[i].from(row[j].draws), row[j].from(row[i].draws)];
      if (first && second) this.#add(replaced(replaced(row, i, first), j, second));
    }
  }

  #addNeighbours(field: number, seed: number): void {
    const { subject } = this;
    const { row, value } = this.samples[0];
    const part = row[field];
    const random = randomFrom(seed);
    const isNear = (other: Part): boolean => {
      const { sample } = build(subject, replaced(row, field, other));
      return sample !== undefined && askEqual(subject, value, sample.value) === true;
    };
    const neighbours = [
      ...neighboursOf(part, random),
      ...lookAlikesOf(part),
      // Most of these are unrelated values, and only equal ones are worth comparing with everything.
      ...(isObject(part.value) ? reorderingsOf(part, random).filter(isNear).slice(0, 4) : []),
      ...(subject.fields[field].ignored ? [] : edgeOf(part, random, isNear)),
    ];
    for (const neighbour of neighbours) this.#addVariant(field, neighbour);
  }
}
