// How the rules open a value. They read only its `Parts`, so a new kind needs nothing here.
import type { Fields } from '../../protocol/base/objects';
import { ARRAY } from '../../protocol/kinds/array';
import { ENTRY, labelled, Parts } from '../../protocol/kinds/parts';
import { BAG, ENTRIES } from './forms';
import type { Place } from './place';
import type { Viewer } from './viewer';

/** The parts of an object, each seen through the rules. A deep value has a million of these. */
export class ViewParts extends Parts {
  /** The user's own values. */
  readonly originals: Parts;
  readonly #viewer: Viewer;
  readonly #place: Place;

  constructor(parts: Parts, viewer: Viewer, place: Place) {
    const { form, source } = parts;
    const labels = parts.labels?.filter(
      (key) =>
        place.under(key) &&
        !(viewer.rules.ignoreUndefined && viewer.replace((source as Fields)[key]) === undefined),
    );
    const ruledForm = form.keyed ? ENTRIES : form === ARRAY && place.unordered ? BAG : form;
    super(ruledForm, source, (labels ?? parts).length, labels);
    this.originals = labels ? labelled(form, source, labels) : parts;
    this.#viewer = viewer;
    this.#place = place;
  }

  override stored(): Generator<unknown> {
    return this.originals.stored();
  }

  override at(index: number): unknown {
    const { form, labels } = this;
    const viewer = this.#viewer;
    const place = this.#place;
    const part = this.originals.at(index);
    if (form === ENTRIES) return new ViewParts(part as Parts, viewer, place);
    const isMapKey = form === ENTRY && index === 0;
    const itsPlace = labels
      ? place.under(labels[index])!
      : isMapKey
        ? place.elsewhere
        : place.items;
    return viewer.view(viewer.replace(part), itsPlace);
  }
}
