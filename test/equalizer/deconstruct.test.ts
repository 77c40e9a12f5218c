import { equalize, Equalizer, ownFields } from 'eql-collections';
import { expectError } from '../support/expectations';
import { instance, Point } from '../support/fixtures';

class Settings extends Equalizer(ownFields) {}

describe('deconstruct', () => {
  test('gives the values in order, or a record', () => {
    const point = Object.assign(new Point(1, 2), { label: 'a' });
    expect(point.deconstruct()).toEqual([1, 2]);
    expect([point.deconstructKeys(), point.deconstructKeys(null)]).toEqual(
      Array(2).fill({ x: 1, y: 2 }),
    );
    expect(point.deconstructKeys(['y', 'label', 'toString'])).toStrictEqual({ y: 2 });
    expectError(
      () => point.deconstructKeys('x'),
      'TypeError',
      /takes an array of names, got string/,
    );
  });

  test('drops the ? of an optional name, and treats __proto__ as data', () => {
    expect(new (Equalizer('a?'))().deconstructKeys()).toStrictEqual({ a: undefined });
    const Odd = equalize(class {}, { ['__proto__']: () => 1 });
    expect(Object.entries(new Odd().deconstructKeys())).toEqual([['__proto__', 1]]);
  });

  test('ownFields gives only the record', () => {
    const settings = instance(Settings, { a: 1 });
    expect([settings.deconstruct, settings.deconstructKeys()]).toEqual([undefined, { a: 1 }]);
  });
});
