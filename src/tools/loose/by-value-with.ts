import { detached, eql, hashCode } from '../../protocol/engine';
import type { Equivalence } from '../../protocol/equivalence';
import { type ByValueOptions, rulesFrom } from './options';
import { Viewer } from './viewer';

/**
 * `byValue`, loosened at every depth of arrays, plain objects, maps and sets. Each call makes a new
 * equivalence, so name it once.
 *
 * @example
 * uniq(rows, byValueWith({ ignoreKeys: ['updatedAt'] }));
 */
export function byValueWith(options: ByValueOptions): Equivalence<unknown> {
  const rules = rulesFrom(options);
  const viewsOf = (values: readonly unknown[]): unknown[] => {
    const viewer = new Viewer(rules);
    return values.map((value) => viewer.view(value));
  };
  return Object.freeze({
    hash: (value: unknown) => hashCode(detached(viewsOf, [value])[0]),
    equal(a: unknown, b: unknown) {
      const [left, right] = detached(viewsOf, [a, b]);
      return eql(left, right);
    },
  });
}
