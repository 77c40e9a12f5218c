import { equalize, Equalizer, hashCode, ownFields } from 'eql-collections';
import { bury, instance, Wrapper } from '../support/fixtures';

test('a cached hash is worked out once, even with a hand-written part', () => {
  let reads = 0;
  const Cached = equalize(class {}, { part: () => (reads++, new Wrapper(1)) }, { cacheHash: true });
  const value = new Cached();
  const hash = hashCode(value);
  reads = 0;
  expect([hashCode(value), hashCode([value]) === hashCode([value]), reads]).toEqual([
    hash,
    true,
    0,
  ]);
});

test('a class with ownFields keeps a cached hash too', () => {
  const value = instance(class extends Equalizer(ownFields, { cacheHash: true }) {}, { a: 1 });
  const hash = hashCode(value);
  value.a = 2;
  expect(hashCode(value)).toBe(hash);
});

test('a hash is cached at any depth', () => {
  let reads = 0;
  const deep = bury(new (equalize(class {}, { n: () => ++reads }, { cacheHash: true }))(), 50);
  expect([hashCode(deep) === hashCode(deep), reads]).toEqual([true, 1]);
});
