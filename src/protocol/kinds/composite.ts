// The hash and the equality of anything that has parts.
import { type Comparer, type Composite, CYCLIC, type Hash, type Hasher } from './kind';
import { lineUp, type Parts } from './parts';

export function hashParts(parts: Parts, hasher: Hasher, depth: number): Hash {
  hasher.work += parts.length;
  let hash = parts.form.seed;
  for (let i = 0; i < parts.length; i++) {
    const word = hasher.hash(parts.at(i), depth);
    if (word === CYCLIC) return word;
    hash = parts.fold(hash, i, word);
  }
  return hash;
}

export function equalParts(left: Parts, parts: Parts, comparer: Comparer, depth: number): boolean {
  comparer.work += left.length;
  const right = lineUp(left, parts);
  if (right === undefined) return false;
  if (left.form.unordered) return comparer.equalMembers(left, parts, depth);
  for (let i = 0; i < left.length; i++) {
    if (!comparer.equal(left.at(i), right.at(i), depth)) return false;
  }
  return true;
}

type Description<T> = Pick<Composite<T>, 'partsOf'> & Partial<Composite<T>>;

/** Only `partsOf` is needed. Routines of a kind's own spare it the making of `Parts`. */
export function composite<T>({
  partsOf,
  matches = () => true,
  hash = (value, hasher, depth) => hashParts(partsOf(value), hasher, depth),
  equal = (a, b, comparer, depth) =>
    matches(a, b as object) && equalParts(partsOf(a), partsOf(b), comparer, depth),
  methods,
  shortcut,
}: Description<T>): Composite {
  return { sort: 'composite', hash, equal, partsOf, matches, methods, shortcut } as Composite;
}

export const partsKind = composite<Parts>({ partsOf: (parts) => parts });
