import type { Shortcut } from '../../protocol/kinds/kind';
import { ANY_ITEM, ANY_KEY, type Steps } from './paths';

/** What the options say about keys and order. Paths are what is left of them from one place on. */
export interface PlaceRules {
  readonly ignoreKeys: readonly (string | symbol)[];
  readonly ignoreOrder: boolean;
  readonly ignorePaths: readonly Steps[];
  readonly ignoreOrderAt: readonly Steps[];
}

/**
 * The rules in force at one place in a value: a state of the automaton that the paths make. Places
 * that no path reaches are all one state, which leads to itself, so a cycle meets only so many.
 */
export class Place {
  /** Whether an array here is compared in any order. */
  readonly unordered: boolean;
  /** The place that no path reaches, such as a map's keys. */
  readonly elsewhere: Place;
  /** The place of an array's elements, a set's members and a map's values. */
  readonly items: Place;
  /** By depth, as one place may serve all depths: the shortcut for the last record here. */
  shortcuts: (Shortcut | undefined)[] | undefined;
  readonly #rules: PlaceRules;
  // Made on first use, as paths with `*` can combine into a great many places.
  #byKey: Map<PropertyKey, Place | null> | undefined;
  #byOtherKey: Place | null = null;

  constructor(rules: PlaceRules, elsewhere?: Place) {
    const { ignorePaths, ignoreOrderAt } = rules;
    this.#rules = rules;
    this.unordered = rules.ignoreOrder || ignoreOrderAt.some((steps) => steps.length === 0);
    this.elsewhere =
      elsewhere ??
      (ignorePaths.length + ignoreOrderAt.length > 0
        ? new Place({ ...rules, ignorePaths: [], ignoreOrderAt: [] })
        : this);
    const further = ignoreOrderAt.flatMap((steps) =>
      steps.length === 0 ? [] : [steps[0] === ANY_ITEM ? steps.slice(1) : steps],
    );
    const isSame = ignoreOrderAt.every((steps, i) => steps === further[i]);
    this.items = isSame ? this : this.#placeOf(ignorePaths, further);
  }

  /** The place of a plain object's `key`, or `null` if that is left out. */
  under(key: PropertyKey): Place | null {
    const place = (this.#byKey ?? this.#listKeys()).get(key);
    return place === undefined ? this.#byOtherKey : place;
  }

  keeps(key: PropertyKey): boolean {
    return this.under(key) !== null;
  }

  #listKeys(): Map<PropertyKey, Place | null> {
    const { ignoreKeys, ignorePaths, ignoreOrderAt } = this.#rules;
    const named = [...ignorePaths, ...ignoreOrderAt].flatMap((steps) => steps.slice(0, 1));
    const byKey = new Map(Array.from(new Set(named), (key) => [key, this.#step(key)]));
    for (const key of ignoreKeys) byKey.set(key, null);
    this.#byOtherKey = this.#step(ANY_KEY);
    return (this.#byKey = byKey);
  }

  #step(key: string | symbol): Place | null {
    const follow = (paths: readonly Steps[]): Steps[] =>
      paths.filter(([first]) => first === key || first === ANY_KEY).map((steps) => steps.slice(1));
    const ignorePaths = follow(this.#rules.ignorePaths);
    if (ignorePaths.some((steps) => steps.length === 0)) return null;
    return this.#placeOf(ignorePaths, follow(this.#rules.ignoreOrderAt));
  }

  #placeOf(ignorePaths: readonly Steps[], ignoreOrderAt: readonly Steps[]): Place {
    return ignorePaths.length + ignoreOrderAt.length > 0
      ? new Place({ ...this.#rules, ignorePaths, ignoreOrderAt }, this.elsewhere)
      : this.elsewhere;
  }
}
