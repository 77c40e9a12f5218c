// workerd allows generated code while this module loads, and forbids it in a handler.
import { EqMap } from 'eql-collections';
import { failures } from './scenario.mjs';

const routes = new EqMap(Array.from({ length: 20_000 }, (_, i) => [['GET', `/${i}`], i]));

export default {
  test() {
    const failed = failures();
    if (routes.get(['GET', '/7']) !== 7) failed.push('routes');
    console.log(failed.join() || 'ok');
  },
};
