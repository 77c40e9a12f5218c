import { match, P } from 'ts-pattern';
import { Point } from '../support/fixtures';

test('matches deconstruct() as a tuple', () => {
  const where = (point) =>
    match(point.deconstruct())
      .with([0, 0], () => 'origin')
      .with([P.select(), 0], (x) => `x = ${x}`)
      .otherwise(() => 'elsewhere');
  expect([new Point(0, 0), new Point(3, 0), new Point(1, 1)].map(where)).toEqual([
    'origin',
    'x = 3',
    'elsewhere',
  ]);
});

test('matches deconstructKeys() and instances as records', () => {
  for (const value of [new Point(0, 7), new Point(0, 7).deconstructKeys()]) {
    expect(
      match(value)
        .with({ x: 0, y: P.select() }, (y) => y)
        .run(),
    ).toBe(7);
  }
});
