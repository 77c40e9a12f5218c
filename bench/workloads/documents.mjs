// Dropping the repeats from API results.
import { cities, parsed, samples, uuid } from '../data.mjs';

const { firstOccurrences } = await import(`./look-up.mjs${new URL(import.meta.url).search}`);

const words = (next, count) => Array.from({ length: count }, () => `word${next(999)}`).join(' ');

export const orders = (count) =>
  samples(count, 1, (next) => ({
    id: uuid(next),
    customer: { id: next(5000), name: words(next, 2), email: `user${next(5000)}@example.com` },
    lines: Array.from({ length: 1 + next(9) }, () => ({
      sku: `SKU-${next(10_000)}`,
      quantity: 1 + next(5),
      price: next(10_000) / 100,
    })),
  }));

const articles = (count) =>
  samples(count, 2, (next) => ({
    id: next(2 ** 30),
    title: words(next, 6),
    body: words(next, 250),
  }));

/** Each is the number of items, and a function from a count to that many different ones. */
const ITEMS = {
  Orders: [8000, orders],
  Articles: [4000, articles],
  Places: [30_000, (count) => cities().slice(0, count)],
  'Orders in envelopes': [
    8000,
    (count) => orders(count).map((payload) => ({ type: 'order.created', payload })),
  ],
};

function withRepeats([size, make], share) {
  const distinct = make(size * (1 - share));
  const repeats = samples(size - distinct.length, 4, (next) => distinct[next(distinct.length)]);
  const ranks = samples(size, 5, (next) => next(2 ** 30));
  const all = [...distinct, ...repeats].map((item, i) => [ranks[i], item]);
  return parsed(all.sort(([a], [b]) => a - b).map(([, item]) => item));
}

export const workloadsOf = (sorts) =>
  Object.entries(sorts).flatMap(([name, items]) =>
    Object.entries({ 'half repeats': 0.5, 'a tenth': 0.1 }).map(([label, share]) => ({
      name: `${name}, ${label}`,
      key: 'other',
      prepare: () => withRepeats(items, share),
      run: firstOccurrences,
    })),
  );

export const workloads = workloadsOf(ITEMS);
