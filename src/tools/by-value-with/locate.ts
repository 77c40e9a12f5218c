import { View } from '../../protocol/kinds/kind';
import { ENTRY, Parts } from '../../protocol/kinds/parts';
import { spellPath } from '../path';
import { BAG } from './forms';

interface Step {
  readonly owner: Step | undefined;
  /** What the path gains. A set's member and a map's key are under no key. */
  readonly keys: readonly unknown[];
  readonly part: unknown;
}

function keysAt(parts: Parts, index: number): unknown[] {
  const { form, labels } = parts;
  if (form === ENTRY) return index === 0 ? [] : [parts.at(0)];
  return form.unordered && form !== BAG ? [] : [labels?.[index] ?? index];
}

function pathTo(last: Step): string {
  const keys = [];
  for (let step: Step | undefined = last; step; step = step.owner) keys.push(...step.keys);
  return spellPath(keys.reverse()) || 'the top';
}

/** Walks keep no path, so a message that needs one searches `views` for the nearest `wanted` part. */
export function locate(views: readonly unknown[], wanted: (part: unknown) => boolean): string {
  const seen = new Set<unknown>();
  const queue: Step[] = views.map((part) => ({ owner: undefined, keys: [], part }));
  for (const step of queue) {
    const { part } = step;
    if (seen.has(part)) continue;
    seen.add(part);
    const parts = part instanceof View ? part.kind.partsOf(part) : part;
    if (parts instanceof Parts) {
      for (let i = 0; i < parts.length; i++)
        queue.push({ owner: step, keys: keysAt(parts, i), part: parts.at(i) });
    } else if (wanted(part)) {
      return pathTo(step);
    }
  }
  return 'some place';
}
