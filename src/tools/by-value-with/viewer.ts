// Shows the engine a value as the rules would have it. Views are made as they are read, so the
// inputs stay as they are, and hashing one member of a graph does not copy the graph.
import { isObject, typeName } from '../../protocol/base/objects';
import { kindOf } from '../../protocol/kinds/classify';
import { type Composite, Glimpse, type Kind, View } from '../../protocol/kinds/kind';
import { identityKind } from '../../protocol/kinds/leaf';
import { locate } from './locate';
import type { Rules } from './options';
import type { Place } from './place';

/** The rules reach into all that has parts, unless it has an `eql` of its own. */
export function isOpen(kind: Kind): kind is Composite {
  return kind.sort === 'composite' && kind.methods === undefined;
}

/** What the views of one place share during one call. */
export interface Scope {
  readonly viewer: Viewer;
  readonly place: Place;
  readonly views: Map<object, View<object, Scope>>;
}

/** An object that `replace` gave for another. */
interface Copy {
  readonly result: object;
  readonly original: object;
}

/**
 * Serves one call, or the members of one collection. Walks know an object again by its identity, so
 * an object has one view for each place however often it is met, and one replacement from the time of
 * the first view.
 */
export class Viewer {
  readonly rules: Rules;
  readonly #viewKindOf: (kind: Composite) => Composite;
  #scopes: Map<Place, Scope> | undefined;
  #replacements: Map<object, unknown> | undefined;
  /** A value is viewed straight after `replace`, or after its partner's turn. Any later, sharing is lost. */
  #lastCopy: Copy | undefined;
  #copyBefore: Copy | undefined;

  /** The whole values that are being read, for a message. */
  left: unknown = undefined;
  right: unknown = undefined;

  constructor(rules: Rules, viewKindOf: (kind: Composite) => Composite) {
    this.rules = rules;
    this.#viewKindOf = viewKindOf;
  }

  replace(value: unknown): unknown {
    const { replace } = this.rules;
    if (!replace) return value;
    if (!isObject(value)) return replace(value);
    const result = this.#replacements?.has(value) ? this.#replacements.get(value) : replace(value);
    if (result === value) return result;
    this.#replacements?.set(value, result);
    if (isObject(result)) {
      this.#copyBefore = this.#lastCopy;
      this.#lastCopy = { result, original: value };
    }
    return result;
  }

  /** The object that `replace` has just turned into `value`, if any. */
  #originalOf(value: object): object | undefined {
    const copy = this.#lastCopy?.result === value ? this.#lastCopy : this.#copyBefore;
    return copy?.result === value ? copy.original : undefined;
  }

  /** For the ancestry of a walk that makes no views. `value` has been through `replace`. */
  glimpse(value: object, place: Place): Glimpse {
    return new Glimpse(value, place, this.#originalOf(value));
  }

  /** A `replace` that returns nothing for what it does not handle would make all values equal. */
  replaceTop(value: unknown): unknown {
    const result = this.replace(value);
    if (result !== undefined || value == null) return result;
    const isHolder = isObject(value) && isOpen(kindOf(value));
    // To blank one sort of value is fair, so for the rest a plain record shows which was meant.
    if (!isHolder && this.replace({ key: 'value' }) !== undefined) return result;
    throw new TypeError(
      `replace returned undefined for a whole ${typeName(value)}, which would equal every other. ` +
        'Return the value itself wherever there is nothing to replace.',
    );
  }

  kindOf(value: object): Kind {
    const kind = kindOf(value);
    if (kind === identityKind && this.rules.strict && typeof value !== 'function')
      this.#refuse(value);
    return kind;
  }

  #refuse(value: object): never {
    const lenient = new Viewer({ ...this.rules, strict: false }, this.#viewKindOf);
    const tops = [this.left, this.right].flatMap((top) =>
      top === undefined ? [] : [lenient.viewTop(top)],
    );
    // `replace` may have made the object, and would then make another.
    const isAlike = (part: unknown): boolean =>
      part === value ||
      (!!this.rules.replace &&
        isObject(part) &&
        typeName(part) === typeName(value) &&
        kindOf(part) === identityKind);
    throw new TypeError(
      `${typeName(value)} at ${locate(tops, isAlike)} would be compared by identity. ` +
        'Give it an equality with equalize, convert it with replace, or leave it out with ignoreKeys.',
    );
  }

  #keepReplacements(): void {
    if (this.rules.replace) this.#replacements ??= new Map();
  }

  viewTop(value: unknown): unknown {
    // A back pointer must lead to this replacement, and not to a second one.
    this.#keepReplacements();
    return this.view(this.replaceTop(value), this.rules.top);
  }

  /** What the engine is to read in place of `value`, which has been through `replace`. */
  view(value: unknown, place: Place): unknown {
    this.#keepReplacements();
    if (!isObject(value)) return value;
    const kind = this.kindOf(value);
    if (!isOpen(kind)) return value;
    let scope = (this.#scopes ??= new Map()).get(place);
    if (!scope) this.#scopes.set(place, (scope = { viewer: this, place, views: new Map() }));
    let view = scope.views.get(value);
    if (!view) {
      view = new View(this.#viewKindOf(kind), value, scope, place, this.#originalOf(value));
      scope.views.set(value, view);
    }
    return view;
  }
}
