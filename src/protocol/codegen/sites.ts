// A table's key and each field of a generated routine is a site. It tries its last shortcut first.
import { isObject } from '../base/objects';
import { arrayKind } from '../kinds/array';
import { kindOf } from '../kinds/classify';
import type { Composite, Kind } from '../kinds/kind';
import { recordKind } from '../kinds/record';
import type { Fallback, Site } from './layout';
import { recordLearner } from './records';
import { tupleShortcut } from './tuples';

/** Finds the kind of a value that the site's shortcut did not serve, and the shortcut to try next. */
export function kindAt(site: Site, value: object): Kind {
  const kind = kindOf(value);
  site.shortcut =
    kind === arrayKind
      ? tupleShortcut(value as unknown[], learning)
      : kind === recordKind
        ? learnRecord(value, site.shortcut)
        : (kind as Composite).shortcut;
  return kind;
}

/** Does what the walk would do with a field, and lets its site learn. */
export const learning: Fallback = {
  hashField: (part, site, walk, depth) =>
    isObject(part) && walk.isSmall(depth) && !walk.remembered
      ? walk.hashAs(kindAt(site, part), part, depth)
      : walk.hash(part, depth),
  equalFields: (a, b, _site, walk, depth) => walk.equal(a, b, depth),
};

const learnRecord = /* @__PURE__ */ recordLearner(learning);
