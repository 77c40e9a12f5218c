// Effect has only an ES module, so this needs a process of its own.
import { runNode } from '../support/run';

test("Effect's values go by identity, unless its own functions are the equivalence", () => {
  const program = `
    import { Equal, Hash, Option } from 'effect';
    import { uniq } from 'eql-collections';
    const options = [Option.some(1), Option.some(1), Option.some(2)];
    console.log(uniq(options).length, uniq(options, { hash: Hash.hash, equal: Equal.equals }).length);`;
  expect(runNode('--input-type=module', '--eval', program)).toEqual({ status: 0, output: '3 2\n' });
});
