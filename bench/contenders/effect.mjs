import { Equal, Hash, MutableHashMap, MutableHashSet } from 'effect';

function equip(prototype, { hash, equal }) {
  prototype[Hash.symbol] = function () {
    return hash(this);
  };
  prototype[Equal.symbol] = function (other) {
    return equal(this, other);
  };
}

export default ({ equippedKeys }) => ({
  keys: equippedKeys(equip),
  newSet: MutableHashSet.empty,
  add: MutableHashSet.add,
  has: MutableHashSet.has,
  remove: MutableHashSet.remove,
  size: MutableHashSet.size,
  newCounter: MutableHashMap.empty,
  count(counter, key) {
    const cell = MutableHashMap.get(counter, key).value;
    if (cell) cell.count++;
    else MutableHashMap.set(counter, key, { count: 1 });
  },
  eachCount: (counter, visit) =>
    MutableHashMap.forEach(counter, (cell, key) => visit(key, cell.count)),
});
