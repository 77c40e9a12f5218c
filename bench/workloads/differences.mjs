// Two loads of one list of orders, in which some have a changed quantity, and two releases of real data.
import { createRequire } from 'node:module';
import { parsed } from '../data.mjs';
import { orders } from './documents.mjs';

const require = createRequire(import.meta.url);

function loads(every) {
  const before = parsed(orders(20_000));
  const after = parsed(before);
  for (let i = every - 1; i < after.length; i += every) after[i].lines.at(-1).quantity++;
  return [before, after];
}

export const workloads = Object.entries({
  '20,000 orders, 1% changed': () => loads(100),
  '20,000 orders, all changed': () => loads(1),
  'mime-db 1.52 and 1.54': () => ['mime-db-1.52', 'mime-db-1.54'].map(require).map(parsed),
}).map(([name, prepare]) => ({
  name,
  prepare,
  run: ({ diff }, [before, after]) => diff(before, after).length,
}));
