import { addPart, newSeed } from '../../protocol/base/mix';
import { indexSalt } from '../../protocol/base/salts';
import { composite } from '../../protocol/kinds/composite';
import { type Composite, CYCLIC, View } from '../../protocol/kinds/kind';
import { type Form, Parts } from '../../protocol/kinds/parts';
import type { EqualWalk } from '../../protocol/walks/equal-walk';
import type { HashWalk } from '../../protocol/walks/hash-walk';
import type { Rules } from './options';
import { equalAt, equalOpen, hashAt, hashOpen } from './routines';
import { ViewParts } from './view-parts';
import { type Scope, Viewer } from './viewer';

const viewKinds = new Map<Composite, Composite>();

/** The kind of the views of values of `kind`. */
function viewKindOf(kind: Composite): Composite {
  if (viewKinds.has(kind)) return viewKinds.get(kind)!;
  const viewKind = composite<View<object, Scope>>({
    partsOf: ({ source, context: { place, viewer } }) =>
      new ViewParts(kind.partsOf(source), viewer, place),
    matches: ({ source }, other) =>
      other instanceof View && kind.matches(source, other.source as object),
    hash: ({ source, context: { place, viewer } }, walk, depth) =>
      hashOpen(kind, source, place, viewer, walk as HashWalk, depth),
    equal: ({ source, context: { place, viewer } }, other, walk, depth) =>
      equalOpen(kind, source, other.source, place, viewer, walk as EqualWalk, depth),
  });
  viewKinds.set(kind, viewKind);
  return viewKind;
}

const TOP: Form = { seed: newSeed(), inner: true };
const TOP_SALT = indexSalt(0);

/** The rules alone, or a viewer that several values share. */
type TopContext = Rules | Viewer;

function viewerFor(context: TopContext, left: unknown, right?: unknown): Viewer {
  const viewer = context instanceof Viewer ? context : newViewer(context);
  viewer.left = left;
  viewer.right = right;
  return viewer;
}

export function newViewer(rules: Rules): Viewer {
  return new Viewer(rules, viewKindOf);
}

/** Has the whole value as its one part, so that none of the user's code runs before the walk. */
const topKind = composite<View<unknown, TopContext>>({
  partsOf: ({ source, context }) => new Parts(TOP, [viewerFor(context, source).viewTop(source)], 1),

  hash({ source, context }, walk, depth) {
    const viewer = viewerFor(context, source);
    const { top } = viewer.rules;
    const word = hashAt(viewer.replaceTop(source), top, viewer, walk as HashWalk, depth);
    return word === CYCLIC ? word : addPart(TOP.seed, TOP_SALT, word);
  },

  equal({ source, context }, other, walk, depth) {
    const viewer = viewerFor(context, source, other.source);
    const left = viewer.replaceTop(source);
    const right = other.source === source ? left : viewer.replaceTop(other.source);
    return equalAt(left, right, viewer.rules.top, viewer, walk as EqualWalk, depth);
  },
});

/**
 * V8 drops a hidden class that no live object has, and with it all the optimised code that makes
 * such objects. These last only for a call, so whoever makes them should hold one of each.
 */
export function specimens(rules: Rules): object[] {
  const viewer = newViewer(rules);
  return [topView(undefined, rules), viewer, viewer.glimpse(rules, rules.top)];
}

/** What the engine is to read in place of `value`. */
export function viewUnder(rules: Rules, value: unknown): unknown {
  return viewerFor(rules, value).viewTop(value);
}

/** An object that hashes and compares as `value` does under the rules. */
export function topView(value: unknown, context: TopContext): View {
  return new View(topKind, value, context, context instanceof Viewer ? context.rules : context);
}
