// Its sets compare by linear search, so its HashMap serves as the set.
import { HashMap } from '@thi.ng/associative';

export default ({ plainKeys }, { hash, equal }) => {
  const options = { hash, equiv: equal };
  const newMap = () => new HashMap(null, options);
  return {
    keys: plainKeys,
    newSet: newMap,
    add: (map, key) => map.set(key, true),
    has: (map, key) => map.has(key),
    remove: (map, key) => map.delete(key),
    size: (map) => map.size,
    newCounter: newMap,
    count(counter, key) {
      const cell = counter.get(key);
      if (cell) cell.count++;
      else counter.set(key, { count: 1 });
    },
    // Its forEach throws on an empty bin.
    eachCount(counter, visit) {
      for (const [key, cell] of counter) visit(key, cell.count);
    },
  };
};
