// Does for the build that gets bundled what a user's minifier cannot know to be safe.
import { minify } from 'terser';

/** Properties that only the library's own objects have. The commonest come first. */
const INTERNAL_NAMES = `
  work form partsOf isSmall walk shortcut remembered keyAt valueAt matcher version seek labels keyed
  nesting methodDepth numbering hashAt setValueAt append kind parts source methods salt parent track
  inner unordered matches mark recalls lookUp insert stateOf fold uses allowed leaveSmall rollBack
  equalObjects callMethod isOutdated otherNext hashAs advance answerCyclic areJoined cachedHash claim
  copy cyclic depth earn enterMethod equalAs equalFields equalMembers equalWalk forget hashCyclic
  hashField hashForMethod hashWalk hashWhole hotAfter isDue isWhole mayRecur method onHashed pairing
  partsLeft positionOf provedTwice reindex release removeAt serialAt shared guard pairGuard lateGuard hasContext`.match(
  /\w+/g,
);

/** What generated code calls. */
const HELPERS = /\b(addPart|CYCLIC|hashNumber|hashText|hasSymbols|libraryKind|prototypeOf)\b/g;
const PROPERTIES = INTERNAL_NAMES.join('|');

// Generated code has variables called a, b, x and y, and its generator has i.
const LETTERS = 'tenrosfhculpdmwgkvjqzOSEMAPTCIRNDLBFHKUVWGJQXYZ';
const shortNames = new Map();

function shortName(name) {
  const { size } = shortNames;
  const round = Math.floor(size / LETTERS.length);
  if (!shortNames.has(name))
    shortNames.set(name, LETTERS[size % LETTERS.length] + ['', 'e', 't'][round]);
  return shortNames.get(name);
}

const props = Object.fromEntries(INTERNAL_NAMES.map((name) => [`$${name}`, shortName(name)]));

/** The generators hold code in strings, and no message, so their text is shortened as a whole. */
function shrinkLine(line) {
  if (line.startsWith('import '))
    return line.replace(HELPERS, (name) => `${name} as ${shortName(name)}`);
  return line
    .replace(HELPERS, shortName)
    .replace(new RegExp(`\\b(${PROPERTIES})\\b`, 'g'), shortName)
    .replace(/ (?=[^\w$])|(?<=[^\w$}]) /g, '');
}

export const shrink = {
  name: 'shrink',
  renderChunk: (code, { name }) =>
    minify(name.includes('codegen/') ? code.replace(/.+/g, shrinkLine) : code, {
      module: true,
      keep_classnames: true,
      compress: { passes: 2 },
      mangle: {
        keep_fnames: true,
        properties: { builtins: true, regex: new RegExp(`^(${PROPERTIES})$`) },
      },
      nameCache: { props: { props } },
      format: { preserve_annotations: true },
      sourceMap: true,
    }),
};
