// Dropping repeats where a shallow look at each item gains little.
import { documents, samples } from '../data.mjs';

const { orders, workloadsOf } = await import(`./documents.mjs${new URL(import.meta.url).search}`);

export const workloads = workloadsOf({
  'Small records': [
    100_000,
    (count) => samples(count, 3, (next) => ({ x: next(2000), y: next(2000) })),
  ],
  'Orders that differ only in an array': [
    8000,
    (count) => orders(count).map((order) => ({ type: 'order.created', items: [order] })),
  ],
  'MDN features': [8000, (count) => documents(1).slice(0, count)],
});
