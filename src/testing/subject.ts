import type { Arbitrary } from 'fast-check';
import { type Equivalence, requireEquivalence } from '../protocol/equivalence';
import { isObject, typeName } from '../protocol/base/objects';
import type { CheckLawsOptions, Recipe } from './arguments';
import { LAWS } from './law-violation';

export interface Field {
  readonly name: string | symbol;
  readonly arbitrary: Arbitrary<unknown>;
  readonly ignored: boolean;
}

/** What is being checked. A bare arbitrary counts as one field that is the whole value. */
export interface Subject {
  readonly fields: readonly Field[];
  readonly hasRecipe: boolean;
  readonly equivalence: Equivalence<unknown> | undefined;
  create(parts: readonly unknown[]): unknown;
}

export function malformed(problem: string, cause?: unknown): TypeError {
  return new TypeError(
    `checkLaws: ${problem}. Call it as one of\n` +
      '  checkLaws(arbitrary, options?)\n' +
      '  checkLaws({ fields: { x: fc.integer() }, create: ({ x }) => new Thing(x), ignored: [] }, options?)\n' +
      'where options is { seed, numRuns, skip, equivalence }.',
    cause === undefined ? undefined : { cause },
  );
}

function isArbitrary(value: unknown): value is Arbitrary<unknown> {
  const { generate, shrink } = (value ?? {}) as Partial<Arbitrary<unknown>>;
  return typeof generate === 'function' && typeof shrink === 'function';
}

function requireAmong(
  given: unknown,
  known: readonly PropertyKey[],
  role: string,
  noun: string,
): void {
  if (!Array.isArray(given)) throw malformed(`${role} must be an array, got ${typeName(given)}`);
  for (const item of given as PropertyKey[]) {
    if (!known.includes(item)) {
      throw malformed(
        `${role} has '${String(item)}', which is no ${noun} (${known.map(String).join(', ')})`,
      );
    }
  }
}

export function validateOptions(options: CheckLawsOptions<never>): void {
  if (typeof options !== 'object' || options === null) {
    throw malformed(`options must be an object, got ${typeName(options)}`);
  }
  requireAmong(
    Object.keys(options),
    ['seed', 'numRuns', 'skip', 'equivalence'],
    'options',
    'option',
  );
  const { seed = 0, numRuns = 1, skip = [], equivalence } = options;
  if (!Number.isFinite(seed)) throw malformed('seed must be a finite number');
  if (!(Number.isInteger(numRuns) || numRuns === Infinity) || numRuns < 1)
    throw malformed('numRuns must be a positive integer');
  requireAmong(skip, LAWS, 'skip', 'law');
  if (equivalence !== undefined) requireEquivalence(equivalence);
}

export function subjectOf(source: unknown, equivalence: Equivalence<unknown> | undefined): Subject {
  if (isArbitrary(source)) {
    const fields = [{ name: 'value', arbitrary: source, ignored: false }];
    return { fields, hasRecipe: false, equivalence, create: ([value]) => value };
  }
  if (typeof source !== 'object' || source === null) {
    throw malformed(`expected an arbitrary or { fields, create }, got ${typeName(source)}`);
  }
  const {
    fields,
    create,
    ignored = [],
  } = source as Recipe<Record<string | symbol, unknown>, unknown>;
  const names = isObject(fields) && !isArbitrary(fields) ? Reflect.ownKeys(fields) : [];
  if (names.length === 0) throw malformed('fields must be a record of at least one arbitrary');
  if (typeof create !== 'function')
    throw malformed(`create must be a function, got ${typeName(create)}`);
  requireAmong(
    Object.keys(source),
    ['fields', 'create', 'ignored'],
    'the first argument',
    'key of it',
  );
  requireAmong(ignored, names, 'ignored', 'field');
  return {
    fields: names.map((name) => {
      const arbitrary: unknown = fields[name];
      if (isArbitrary(arbitrary)) return { name, arbitrary, ignored: ignored.includes(name) };
      throw malformed(`field '${String(name)}' must be an arbitrary, got ${typeName(arbitrary)}`);
    }),
    hasRecipe: true,
    equivalence,
    create: (parts) => create(Object.fromEntries(names.map((name, i) => [name, parts[i]]))),
  };
}

export function partsRecord(
  { fields }: Subject,
  parts: readonly unknown[],
): Record<PropertyKey, unknown> {
  return Object.fromEntries(fields.map(({ name }, i) => [name, parts[i]]));
}
