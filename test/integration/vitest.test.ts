import { runNode } from '../support/run';

test('the tests of equalityTester pass in Vitest', () => {
  const { status, output } = runNode(
    'node_modules/vitest/vitest.mjs',
    'run',
    '--globals',
    '--dir',
    'test/testing',
    'equality-tester',
  );
  expect(output).toMatch(/Tests +(\d+) passed \(\1\)/);
  expect(status).toBe(0);
});
