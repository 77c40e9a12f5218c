import type { Arbitrary, Random } from 'fast-check';
import { isObject } from '../../protocol/base/objects';
import { type Draw, replay, type Script, ScriptedRandom } from './draws';

/** Where parts come from. fast-check makes one value in `bias` lean to the small and the extreme. */
export interface Source {
  readonly arbitrary: Arbitrary<unknown>;
  readonly random: Random;
  readonly bias?: number;
}

/** A generated value, with what is needed to make its copies and its relatives. */
export class Part {
  readonly source: Source;
  readonly value: unknown;
  readonly draws: readonly Draw[];
  /** What a `map` made the value from, where fast-check has kept that. */
  readonly mappedFrom: unknown;
  #copy: Part | undefined;

  constructor(source: Source, script: Script) {
    const draws: Draw[] = [];
    const random = new ScriptedRandom(source.random, script, draws) as unknown as Random;
    const { value, context } = source.arbitrary.generate(random, source.bias);
    this.source = source;
    this.value = value;
    this.draws = [...draws];
    this.mappedFrom = (context as { originalValue?: unknown } | undefined)?.originalValue;
  }

  /** Gives `undefined` where a constructor in a `map` rejects the edge values that scripts favour. */
  static attempt(source: Source, script: Script): Part | undefined {
    try {
      return new Part(source, script);
    } catch {
      return undefined;
    }
  }

  /** The same draws, generated a second time. */
  get copy(): Part {
    return (this.#copy ??= (isObject(this.value) && this.from(this.draws)) || this);
  }

  from(draws: readonly Draw[]): Part | undefined {
    return Part.attempt(this.source, replay(draws));
  }

  /** The relative with `value` for the draw at `index`, if that is a change and is in range. */
  with(index: number, value: bigint): Part | undefined {
    const draw = this.draws[index];
    if (value === draw.value || value < draw.min || value > draw.max) return undefined;
    return this.from(this.draws.map((other, i) => (i === index ? { ...draw, value } : other)));
  }
}

/** The parts of one value, a part for each field. */
export type Row = readonly Part[];

export function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  return items.map((current, i) => (i === index ? item : current));
}
