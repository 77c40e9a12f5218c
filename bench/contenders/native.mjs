// A native Set or Map on a primitive made from each key.

export default ({ plainKeys }, handWritten, { by }) => {
  const keyOf = by === 'json' ? JSON.stringify : handWritten[by];
  if (!keyOf) return undefined;
  return {
    keys: plainKeys,
    newSet: () => new Set(),
    add: (set, key) => set.add(keyOf(key)),
    has: (set, key) => set.has(keyOf(key)),
    remove: (set, key) => set.delete(keyOf(key)),
    size: (set) => set.size,
    newCounter: () => new Map(),
    put: (map, key, value) => map.set(keyOf(key), value),
    // A mutable cell takes one lookup where get-then-set takes two.
    count(counter, key) {
      const primitive = keyOf(key);
      const cell = counter.get(primitive);
      if (cell) cell.count++;
      else counter.set(primitive, { key, count: 1 });
    },
    eachCount: (counter, visit) => counter.forEach((cell) => visit(cell.key, cell.count)),
  };
};
