// Shows the engine a value as the rules would have it. Views are made as they are read, so the
// inputs stay as they are, and hashing one member of a graph does not copy the graph.
import { newSeed } from '../../protocol/base/mix';
import { isObject, typeName } from '../../protocol/base/objects';
import { kindOf } from '../../protocol/kinds/classify';
import { mapKind, setKind } from '../../protocol/kinds/containers';
import type { Kind } from '../../protocol/kinds/kind';
import { type Form, labelled, Parts } from '../../protocol/kinds/parts';
import { ARRAY, arrayKind } from '../../protocol/kinds/array';
import { identityKind } from '../../protocol/kinds/leaf';
import { RECORD, recordKind } from '../../protocol/kinds/record';
import { spellPath } from '../path';
import type { Rules } from './options';

const BAG: Form = { seed: newSeed(), unordered: true };
const SET: Form = { seed: newSeed(), unordered: true };
/** Not keyed, as the rules may make two keys equal. */
const MAP: Form = { seed: newSeed(), unordered: true };

/** The kinds that the rules reach into. */
const FORMS = new Map<Kind, Form>([
  [recordKind, RECORD],
  [arrayKind, ARRAY],
  [setKind, SET],
  [mapKind, MAP],
]);

/** A set's member, a map's key and the whole value are under no key. */
const NO_KEY = Symbol('no key');

/** The parts of one object, each seen through the rules. A deep value has a million of these. */
class View extends Parts {
  readonly #viewer: Viewer;
  readonly #parts: Parts;
  /** How the object was first reached. */
  readonly owner: View | undefined;
  readonly key: unknown;

  constructor(viewer: Viewer, form: Form, parts: Parts, owner: View | undefined, key: unknown) {
    super(form, parts.source, parts.length, parts.labels);
    this.#viewer = viewer;
    this.#parts = parts;
    this.owner = owner;
    this.key = key;
  }

  override at(index: number): unknown {
    const { form, labels } = this;
    const part = this.#parts.at(index);
    if (form === MAP)
      return new View(this.#viewer, (part as Parts).form, part as Parts, this, NO_KEY);
    const key = form.inner && index === 1 ? this.#parts.at(0) : (labels?.[index] ?? index);
    const unkeyed = form === SET || (form.inner && index === 0);
    return this.#viewer.view(part, this, unkeyed ? NO_KEY : key);
  }
}

function byIdentityError(value: object, owner: View | undefined, key: unknown): TypeError {
  const keys = [key];
  for (; owner; owner = owner.owner) keys.push(owner.key);
  const path = spellPath(keys.filter((step) => step !== NO_KEY).reverse());
  return new TypeError(
    `${typeName(value)} at ${path || 'the top'} would be compared by identity. ` +
      'Give it an equality with equalize, convert it with replace, or list its key in ignoreKeys.',
  );
}

/** Serves one call. An object has one view however often it is met, so cycles and sharing survive. */
export class Viewer {
  readonly #rules: Rules;
  /** Views by the object that they show, which is a result where there is a `replace`. */
  readonly #views = new Map<object, View>();
  #replacements: Map<object, unknown> | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  view(original: unknown, owner?: View, key: unknown = NO_KEY): unknown {
    const value = this.#replace(original);
    if (!isObject(value)) return value;
    const known = this.#views.get(value);
    if (known) return known;
    const kind = kindOf(value);
    if (kind === identityKind && this.#rules.strict && typeof value !== 'function') {
      throw byIdentityError(value, owner, key);
    }
    const form = kind === arrayKind && this.#rules.ignoreOrder ? BAG : FORMS.get(kind);
    if (form === undefined || kind.sort !== 'composite') return value;
    const parts = kind.partsOf(value);
    const view = new View(
      this,
      form,
      form === RECORD ? this.#withoutIgnored(parts) : parts,
      owner,
      key,
    );
    this.#views.set(value, view);
    return view;
  }

  #replace(value: unknown): unknown {
    const { replace } = this.#rules;
    if (!replace) return value;
    if (!isObject(value)) return replace(value);
    const replacements = (this.#replacements ??= new Map());
    if (!replacements.has(value)) replacements.set(value, replace(value));
    return replacements.get(value);
  }

  #withoutIgnored(parts: Parts): Parts {
    const { ignoreKeys, ignoreUndefined } = this.#rules;
    const keys = parts.labels!.filter(
      (key, i) =>
        !ignoreKeys.has(key) && !(ignoreUndefined && this.#replace(parts.at(i)) === undefined),
    );
    return keys.length === parts.length ? parts : labelled(RECORD, parts.source, keys);
  }
}
