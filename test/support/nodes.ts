// Every sort of node, and every holder of children, for tests that count what a call reads.
import { eql, Equalizer, equalize, hashCode, ownFields } from 'eql-collections';

/** Counts reads of a node's id and calls of its methods. Past `fuse` it throws, so a failure is quick. */
export const meter = { reads: 0, fuse: Infinity };

function count() {
  if (++meter.reads > meter.fuse) throw new Error(`More than ${meter.fuse} reads`);
}

export function readsOf(action, fuse) {
  Object.assign(meter, { reads: 0, fuse });
  try {
    action();
    return meter.reads;
  } finally {
    meter.fuse = Infinity;
  }
}

const ID = Symbol('id');
const COUNTED_ID = {
  enumerable: true,
  get() {
    return (count(), this[ID]);
  },
};

class Named extends Equalizer('id', 'up', 'down') {}
class Open extends Equalizer(ownFields) {}
const Read = equalize(class {}, {
  id: (node) => node.id,
  up: (node) => node.up,
  down: (node) => node.down,
});

class Overriding extends Named {
  hashCode() {
    return (count(), super.hashCode());
  }
  eql(other) {
    return (count(), super.eql(other));
  }
}

class FieldByField {
  hashCode() {
    count();
    return ((hashCode(this.id) * 31 + hashCode(this.up)) * 31 + hashCode(this.down)) | 0;
  }
  eql(other) {
    count();
    return (
      other instanceof FieldByField &&
      eql(this.id, other.id) &&
      eql(this.up, other.up) &&
      eql(this.down, other.down)
    );
  }
}

class ThroughArray {
  hashCode() {
    return (count(), hashCode([this.id, this.up, this.down]));
  }
  eql(other) {
    count();
    return (
      other instanceof ThroughArray &&
      eql([this.id, this.up, this.down], [other.id, other.up, other.down])
    );
  }
}

export const SORTS = {
  record: Object,
  Equalizer: Named,
  readers: Read,
  ownFields: Open,
  'an override that calls super': Overriding,
  'methods that ask field by field': FieldByField,
  'methods that ask through an array': ThroughArray,
};

/** A node has an id and two links. */
export function nodeOf(Sort, id) {
  const node = Object.defineProperties(new Sort(), { [ID]: { value: id }, id: COUNTED_ID });
  return Object.assign(node, { up: null, down: null });
}

export const HOLDERS = {
  'an array': (nodes) => nodes,
  'a Set': (nodes) => new Set(nodes),
  'a Map': (nodes) => new Map(nodes.entries()),
  'a dictionary': (nodes) => Object.fromEntries(nodes.map((node, i) => [`key${i}`, node])),
};
