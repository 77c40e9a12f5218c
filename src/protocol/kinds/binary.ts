// Typed arrays, ArrayBuffer and DataView. Every getter is the built-in's own, whatever a subclass
// has put over it.
import { bulkCost, meter } from '../base/meter';
import { mix, newSeed } from '../base/mix';
import { prototypeOf } from '../base/objects';
import { hashPrimitive, sameValueZero } from '../base/primitives';
import { defineKind, type Kind } from './kind';

type Items = ArrayLike<number | bigint>;

function getterOf<T>(prototype: object, key: PropertyKey): (this: object) => T {
  return Object.getOwnPropertyDescriptor(prototype, key)!.get!;
}

const TYPED_ARRAY = prototypeOf(Int8Array.prototype)!;
export const typedArrayLength = getterOf<number>(TYPED_ARRAY, 'length');
export const typedArrayName = getterOf<string | undefined>(TYPED_ARRAY, Symbol.toStringTag);

/** Returns `length`, having counted it. */
function spend(length: number): number {
  meter.spent += bulkCost(length);
  return length;
}

export function numbersKind(): Kind {
  const seed = newSeed();
  return defineKind<Items>({
    hash(items) {
      const length = spend(typedArrayLength.call(items));
      let hash = mix(seed, length);
      for (let i = 0; i < length; i++) hash = mix(hash, hashPrimitive(items[i]));
      return hash;
    },
    equal(a, b) {
      const length = spend(typedArrayLength.call(a));
      if (length !== typedArrayLength.call(b)) return false;
      for (let i = 0; i < length; i++) if (!sameValueZero(a[i], b[i])) return false;
      return true;
    },
  });
}

/** Bytes have loops of their own, which see one sort of array and hash four items at a time. */
function bytesKind<T>(stateOf: (value: T) => Uint8Array): Kind {
  const seed = newSeed();
  return defineKind<T>({
    stateOf,
    hash(value) {
      const bytes = stateOf(value);
      const length = spend(typedArrayLength.call(bytes));
      let hash = mix(seed, length);
      let i = 0;
      for (; i + 3 < length; i += 4) {
        hash = mix(
          hash,
          bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24),
        );
      }
      for (; i < length; i++) hash = mix(hash, bytes[i]);
      return hash;
    },
    equal(a, b) {
      const left = stateOf(a);
      const right = stateOf(b);
      const length = spend(typedArrayLength.call(left));
      if (length !== typedArrayLength.call(right)) return false;
      for (let i = 0; i < length; i++) if (left[i] !== right[i]) return false;
      return true;
    },
  });
}

export const uint8ArrayKind = bytesKind((bytes: Uint8Array) => bytes);

export const arrayBufferKind = bytesKind(
  (buffer: ArrayBuffer) =>
    new Uint8Array(buffer, 0, Reflect.get(ArrayBuffer.prototype, 'byteLength', buffer)),
);

export const dataViewKind = bytesKind((view: DataView) => {
  const read = (key: string): never => Reflect.get(DataView.prototype, key, view) as never;
  return new Uint8Array(read('buffer'), read('byteOffset'), read('byteLength'));
});
