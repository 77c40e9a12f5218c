import fc from 'fast-check';

/** Small nested data over so few leaves and keys that two draws are often nearly equal. */
export function nested(leaves, ...wrappers) {
  const few = { maxLength: 3 };
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.array(tie('value'), few),
      fc.dictionary(fc.constantFrom('a', 'b', 'at'), tie('value')),
      fc.array(tie('value'), few).map((members) => new Set(members)),
      fc
        .array(fc.tuple(fc.constantFrom(0, 'a'), tie('value')), few)
        .map((entries) => new Map(entries)),
      ...wrappers.map((wrap) => tie('value').map(wrap)),
    ),
  })).value;
}

/** A copy in which `change` has had its say about each part, from the leaves up. */
export function rebuilt(value, change) {
  const copy = (part) => rebuilt(part, change);
  if (Array.isArray(value)) return change(value.map(copy));
  if (value instanceof Set) return change(new Set([...value].map(copy)));
  if (value instanceof Map) return change(new Map([...value].map((entry) => entry.map(copy))));
  if (
    typeof value !== 'object' ||
    value === null ||
    value.constructor?.name.match(/Colliding|Date/)
  )
    return change(value);
  const fields = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]));
  return change(Object.setPrototypeOf(fields, Object.getPrototypeOf(value)));
}
