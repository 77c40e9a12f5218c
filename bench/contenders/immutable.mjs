import Immutable from 'immutable';

function equip(prototype, { hash, equal }) {
  prototype.hashCode = function () {
    return hash(this);
  };
  prototype.equals = function (other) {
    return equal(this, other);
  };
}

export default ({ equippedKeys }) => ({
  keys: equippedKeys(equip),
  newSet: () => Immutable.Set().asMutable(),
  add: (set, key) => set.add(key),
  has: (set, key) => set.has(key),
  remove: (set, key) => set.delete(key),
  size: (set) => set.size,
  newCounter: () => Immutable.Map().asMutable(),
  count: (counter, key) => counter.update(key, 0, (count) => count + 1),
  eachCount: (counter, visit) => counter.forEach((count, key) => void visit(key, count)),
});
