import { type ByValueOptions, byValueWith, type EqSet, uniq } from 'eql-collections';

interface Order {
  id: number;
  at: Date;
  tags?: string[] | null;
  lines: readonly { id: number; note?: string; product: { id: number } }[];
  grid: { x: number }[][];
  pair: [{ a: 1 }, { b: 2 }];
  byId: Record<string, { seenAt: number }>;
  byYear: Record<number, { total: number }>;
  headers: Record<string, string>;
  lists: Record<string, string[]>;
  roles: Map<string, number[]>;
  owners: ReadonlySet<{ name: string }>;
  payment: { card: string } | { iban: string };
  cells: EqSet<{ x: number }>;
  extra: unknown;
  parent?: Order;
  onChange(): void;
}

export const checked = byValueWith<Order>({
  ignorePaths: [
    ...(['id', 'at', 'tags', 'onChange', 'cells', 'extra.any.thing'] as const),
    ...(['lines.note', 'lines[*].id', 'lines[].product.id', 'grid[*][*].x', 'grid.x'] as const),
    ...(['byId.*.seenAt', 'byId.ann.seenAt', 'byYear.2020.total', 'headers.date'] as const),
    ...(['owners.name', 'payment.card', 'payment.iban', 'pair.a', 'pair[*].b'] as const),
    ...(['parent.lines[*].id', 'parent.parent.parent.parent.parent.id'] as const),
    ['a list', 'is unchecked'],
  ],
  ignoreOrderAt: ['tags', 'lists.ann', 'lists.*', 'roles[*]', 'grid[]', []],
});

const ignoring = (path: NonNullable<ByValueOptions<Order>['ignorePaths']>[number]) => path;
// @ts-expect-error -- * is for an index signature
byValueWith<Order>({ ignorePaths: ['lines.*.id'] });
// @ts-expect-error -- misspelt
byValueWith<Order>({ ignoreOrderAt: ['tgas'] });
// @ts-expect-error -- an index
ignoring('lines.0.note');
// @ts-expect-error -- misspelt
ignoring('lines.noet');
// @ts-expect-error -- misspelt, under an index signature
ignoring('byId.*.seenat');
// @ts-expect-error -- a last key above objects takes the list form
ignoring('byId.ann');
ignoring(['byId', 'ann']);
// @ts-expect-error -- misspelt, in a recursive member
ignoring('parent.parent.idd');
// @ts-expect-error -- a member of the array, and not of its elements
ignoring('lines.length');
// @ts-expect-error -- a record has no items
ignoring('payment[*].card');
// @ts-expect-error -- no path enters a date
ignoring('at.getTime');
// @ts-expect-error -- nor an object with its own eql
ignoring('cells.x');

byValueWith<Order[]>({ ignorePaths: ['id', '[*].id'], ignoreOrderAt: ['[*].tags'] });
type Json = string | number | Json[] | { [key: string]: Json };
byValueWith<{ body: Json }>({ ignorePaths: ['body.a.b.c.d.e', 'body[*].*.id', 'body.id'] });

// With no type argument, nothing is inferred.
declare const orders: Order[];
declare const anyPath: string;
const options: ByValueOptions = { ignorePaths: [anyPath] };
uniq(orders, byValueWith({ ignorePaths: ['not.there', anyPath] }));
uniq(orders, byValueWith(options));
declare const typed: ByValueOptions<Order>;
byValueWith(typed);

byValueWith<Order>({ ignoreKeys: ['notThere'] });
export function forAnyOrder<T extends Order>(): unknown[] {
  // @ts-expect-error -- the paths of a generic type are not known
  return [byValueWith<T>({ ignorePaths: ['id'] }), byValueWith<Order>({ ignorePaths: ['id'] })];
}
