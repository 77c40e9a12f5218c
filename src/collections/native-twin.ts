import { typeName } from '../protocol/base/objects';
import { INSPECT, named, standIn } from '../protocol/inspect';
import { tableEntries } from './contents';
import { type Holder, MAP_TABLE, type TableKey } from './holder';

type Twin = Map<unknown, unknown> | Set<unknown>;

const shown = new WeakMap<Twin, unknown[]>();

/** A native collection with the same contents, for `util.inspect` to print. */
export function nativeTwin(owner: Holder, key: TableKey): object {
  const entries = owner[key] ? tableEntries(owner[key]) : [];
  const items = entries.flat();
  return standIn<Twin>(owner, (previous) => {
    const before = previous && shown.get(previous);
    if (before?.length === items.length && items.every((item, i) => Object.is(item, before[i]))) {
      return previous!;
    }
    const twin = named<Twin>(typeName(owner), key === MAP_TABLE ? Map : Set);
    for (const [stored, value] of entries) {
      // An object that changed between two additions is stored twice, and must be shown twice.
      const distinct = twin.has(stored) ? { [INSPECT]: () => stored } : stored;
      if (twin instanceof Map) twin.set(distinct, value);
      else twin.add(distinct);
    }
    shown.set(twin, items);
    return twin;
  });
}
