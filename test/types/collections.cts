import {
  by,
  byIdentity,
  EqMap,
  EqSet,
  type Equatable,
  type Equivalence,
  tally,
  uniq,
  uniqBy,
} from 'eql-collections';
import { equalityTester } from 'eql-collections/jest';
import { expectTypeOf } from 'expect-type';

export const set = new EqSet([[1]]);
export const map = new EqMap([[[1], 'a']]);
expectTypeOf(set).toEqualTypeOf<EqSet<number[]>>();
expectTypeOf(map).toEqualTypeOf<EqMap<number[], string>>();

export const asSet: Set<number[]> = set;
export const asReadonlySet: ReadonlySet<number[]> = set;
export const asMap: Map<number[], string> = map;
export const asReadonlyMap: ReadonlyMap<number[], string> = map;
export const asValues: Equatable[] = [set, map];

expectTypeOf([...map]).toEqualTypeOf<[number[], string][]>();
expectTypeOf(set.union(new Set(['a']))).toEqualTypeOf<EqSet<number[] | string>>();
expectTypeOf(map.update([1], (text = '') => text)).toEqualTypeOf<string>();
expectTypeOf(EqMap.groupBy(['a'], (text) => [text.length])).toEqualTypeOf<
  EqMap<number[], string[]>
>();
expectTypeOf(uniqBy(new Set(['a']), (text) => text.length)).toEqualTypeOf<string[]>();
expectTypeOf(tally(['a'], byIdentity)).toEqualTypeOf<EqMap<string, number>>();
expectTypeOf(equalityTester).returns.toEqualTypeOf<boolean | undefined>();

expectTypeOf(new EqSet([1], byIdentity)).toEqualTypeOf<EqSet<number>>();

const users = [{ email: 'a', id: 1 }];
const byEmail = by((user: { email: string }) => user.email);
expectTypeOf(
  new EqSet(
    users,
    by((user) => user.email),
  ),
).toEqualTypeOf<EqSet<{ email: string; id: number }>>();
expectTypeOf(uniq(users, byEmail)).toEqualTypeOf(users);
expectTypeOf(new EqSet(null, byEmail)).toEqualTypeOf<EqSet<{ email: string }>>();
expectTypeOf<Equatable>().not.toExtend<Equivalence<unknown>>();

export class Tags extends EqSet<string> {
  override add(tag: string): this {
    return super.add(tag.trim());
  }
  override [Symbol.iterator]() {
    return super[Symbol.iterator]();
  }
}

// @ts-expect-error -- a bare function is no equivalence
uniq(users, (user: unknown) => user);
// @ts-expect-error -- an equivalence of another type
uniq([1], byEmail);
// @ts-expect-error -- a key of another type
map.get('a');
