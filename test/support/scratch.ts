// Lawful values whose methods, readers or getters fill one object again and again, as code that avoids
// allocation does. Each is made from a number, and is equal to another exactly when their numbers are.
import { eql, Equalizer, equalize, hashCode } from 'eql-collections';
import { times } from './fixtures';

class Vector {
  #x;
  set(x) {
    this.#x = x;
    return this;
  }
  hashCode() {
    return this.#x;
  }
  eql(other) {
    return this.#x === other.#x;
  }
}

class Open extends Equalizer('cells') {}

const put = (cells, n) => ((cells[3] = n), cells);
const board = () => Array(81).fill(0);
const vector = () => new Vector();

function loop() {
  const node = { cells: board() };
  return Object.assign(node, { self: node });
}

/** How to make each sort of scratch object, and how to fill it. */
export const SMALL_SCRATCH = {
  'a short array': [() => [0, 0, 0, 0], put],
  'a hand-written value': [vector, (scratch, n) => scratch.set(n)],
  'a hand-written value in a new array': [vector, (scratch, n) => [scratch.set(n)]],
  'a hand-written value in an array': [() => [vector()], (all, n) => (all[0].set(n), all)],
};

export const SCRATCH = {
  ...SMALL_SCRATCH,
  'a long array': [board, put],
  'a long array in a new record': [board, (cells, n) => ({ cells: put(cells, n) })],
  'a long array in a new Set': [board, (cells, n) => new Set([put(cells, n), [0]])],
  'a typed array': [() => new Int32Array(1000), put],
  'an equalizer object': [
    () => Object.assign(new Open(), { cells: board() }),
    (open, n) => (put(open.cells, n), open),
  ],
  'a cyclic record': [loop, (node, n) => (put(node.cells, n), node)],
};

/** Two objects in turn, so that the two sides of a comparison get one each. */
function inTurns([make, fill]) {
  const pool = times(2, make);
  return (n) => fill(pool.reverse()[0], n);
}

/** Each takes a sort of scratch object, and gives a function from a number to a value. */
export const USERS = {
  methods([make, fill]) {
    const [mine, theirs] = times(2, make);
    class User {
      hashCode() {
        return hashCode(fill(mine, this.n));
      }
      eql(other) {
        return other instanceof User && eql(fill(mine, this.n), fill(theirs, other.n));
      }
    }
    return (n) => Object.assign(new User(), { n });
  },

  'methods, from a field'([make, fill]) {
    const [mine, theirs] = times(2, make);
    class User {
      // Few hashes, so that eql decides.
      hashCode() {
        return hashCode(fill(this.mine, this.n % 8));
      }
      eql(other) {
        return other instanceof User && eql(fill(this.mine, this.n), fill(this.theirs, other.n));
      }
    }
    return (n) => Object.assign(new User(), { n, mine, theirs });
  },

  'a reader'(sort) {
    const filled = inTurns(sort);
    const User = equalize(class {}, { cells: (self) => filled(self.n) });
    return (n) => Object.assign(new User(), { n });
  },

  'a getter'(sort) {
    const filled = inTurns(sort);
    class User extends Equalizer('cells') {
      get cells() {
        return filled(this.n);
      }
    }
    return (n) => Object.assign(new User(), { n });
  },

  'a reader of a getter'(sort) {
    const filled = inTurns(sort);
    class User {
      get cells() {
        return filled(this.n);
      }
    }
    equalize(User, { cells: (self) => self.cells });
    return (n) => Object.assign(new User(), { n });
  },

  'a reader of a private getter'(sort) {
    const filled = inTurns(sort);
    class User {
      get /* a comment may stand here */ #cells() {
        return filled(this.n);
      }
      static {
        equalize(this, { cells: (self) => self.#cells });
      }
    }
    return (n) => Object.assign(new User(), { n });
  },

  "a record's getter"(sort) {
    const filled = inTurns(sort);
    return (n) => ({
      get cells() {
        return filled(n);
      },
    });
  },
};
