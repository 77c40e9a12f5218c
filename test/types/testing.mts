import { byValue } from 'eql-collections';
import { checkLaws, type CheckLawsOptions, LawViolation } from 'eql-collections/testing';
import { expectTypeOf } from 'expect-type';
import * as fc from 'fast-check';

const fields = { x: fc.integer(), name: fc.string() };

checkLaws({
  fields,
  create: (parts) => expectTypeOf(parts).toEqualTypeOf<{ x: number; name: string }>(),
  ignored: ['name'],
});
checkLaws(fc.string(), { equivalence: byValue, skip: ['hash-spread'], seed: 1, numRuns: 1 });
expectTypeOf<LawViolation['counterexample']>().toEqualTypeOf<unknown[]>();

// @ts-expect-error -- not a field
checkLaws({ fields, create: (parts) => parts, ignored: ['nmae'] });
// @ts-expect-error -- not a law
checkLaws(fc.string(), { skip: ['spread'] });

const quick: CheckLawsOptions<unknown> = { numRuns: 10, skip: ['hash-spread'] };
checkLaws(fc.string(), quick);
