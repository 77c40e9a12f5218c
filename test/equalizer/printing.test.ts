import { inspect } from 'node:util';
import { EqMap, EqSet, Equalizer, equalize, ownFields } from 'eql-collections';
import { Box, Point } from '../support/fixtures';

const printed = (value) => [inspect(value), String(value)];

test('an attribute that is not set yet is shown as such', () => {
  class Early extends Equalizer('x', 'y', 'z?') {
    x = 1;
  }
  expect(printed(new Early())).toEqual(Array(2).fill('Early { x: 1, y: <unset>, z: undefined }'));
  expect(printed(new (class Bare extends Equalizer(ownFields) {})())[0]).toBe('Bare {}');
});

test('a getter or reader that throws is shown as such', () => {
  class Broken extends Equalizer('x') {
    get x() {
      throw new RangeError('not now');
    }
  }
  class Private {
    #x;
    static {
      equalize(this, { x: (self) => self.#x });
    }
  }
  expect(printed(new Broken())).toEqual(Array(2).fill('Broken { x: <threw RangeError> }'));
  expect(String(new Box([new Broken()]))).toBe(
    'Box { content: [ Broken { x: <threw RangeError> } ] }',
  );
  expect(inspect(Object.create(Private.prototype))).toBe('Private { x: <threw TypeError> }');
});

test('prototypes and odd parts print', () => {
  expect(String(Point.prototype)).toMatch(/x: <unset>/);
  for (const { prototype } of [Point, EqSet, EqMap]) {
    expect(inspect(Object.create(prototype))).toMatch(prototype.constructor.name);
  }
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  expect(String(new Box(proxy))).toBe('Box { content: <threw TypeError> }');
  const date = Object.assign(new Date(0), { toJSON: null });
  expect(String(new Box(date))).toBe('Box { content: 1970-01-01T00:00:00.000Z }');
});

test('an Error keeps its message, stack and cause', () => {
  class HttpError extends Error {
    status = 404;
    token = 'secret';
  }
  equalize(HttpError, ['status']);
  const text = inspect(new HttpError('Not found', { cause: 'gone' }));
  expect(text).toMatch(/^HttpError: Not found\n +at .*printing\.test.*status: 404.*gone/s);
  expect(text).not.toMatch('secret');
});

test('a key that was stored several times is shown each time', () => {
  const scratch = [0];
  const set = new EqSet();
  const map = new EqMap();
  for (scratch[0] of [1, 2, 3]) {
    set.add(scratch);
    map.set(scratch, scratch[0]);
  }
  expect(inspect(set)).toBe('EqSet(3) { [ 3 ], [ 3 ], [ 3 ] }');
  expect(inspect(map)).toBe('EqMap(3) { [ 3 ] => 1, [ 3 ] => 2, [ 3 ] => 3 }');
});
