// The standard's algorithms, on tables. Which side is walked decides the order of a result.
import { eachPosition } from './cursor';
import { iterate, readKey } from './iterator';
import type { Operand } from './set-like';
import { Table } from './table';

type Members = Table<unknown, never>;

export function union(table: Members, other: Operand): Members {
  const keys = other.keys();
  const result = table.copy();
  for (const key of keys) result.insert(key, other.matcher);
  return result;
}

export function intersection(table: Members, other: Operand): Members {
  const result = new Table<unknown, never>(table.matcher, false);
  if (table.size <= other.size) {
    for (const key of iterate(table, readKey))
      if (other.has(key)) result.insert(key, other.matcher);
  } else {
    for (const key of other.keys()) {
      const position = table.lookUp(key, other.matcher);
      if (position >= 0) result.insert(table.keyAt(position), other.matcher);
    }
  }
  return result;
}

export function difference(table: Members, other: Operand): Members {
  const result = table.copy();
  if (table.size <= other.size) {
    eachPosition(result, (position) => {
      if (other.has(result.keyAt(position))) result.removeAt(position);
    });
  } else {
    for (const key of other.keys()) result.delete(key, other.matcher);
  }
  return result;
}

export function symmetricDifference(table: Members, other: Operand): Members {
  const keys = other.keys();
  const result = table.copy();
  for (const key of keys) {
    if (table.lookUp(key, other.matcher) >= 0) result.delete(key, other.matcher);
    else result.insert(key, other.matcher);
  }
  return result;
}

export function isSubsetOf(table: Members, other: Operand): boolean {
  if (table.size > other.size) return false;
  for (const key of iterate(table, readKey)) if (!other.has(key)) return false;
  return true;
}

export function isSupersetOf(table: Members, other: Operand): boolean {
  if (table.size < other.size) return false;
  for (const key of other.keys()) if (table.lookUp(key, other.matcher) < 0) return false;
  return true;
}

export function isDisjointFrom(table: Members, other: Operand): boolean {
  if (table.size <= other.size) {
    for (const key of iterate(table, readKey)) if (other.has(key)) return false;
  } else {
    for (const key of other.keys()) if (table.lookUp(key, other.matcher) >= 0) return false;
  }
  return true;
}
