// Stryker takes a test file that fails to load for a pass. So this does, inside a test, what the
// other files do as they load.
test('the library loads, and classes can be defined', async () => {
  const { Equalizer, equalize, ownFields } = await import('eql-collections');
  const { Point } = await import('../support/fixtures');
  const classes = [
    Equalizer(ownFields),
    Equalizer('a', { cacheHash: true }),
    equalize(class extends Point {}, ['z']),
  ];
  expect(classes.map((Class) => typeof new Class().eql)).toEqual(Array(3).fill('function'));
});
