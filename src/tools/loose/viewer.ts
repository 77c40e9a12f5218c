// Shows the engine a value as the rules would have it. Views are made as they are read, so the
// inputs stay as they are, and hashing one member of a graph does not copy the graph.
import { newSeed } from '../../protocol/base/mix';
import { type Fields, isObject, typeName } from '../../protocol/base/objects';
import { kindOf } from '../../protocol/kinds/classify';
import { mapKind, setKind } from '../../protocol/kinds/containers';
import { type Form, Parts } from '../../protocol/kinds/parts';
import { ARRAY, arrayKind, identityKind, RECORD, recordKind } from '../../protocol/kinds/plain';
import { spellPath } from '../path';
import type { Rules } from './options';

const BAG: Form = { seed: newSeed(), unordered: true };
const SET: Form = { seed: newSeed(), unordered: true };
/** Not keyed, as the rules may make two keys equal. */
const MAP: Form = { seed: newSeed(), unordered: true };

/** How a part was first reached. A set's member and a map's key have no `step`. */
interface Place {
  readonly owner: Place | undefined;
  readonly step: readonly unknown[];
}

class View extends Parts {
  readonly #make: (index: number) => unknown;

  constructor(
    form: Form,
    source: object,
    length: number,
    labels: readonly PropertyKey[] | undefined,
    make: (index: number) => unknown,
  ) {
    super(form, source, length, labels);
    this.#make = make;
  }

  override at(index: number): unknown {
    return this.#make(index);
  }
}

function byIdentityError(value: object, place: Place | undefined): TypeError {
  const steps: (readonly unknown[])[] = [];
  for (; place; place = place.owner) steps.push(place.step);
  const path = spellPath(steps.reverse().flat());
  return new TypeError(
    `${typeName(value)} at ${path || 'the top'} would be compared by identity. ` +
      'Give it an equality with equalize, convert it with replace, or list its key in ignoreKeys.',
  );
}

/** Serves one call. An object has one view however often it is met, so cycles and sharing survive. */
export class Viewer {
  readonly #rules: Rules;
  #replacements: Map<object, unknown> | undefined;
  readonly #views = new Map<object, View>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  view(value: unknown, owner?: Place, ...step: unknown[]): unknown {
    return this.#viewResult(this.#replace(value), owner, step);
  }

  #replace(value: unknown): unknown {
    const { replace } = this.#rules;
    if (!replace) return value;
    if (!isObject(value)) return replace(value);
    const replacements = (this.#replacements ??= new Map());
    if (!replacements.has(value)) replacements.set(value, replace(value));
    return replacements.get(value);
  }

  #viewResult(value: unknown, owner: Place | undefined, step: readonly unknown[]): unknown {
    if (!isObject(value)) return value;
    let view = this.#views.get(value);
    if (view === undefined) {
      view = this.#open(value, { owner, step });
      if (view !== undefined) this.#views.set(value, view);
    }
    return view ?? value;
  }

  /** Gives `undefined` for an object that the rules do not reach into. */
  #open(value: object, place: Place): View | undefined {
    const kind = kindOf(value);
    if (kind === recordKind) return this.#record(value as Fields, place);
    if (kind === identityKind && this.#rules.strict && typeof value !== 'function') {
      throw byIdentityError(value, place);
    }
    if (kind !== arrayKind && kind !== setKind && kind !== mapKind) return undefined;
    const parts = kind.partsOf!(value);
    const list = (form: Form, make: (index: number) => unknown): View =>
      new View(form, value, parts.length, undefined, make);
    if (kind === setKind) return list(SET, (i) => this.view(parts.at(i), place));
    if (kind === mapKind) return list(MAP, (i) => this.#entry(parts.at(i) as Parts, place));
    return list(this.#rules.ignoreOrder ? BAG : ARRAY, (i) => this.view(parts.at(i), place, i));
  }

  #entry(entry: Parts, place: Place): View {
    const key = entry.at(0);
    return new View(entry.form, entry, 2, undefined, (i) =>
      i === 0 ? this.view(key, place) : this.view(entry.at(1), place, key),
    );
  }

  #record(record: Fields, place: Place): View {
    const { ignoreKeys, ignoreUndefined } = this.#rules;
    const keys: PropertyKey[] = [];
    const results: unknown[] = [];
    for (const key of recordKind.partsOf!(record).labels!) {
      if (ignoreKeys.has(key)) continue;
      const result = this.#replace(record[key]);
      if (result === undefined && ignoreUndefined) continue;
      keys.push(key);
      results.push(result);
    }
    return new View(RECORD, record, keys.length, keys, (i) =>
      this.#viewResult(results[i], place, [keys[i]]),
    );
  }
}
