/** Inserts the keys, then looks up a fresh equal of each, and as many keys that are mostly absent. */
export function insertThenLookUp({ newSet, add, has, size }, [stored, equals, others]) {
  const set = newSet();
  for (let i = 0; i < stored.length; i++) add(set, stored[i]);
  let found = 0;
  for (let i = 0; i < equals.length; i++) if (has(set, equals[i])) found++;
  for (let i = 0; i < others.length; i++) if (has(set, others[i])) found++;
  return [size(set), found];
}

export function firstOccurrences({ uniq, newSet, add, size }, items) {
  if (uniq) return uniq(items).length;
  const seen = newSet();
  const firsts = [];
  for (let i = 0; i < items.length; i++) {
    add(seen, items[i]);
    if (size(seen) > firsts.length) firsts.push(items[i]);
  }
  return firsts.length;
}
