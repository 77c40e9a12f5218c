// Typed arrays, ArrayBuffer and DataView. Every getter is the built-in's own, whatever a subclass
// has put over it.
import { mix, newSeed } from '../base/mix';
import { getterOf, prototypeOf } from '../base/objects';
import { hashPrimitive, sameValueZero } from '../base/primitives';
import { countBulk, type Leaf, type Meter } from './kind';
import { leaf } from './leaf';

type Items = ArrayLike<number | bigint>;

const TYPED_ARRAY = prototypeOf(Int8Array.prototype)!;
export const typedArrayLength = getterOf<number>(TYPED_ARRAY, 'length');
export const typedArrayName = getterOf<string | undefined>(TYPED_ARRAY, Symbol.toStringTag);

function countedLength(items: Items, meter: Meter): number {
  const length = typedArrayLength.call(items);
  countBulk(meter, length);
  return length;
}

export function numbersKind(): Leaf {
  const seed = newSeed();
  return leaf((items: Items) => items, {
    hash(items, meter) {
      const length = countedLength(items, meter);
      let hash = mix(seed, length);
      for (let i = 0; i < length; i++) hash = mix(hash, hashPrimitive(items[i]));
      return hash;
    },
    equal(a, b, meter) {
      const length = countedLength(a, meter);
      if (length !== typedArrayLength.call(b)) return false;
      for (let i = 0; i < length; i++) if (!sameValueZero(a[i], b[i])) return false;
      return true;
    },
  });
}

/** Bytes have loops of their own, which see one sort of array and hash four items at a time. */
function bytesKind<T>(stateOf: (value: T) => Uint8Array): Leaf {
  const seed = newSeed();
  return leaf(stateOf, {
    hash(value, meter) {
      const bytes = stateOf(value);
      const length = countedLength(bytes, meter);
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
    equal(a, b, meter) {
      const left = stateOf(a);
      const right = stateOf(b);
      const length = countedLength(left, meter);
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
