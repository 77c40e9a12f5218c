// Two loads of one list of orders, in which some have a changed quantity.
import { parsed } from '../data.mjs';
import { orders } from './documents.mjs';

function loads(every) {
  const before = parsed(orders(20_000));
  const after = parsed(before);
  for (let i = every - 1; i < after.length; i += every) after[i].lines.at(-1).quantity++;
  return [before, after];
}

export const workloads = Object.entries({ '1% changed': 100, 'All changed': 1 }).map(
  ([name, every]) => ({
    name,
    prepare: () => loads(every),
    run: ({ diff }, [before, after]) => diff(before, after).length,
  }),
);
