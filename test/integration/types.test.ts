import { runNode, TSC } from '../support/run';

test.each(['es2022', 'esnext'])('the type tests compile with lib %s', (lib) => {
  expect(runNode(TSC, '--project', 'test/types', '--lib', lib)).toEqual({ status: 0, output: '' });
});
