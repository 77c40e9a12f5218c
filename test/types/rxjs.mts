import { byIdentity, byValue, byValueWith, compare, eql } from 'eql-collections';
import { expectTypeOf } from 'expect-type';
import { distinctUntilChanged, max, type Observable, of } from 'rxjs';

// RxJS's declarations name it, and these tests load no host's types.
declare global {
  function setTimeout(callback: () => void): number;
}

type Rows = Observable<{ a: number }>;
const rows = of({ a: 1 });
const streams = [
  rows.pipe(distinctUntilChanged(eql)),
  rows.pipe(distinctUntilChanged(byValue.equal)),
  rows.pipe(distinctUntilChanged(byIdentity.equal)),
  rows.pipe(distinctUntilChanged(byValueWith({}).equal)),
  rows.pipe(max(compare)),
] as const;
expectTypeOf(streams).toEqualTypeOf<readonly [Rows, Rows, Rows, Rows, Rows]>();
