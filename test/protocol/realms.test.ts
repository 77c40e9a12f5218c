import { runInNewContext } from 'node:vm';
import { EqMap, EqSet } from 'eql-collections';
import { expectEqual, expectUnequal } from '../support/expectations';
import { Point } from '../support/fixtures';

test.each([
  ['[1]', [1]],
  ['({ a: [1] })', { a: [1] }],
  ['new Map([[[1], 2]])', new Map([[[1], 2]])],
  ['new Set([{}])', new Set([{}])],
  ['new Date(5)', new Date(5)],
  ['/a/g', /a/g],
  ['Uint8Array.of(1)', Uint8Array.of(1)],
  ['new ArrayBuffer(2)', new ArrayBuffer(2)],
  ['new DataView(new ArrayBuffer(2))', new DataView(new ArrayBuffer(2))],
])('%s from another realm equals the local one', (source, local) => {
  expectEqual(runInNewContext(source), local);
});

test("another realm's instances and namespaces are not plain objects", () => {
  for (const source of [
    'new (class {})',
    'Math',
    'Object.create(class extends null {}.prototype)',
  ]) {
    expectUnequal(runInNewContext(source), {});
  }
});

test.each([
  ['an array', () => [1, [2]]],
  ['a plain object', () => ({ a: 1 })],
  ['an equalizer object', () => new Point(1, 2)],
  ['an EqSet', () => new EqSet([[1]])],
  ['an EqMap', () => new EqMap([[[1], 2]])],
])('%s behind a Proxy equals the bare one', (_, make) => {
  expectEqual(new Proxy(make(), {}), make());
});

test('a collection works through a Proxy', () => {
  const map = new Proxy(new EqMap(), {});
  expect(map.set([1], 'a').get([1])).toBe('a');
  expect([...map]).toEqual([[[1], 'a']]);
  expect(new Proxy(new EqSet([1]), {}).union(map).size).toBe(2);
});

test('a second copy of the library accepts our objects as keys, and never merges collections', async () => {
  jest.resetModules();
  const other = await import('eql-collections');
  const keys = () => [new Point(1, [2]), new EqSet([1]), new other.EqSet([1])];
  expect(other.uniq([...keys(), ...keys()])).toHaveLength(3);
});
