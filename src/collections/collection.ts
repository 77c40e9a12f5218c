// What EqMap and EqSet have in common. They share no base class, as Map and Set share none.
import { registerMethods } from '../protocol/library-methods';
import type { Equatable } from '../protocol/base/equatable';
import { newSeed } from '../protocol/base/mix';
import { defineHidden, isObject, typeName } from '../protocol/base/objects';
import { byValue, partMaker } from '../protocol/equivalence';
import { INSPECT } from '../protocol/inspect';
import { composite, equalParts } from '../protocol/kinds/composite';
import { type Composite, countPart } from '../protocol/kinds/kind';
import { entryOf, type Form, LazyParts, Parts } from '../protocol/kinds/parts';
import { ownMethods } from './built-in-iteration';
import { type Holder, MAP_TABLE, type TableKey } from './holder';
import { nativeTwin } from './native-twin';
import { Table } from './table';

export function wrongReceiver(name: string, receiver: unknown): never {
  throw new TypeError(
    `An ${name} method was called on ${typeName(receiver)}. Call it on an ${name}, or bind it.`,
  );
}

/** The table that `receiver` holds, once it is known to work. */
export function checked<T extends object>(
  table: T | undefined,
  name: string,
  receiver: unknown,
): T {
  if (Table.isWhole(table ?? wrongReceiver(name, receiver))) return table!;
  throw new TypeError(
    `This ${name} is a deep copy, and lacks its private fields. Copy it with clone() or toJSON().`,
  );
}

/** A table's members or entries, with each key as its equivalence sees it. */
class TableParts extends LazyParts {
  readonly #table: Table<unknown, unknown>;

  constructor(form: Form, table: Table<unknown, unknown>) {
    const partFor = partMaker(table.matcher.equivalence);
    let position = -1;
    super(form, table.size, () => {
      const part = partFor(table.keyAt((position = table.seek(position + 1))));
      return form.keyed ? entryOf([part, table.valueAt(position)]) : part;
    });
    this.#table = table;
  }

  /** The keys themselves, as an equivalence may be the caller's code. */
  override *stored(): Generator<unknown> {
    const { keys, values, end } = this.#table;
    for (let position = 0; position < end; position++) {
      yield keys[position];
      if (values) yield values[position];
    }
  }
}

/** Collections of one sort are equal when they have one equivalence and their contents pair off. */
export function collectionKind(key: TableKey, name: string): Composite {
  const form: Form = { seed: newSeed(), unordered: true, keyed: key === MAP_TABLE };
  const tableOf = (holder: Holder): Table<unknown, unknown> => checked(holder[key], name, holder);
  const matches = (a: Holder, b: Holder): boolean =>
    b[key] instanceof Table && tableOf(b).matcher.equivalence === tableOf(a).matcher.equivalence;

  const partsOf = (collection: Holder): Parts => {
    const table = tableOf(collection);
    const { equivalence } = table.matcher;
    if (!form.keyed && equivalence === byValue && table.end === table.size) {
      return new Parts(form, table.keys, table.size);
    }
    return new TableParts(form, table);
  };

  return composite<Holder>({
    matches,
    partsOf,
    equal(a, b, comparer, depth) {
      if (!matches(a, b)) return false;
      const mine = tableOf(a);
      const theirs = tableOf(b);
      if (mine.size !== theirs.size) return false;
      for (let at = mine.seek(0); at < mine.end; at = mine.seek(at + 1)) {
        const member = mine.keyAt(at);
        // Only a primitive may be looked up: an object may have changed, or lead back here.
        if (isObject(member) || mine.matcher.equivalence !== byValue)
          return equalParts(partsOf(a), partsOf(b), comparer, depth);
        countPart(comparer, member);
        const found = theirs.find(member, mine.hashAt(at));
        if (found < 0) return false;
        if (form.keyed && !comparer.equal(mine.valueAt(at), theirs.valueAt(found), depth))
          return false;
      }
      return true;
    },
  });
}

/** Adds the members that class syntax cannot express. */
export function completePrototype(
  prototype: Equatable & Record<'has' | 'keys', object>,
  key: TableKey,
  name: string,
  kind: Composite,
  iterator: object,
): void {
  registerMethods(prototype, kind);
  ownMethods.add(prototype.has).add(prototype.keys).add(iterator);
  defineHidden(prototype, Symbol.iterator, iterator);
  defineHidden(prototype, INSPECT, function (this: Holder): object {
    return nativeTwin(this, key);
  });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}
