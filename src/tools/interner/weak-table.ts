import { eachPosition } from '../../collections/cursor';
import type { Matcher } from '../../collections/matcher';
import { Table } from '../../collections/table';
import { sameValueZero } from '../../protocol/base/primitives';

interface Entry {
  readonly reference: WeakRef<object>;
  readonly hash: number;
}

const FIRST_SWEEP = 1024;

/** Looks for a value among entries. One whose value has been collected matches nothing. */
function throughEntries(values: Matcher): Matcher {
  return {
    equivalence: values.equivalence,
    hash: (value) => values.hash(value),
    equal(entry, value) {
      const stored = (entry as Entry).reference.deref();
      return stored !== undefined && values.equal(stored, value);
    },
  };
}

/** A set that holds its objects weakly. */
export class WeakTable {
  readonly #table: Table<Entry, never>;
  /** Where the runtime has none, dead entries are swept out each time that the table doubles. */
  readonly #registry: FinalizationRegistry<Entry> | undefined;
  #nextSweep = FIRST_SWEEP;

  constructor(matcher: Matcher) {
    if (typeof WeakRef !== 'function') {
      throw new TypeError(
        'interner needs WeakRef, which this runtime lacks. Use the intern method of an EqSet, ' +
          'which holds its objects until you delete them.',
      );
    }
    const table = (this.#table = new Table<Entry, never>(throughEntries(matcher), false));
    if (typeof FinalizationRegistry !== 'function') return;
    this.#registry = new FinalizationRegistry((entry) =>
      table.removeAt(table.find(entry, entry.hash, { equal: sameValueZero })),
    );
  }

  /** The stored equal of `value`, which is added if there is none. */
  intern(value: object, hash: number): object {
    const table = this.#table;
    const position = table.find(value, hash);
    // What `deref` has returned once stays alive until the current job ends.
    if (position >= 0) return table.keyAt(position).reference.deref()!;
    const entry = { reference: new WeakRef(value), hash };
    table.append(entry, hash);
    if (this.#registry) this.#registry.register(value, entry);
    else if (table.size >= this.#nextSweep) this.#sweep();
    return value;
  }

  #sweep(): void {
    const table = this.#table;
    eachPosition(table, (position) => {
      if (table.keyAt(position).reference.deref() === undefined) table.removeAt(position);
    });
    this.#nextSweep = Math.max(FIRST_SWEEP, 2 * table.size);
  }
}
