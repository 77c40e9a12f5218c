// A real program sends many kinds of key through a library, which stops the engine from
// specialising the library's code for one. These go through before any timing.
const SHAPES = [
  (i) => ({ type: 'money', cents: i, currency: 'EUR' }),
  (i) => ({ type: 'colour', r: i & 255, g: i >> 8, b: 0.5 }),
  (i) => ({ type: 'span', ends: [i, i + 1], open: i % 2 === 0 }),
  (i) => ({ type: 'user', name: `user ${i}`, manager: null }),
  (i) => ({ type: 'hand-written', id: i }),
  (i) => ({ id: i, tags: ['a', 'b'], at: { day: new Date(i) } }),
  (i) => [i + 0.5, i],
  (i) => [`name ${i}`, i, undefined],
];

/** The collections stay alive, as a program's do. */
const alive = [];

export function compareOtherShapes(equal) {
  for (const shape of SHAPES) for (let i = 0; i < 3000; i++) equal(shape(i), shape(i & ~1));
}

export function sendOtherShapes({
  keys,
  newSet,
  add,
  has,
  remove,
  newCounter,
  count,
  eachCount,
  uniq,
}) {
  for (const shape of SHAPES) {
    const key = (i) => keys.other(shape(i));
    const set = newSet();
    const counter = newCounter();
    for (let i = 0; i < 3000; i++) {
      add(set, key(i));
      has(set, key(i >> 1));
      count(counter, key(i % 100));
      if (i % 3 === 0) remove(set, key(i >> 1));
    }
    alive.push(set, counter);
    eachCount(counter, () => {});
    uniq?.(Array.from({ length: 1000 }, (_, i) => key(i % 500)));
  }
}
