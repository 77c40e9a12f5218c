// What `differences` should list, by plain recursion. It serves values that share no parts.
import { EqMap, EqSet, eql } from 'eql-collections';

const ELSEWHERE = ['(in a key)'];

function sortOf(value) {
  if (Object(value) !== value) return undefined;
  if (Array.isArray(value)) return 'array';
  if (value instanceof Set || value instanceof EqSet) return 'set';
  if (value instanceof Map || value instanceof EqMap) return 'map';
  return 'deconstructKeys' in value || !value.constructor || value.constructor === Object
    ? 'record'
    : undefined;
}

/** Takes from `right` the first match of each of `left`. Gives `[item, match or undefined]` for each. */
function pairOff(left, right, matches) {
  return left.map((item) => {
    const index = right.findIndex((other) => matches(item, other));
    return [item, index < 0 ? undefined : right.splice(index, 1)];
  });
}

function keyedRows(rows, { keyOf }) {
  const keyed = [...rows].map((row, index) => ({
    row,
    index,
    key: Object(row) === row ? keyOf?.(row) : undefined,
  }));
  return keyOf && keyed.every(({ key }) => key !== undefined) && keyed;
}

/** `keys` are those of the plain objects on the way, which is what the paths of options name. */
function list(left, right, options, path, keys) {
  const [a, b] = [left, right].map((value) => (options.replace ? options.replace(value) : value));
  const sort = sortOf(a);
  if (!sort || sort !== sortOf(b) || (a.constructor ?? Object) !== (b.constructor ?? Object))
    return eql(a, b) ? [] : [['changed', path, left, right]];

  const inner = 'eql' in a ? { keyOf: options.keyOf } : options;
  const under = (step, x, y, itsKeys = keys) => list(x, y, inner, [...path, step], itsKeys);
  const areSame = (x, y, itsKeys = keys) =>
    list(x, y, { ...inner, keyOf: undefined }, [], itsKeys).length === 0;
  const removed = (steps, value) => [['removed', [...path, ...steps], value, undefined]];
  const added = (steps, value) => [['added', [...path, ...steps], undefined, value]];

  const isUnordered =
    inner.ignoreOrder || (inner.ignoreOrderAt?.includes(keys.join('.')) && !keys.isItem);
  const itemKeys = Object.assign([...keys], { isItem: true });
  const isBag = sort === 'set' || (sort === 'array' && isUnordered);
  const keyed = ['set', 'array'].includes(sort) && [a, b].map((rows) => keyedRows(rows, options));
  if (keyed && keyed.every(Boolean)) {
    if (list(left, right, { ...options, keyOf: undefined }, [], keys).length === 0) return [];
    const [mine, rest] = keyed;
    const haveSameKey = (x, y) => eql(x.key, y.key);
    const isTwin = (x, y) => isBag && haveSameKey(x, y) && areSame(x.row, y.row, itemKeys);
    const unequal = pairOff(mine, rest, isTwin).flatMap(([x, match]) => (match ? [] : [x]));
    const pairs = pairOff(unequal, rest, haveSameKey);
    const order = pairs.flatMap(([, match]) => (match ? [match[0].index] : []));
    const isReordered =
      !isBag &&
      !eql(
        order,
        order.toSorted((i, j) => i - j),
      );
    return [
      ...pairs.flatMap(([{ key, row }, match]) =>
        match ? under(key, row, match[0].row, itemKeys) : removed([key], row),
      ),
      ...rest.flatMap(({ key, row }) => added([key], row)),
      ...(isReordered ? [['changed', path, left, right]] : []),
    ];
  }
  if (isBag) {
    const rest = [...b];
    const pairs = pairOff([...a], rest, (x, y) => areSame(x, y, itemKeys));
    return [
      ...pairs.flatMap(([x, match]) => (match ? [] : removed([], x))),
      ...rest.flatMap((y) => added([], y)),
    ];
  }

  const entriesOf = (value) =>
    sort === 'record'
      ? Object.entries(value).filter(
          ([key, part]) =>
            !inner.ignoreKeys?.includes(key) &&
            !inner.ignorePaths?.includes([...keys, key].join('.')) &&
            !(inner.ignoreUndefined && part === undefined),
        )
      : [...value.entries()];
  const haveSameKey = ([x], [y]) => (sort === 'map' ? areSame(x, y, ELSEWHERE) : x === y);
  const keysUnder = (key) => (sort === 'record' ? [...keys, key] : itemKeys);
  const rest = entriesOf(b);
  const unequal = pairOff(
    entriesOf(a),
    rest,
    (x, y) => haveSameKey(x, y) && areSame(x[1], y[1], keysUnder(x[0])),
  )
    .filter(([, match]) => !match)
    .map(([entry]) => entry);
  return [
    ...pairOff(unequal, rest, haveSameKey).flatMap(([[key, value], match]) =>
      match ? under(key, value, match[0][1], keysUnder(key)) : removed([key], value),
    ),
    ...rest.flatMap(([key, value]) => added([key], value)),
  ];
}

/** Gives `[type, path, left, right]` for each difference. `options` are `byValueWith`'s, and `keyOf`. */
export const referenceDifferences = (a, b, options = {}) => list(a, b, options, [], []);

export const EACH_OPTION = [
  ['no option', undefined],
  ['ignoreKeys', { ignoreKeys: ['at'] }],
  ['ignorePaths', { ignorePaths: ['at', 'a.b'] }],
  ['ignoreUndefined', { ignoreUndefined: true }],
  ['ignoreOrder', { ignoreOrder: true }],
  ['ignoreOrderAt', { ignoreOrderAt: ['a'] }],
  ['replace', { replace: (value) => (value === 1 ? 0 : value === 'a' ? [] : value) }],
  ['strict', { strict: true }],
];
