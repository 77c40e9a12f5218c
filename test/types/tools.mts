import {
  by,
  byValue,
  byValueWith,
  type Difference,
  type DifferenceOptions,
  differences,
  type Equivalence,
  EqMap,
  EqSet,
  explain,
  interner,
  type Mismatch,
  uniq,
} from 'eql-collections';
import { expectTypeOf } from 'expect-type';

expectTypeOf(explain(1, 'a')).toEqualTypeOf<Mismatch | undefined>();

expectTypeOf(differences(1, 'a')).toEqualTypeOf<Difference[]>();
expectTypeOf<Difference>().toExtend<Mismatch>();
expectTypeOf<Difference['type']>().toEqualTypeOf<'added' | 'changed' | 'removed'>();
const byLength = by((text: string) => text.length);
// @ts-expect-error -- the equivalence is for strings
differences(1, 2, byLength);

const lines = [{ sku: 'a' }];
expectTypeOf(differences(lines, [1], { keyOf: (row) => row.sku })).toEqualTypeOf<Difference[]>();
differences(
  { lines },
  { lines },
  { keyOf: (row: { sku: string }) => row.sku, equivalence: byValueWith({}) },
);
differences('a', 'b', { keyOf: (row) => [row.store, row.sku], equivalence: byLength });
// @ts-expect-error -- the equivalence is for strings
differences(1, 2, { keyOf: (row) => row.sku, equivalence: byLength });
// @ts-expect-error -- a key is given by a function
differences(lines, lines, { keyOf: 'sku' });
// @ts-expect-error -- an unknown option
differences(lines, lines, { keyOf: (row) => row.sku, depth: 1 });
differences<typeof lines>(lines, lines, lines.length > 1 ? { keyOf: (row) => row.sku } : undefined);
differences(lines, lines, { keyOf: (row) => row.sku, equivalence: by((all) => all.slice(1)) });
differences('a', 'b', { equivalence: byLength });
differences(lines, [1], { keyOf: undefined });
// @ts-expect-error -- the equivalence is for strings
differences(1, 2, { equivalence: byLength });
// @ts-expect-error -- these are options of byValueWith
differences(lines, lines, { ignoreKeys: ['sku'] });
export const bySku: DifferenceOptions = { keyOf: (row) => row.sku };
export const forText: DifferenceOptions<string> = { equivalence: byLength };
differences(lines, [1], bySku);
differences('a', 'b', forText);
expectTypeOf(differences<string>('a', 'b', byLength)).toEqualTypeOf<Difference[]>();
expectTypeOf<Parameters<typeof differences>>().toEqualTypeOf<[a: unknown, b: unknown]>();

const loose = byValueWith({ ignoreKeys: ['at'], replace: (v) => (v instanceof Date ? +v : v) });
expectTypeOf(uniq([{ id: 1 }], loose)).toEqualTypeOf<{ id: number }[]>();
// @ts-expect-error -- an unknown option
byValueWith({ ignoreKey: ['at'] });

export const intern = interner();
expectTypeOf(intern({ id: 1 })).toEqualTypeOf<{ id: number }>();
const internUser = interner(by((user: { id: number }) => user.id));
expectTypeOf(internUser({ id: 1, name: 'a' })).toEqualTypeOf<{ id: number; name: string }>();
// @ts-expect-error -- not a user
internUser({ name: 'a' });

expectTypeOf(new EqSet([1]).clone()).toEqualTypeOf<EqSet<number>>();
expectTypeOf(new EqMap([[1, 'a']]).clone()).toEqualTypeOf<EqMap<number, string>>();

const paths = ['id', ['a.b', Symbol.iterator, 0]] as const;
export const placed = byValueWith({ ignorePaths: paths, ignoreOrderAt: ['tags', []] });
expectTypeOf(explain({ id: 1 }, 'other', placed)).toEqualTypeOf<Mismatch | undefined>();
const sameId = by((user: { id: number }) => user.id);
explain({ id: 1 }, { id: 2 }, sameId);
// @ts-expect-error -- not what the equivalence takes
explain(1, 2, sameId);
// @ts-expect-error -- not a path
byValueWith({ ignorePaths: [1] });

// The library's equivalences and a user's own stand in for one another, and widen no inference.
declare function dedupe<T>(items: T[], equivalence: Equivalence<T>): T[];
expectTypeOf(dedupe([1], loose)).toEqualTypeOf<number[]>();
expectTypeOf(dedupe([1], byValue)).toEqualTypeOf<number[]>();
declare const custom: Equivalence<unknown>;
export let either = byValue;
either = custom;
either = { hash: () => 0, equal: (a, b) => a === b };
export const trimmed: Equivalence<string> = {
  hash: (text) => text.trim().length,
  equal(a, b) {
    a = a.trim();
    return a === b.trim();
  },
};
export class ByLength implements Equivalence<string> {
  hash(text: string) {
    return text.length;
  }
  equal(a: string, b: string) {
    return a.length === b.length;
  }
}

interface Order {
  id: number;
  updatedAt: Date;
}
declare const orders: Order[];
export const typedOrders: EqSet<Order> = new EqSet<Order>([], loose);
// A second overload of a constructor would fix the types in these callbacks before the right one is tried.
export const byId = new EqSet<Order>(
  [],
  by((order) => order.id),
);
export const byHand = new EqSet<Order>(null, {
  hash: (order) => order.id,
  equal: (a, b) => a.id === b.id,
});
expectTypeOf(
  new EqMap(
    orders.map((order) => [order, order.id]),
    loose,
  ),
).toEqualTypeOf<EqMap<Order, number>>();
// With no annotation, they take any value.
new EqSet([], loose).add({ id: 1 }).add('text');
new EqMap([], loose).set({ id: 1 }, 1).set('text', 'text');
expectTypeOf(new EqSet([1], loose)).toEqualTypeOf<EqSet<number>>();
