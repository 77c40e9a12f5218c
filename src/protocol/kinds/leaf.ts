import { mix, newSeed } from '../base/mix';
import { hashIdentity, hashPrimitive, sameValueZero } from '../base/primitives';
import { countBulk, type Leaf, type Meter, type Routines } from './kind';

export function leaf<T>(stateOf: (value: T) => unknown, { hash, equal }: Routines<T>): Leaf {
  return { sort: 'leaf', hash, equal, stateOf } as Leaf;
}

/** A leaf whose whole state is one primitive. */
export function scalar(stateOf: (value: object) => unknown): Leaf {
  const seed = newSeed();
  const read = (value: object, meter: Meter): unknown => {
    const state = stateOf(value);
    if (typeof state === 'string') countBulk(meter, state.length);
    return state;
  };
  return leaf(stateOf, {
    hash: (value, meter) => mix(seed, hashPrimitive(read(value, meter))),
    equal: (a, b, meter) => sameValueZero(read(a, meter), stateOf(b)),
  });
}

export const identityKind = leaf<object>(hashIdentity, {
  hash: hashIdentity,
  equal: (a, b) => a === b,
});
