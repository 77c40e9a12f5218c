import { HashMap } from '@esfx/collections-hashmap';
import { HashSet } from '@esfx/collections-hashset';

export default ({ plainKeys }, { hash, equal }) => {
  const equaler = { hash, equals: equal };
  return {
    keys: plainKeys,
    newSet: () => new HashSet(equaler),
    add: (set, key) => set.add(key),
    has: (set, key) => set.has(key),
    remove: (set, key) => set.delete(key),
    size: (set) => set.size,
    newCounter: () => new HashMap(equaler),
    count(counter, key) {
      const cell = counter.get(key);
      if (cell) cell.count++;
      else counter.set(key, { count: 1 });
    },
    eachCount: (counter, visit) => counter.forEach((cell, key) => visit(key, cell.count)),
  };
};
