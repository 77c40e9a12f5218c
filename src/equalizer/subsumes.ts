import { type Fields, isEnumerable, isObject, prototypeOf } from '../protocol/base/objects';
import { detached } from '../protocol/engine';
import { EqualWalk } from '../protocol/walks/equal-walk';
import { checkDepth, MAX_DEPTH } from '../protocol/walks/limits';
import { PairSet } from '../protocol/walks/pair-set';
import { kindOf } from '../protocol/kinds/classify';
import { arrayKind } from '../protocol/kinds/array';
import { type Definition, definitionOf } from './definition';
import { impliedAttributes, ownKeysOf } from './own-fields';

type Lists = [mine: readonly unknown[], theirs: readonly unknown[]];

/** The values that must match for `a` to subsume `b`, or `undefined` if it cannot. */
function listsOf(definition: Definition, a: object, b: object): Lists | undefined {
  const prototype = prototypeOf(a);
  if (!Object.prototype.isPrototypeOf.call(prototype, b)) return undefined;
  const keys = ownKeysOf(definition, a);
  if (!keys.every((key) => isEnumerable(b, key))) return undefined;
  // Only a subclass may have more fields.
  if (prototype === prototypeOf(b) && keys.length !== ownKeysOf(definition, b).length)
    return undefined;
  const { hidden, accessors } = impliedAttributes(definition, a);
  const attributes = [...definition.attributes, ...hidden, ...accessors];
  const read = (instance: object): unknown[] => [
    ...attributes.map((attribute) => attribute.read(instance)),
    ...keys.map((key) => (instance as Fields)[key]),
  ];
  return [read(a), read(b)];
}

/** As `listsOf`, for any two objects. Those that `eql` decides have nothing left to match. */
function nestedListsOf(a: object, b: object, walk: EqualWalk): Lists | undefined {
  const kind = kindOf(a);
  if (kind === arrayKind && kindOf(b) === arrayKind) return [a, b] as Lists;
  const definition = kind.sort === 'composite' && kind.methods && definitionOf(a);
  if (definition) return listsOf(definition, a, b);
  return walk.equal(a, b, 0) ? [[], []] : undefined;
}

function matchAll(root: Lists | undefined, walk: EqualWalk): boolean {
  const seen = new PairSet();
  const pending = [{ lists: root, depth: 0 }];
  for (let next; (next = pending.pop());) {
    const { lists, depth } = next;
    if (lists === undefined || lists[0].length !== lists[1].length) return false;
    checkDepth(depth, MAX_DEPTH);
    const [mine, theirs] = lists;
    for (let i = 0; i < mine.length; i++) {
      const a = mine[i];
      const b = theirs[i];
      if (a === b || !isObject(a) || !isObject(b)) {
        if (!walk.equal(a, b, 0)) return false;
        // Equal values subsume each other, and the walk need not visit every pair of two rings.
      } else if (seen.add(a, b) && !(depth === 0 && walk.equal(a, b, 0))) {
        pending.push({ lists: nestedListsOf(a, b, walk), depth: depth + 1 });
      }
    }
  }
  return true;
}

export function subsumes(definition: Definition, instance: object, other: unknown): boolean {
  if (!isObject(other)) return false;
  // The walk trusts each part that it is given not to change. A reader that refilled one would also
  // spoil the lists, which hold all of an instance's parts at once.
  const walk = new EqualWalk();
  return detached(() => matchAll(listsOf(definition, instance, other), walk));
}
