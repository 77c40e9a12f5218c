import { newSeed } from '../base/mix';
import { composite } from './composite';
import type { Composite } from './kind';
import { entryOf, type Form, LazyParts, type Parts } from './parts';

type Container = Iterable<unknown> & { readonly size?: number };

function container(type: MapConstructor | SetConstructor, keyed: boolean): Composite {
  const form: Form = { seed: newSeed(), unordered: true, keyed };
  const iterate: (this: object) => Iterator<unknown> = type.prototype[Symbol.iterator];
  const sizeOf: (this: object) => number = Object.getOwnPropertyDescriptor(
    type.prototype,
    'size',
  )!.get!;

  const partsOf = (value: Container): Parts => {
    let length = 0;
    let iterator: Iterator<unknown> | undefined;
    try {
      iterator = iterate.call(value);
      length = sizeOf.call(value);
    } catch (error) {
      // A reactive proxy has no inner state, but its methods reach its target's.
      if (!(value instanceof type)) throw error;
    }
    // A subclass may keep its entries elsewhere, as a draft does. It may never show fewer.
    if (length === 0 || value.size! > length) {
      // Entries are copied, as an iterator is free to fill one array again and again.
      const shown = Array.from(value, (item) => (keyed ? [...(item as unknown[])] : item));
      if (shown.length > length) [length, iterator] = [shown.length, shown.values()];
    }
    return new LazyParts(form, length, () => {
      const member: unknown = iterator!.next().value;
      return keyed ? entryOf(member as unknown[]) : member;
    });
  };
  return composite({ partsOf });
}

export const setKind = container(Set, false);
export const mapKind = container(Map, true);
