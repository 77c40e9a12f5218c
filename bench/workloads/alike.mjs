// Dropping repeats where a shallow look at each item gains little.
import { documents, samples } from '../data.mjs';

const { orders, workloadsOf } = await import(`./documents.mjs${new URL(import.meta.url).search}`);

export const workloads = workloadsOf({
  'Small records': [
    100_000,
    (count) => samples(count, 3, (next) => ({ x: next(2000), y: next(2000) })),
  ],
  'Orders with no id on top': [
    8000,
    (count) => orders(count).map(({ id, customer, lines }) => ({ key: [id], customer, lines })),
  ],
  'MDN features': [8000, (count) => documents(1).slice(0, count)],
});
