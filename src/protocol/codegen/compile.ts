// The one generator. Engines optimise a function for the objects it has seen, so routines for each layout
// are faster than one loop for all.
import { addPart, newSeed } from '../base/mix';
import { hashNumber } from '../base/primitives';
import { CYCLIC, hashText, type Shortcut } from '../kinds/kind';
import { libraryKind } from '../kinds/methods';
import { generation } from './generation';
import { type Fallback, type Layout, MAX_FIELDS } from './layout';
import { routinesSource } from './templates';

/** Routines for `layout`, or `undefined` where code may not be generated. Guards may name `constants`. */
export function compile(
  layout: Layout,
  constants: Fallback & Record<string, unknown>,
): Shortcut | undefined {
  if (!generation.allowed || layout.fields.length > MAX_FIELDS) return undefined;
  const scope = {
    addPart,
    CYCLIC,
    hashNumber,
    hashText,
    libraryKind,
    hashCode: undefined,
    eql: undefined,
    seed: layout.seed,
    fields: layout.fields,
    ...constants,
  };
  // The number makes each source unique, or engines would share what they learn between layouts.
  const source = `${routinesSource(layout, constants.hasContext)} // ${newSeed()}`;
  let build;
  try {
    build = new Function(...Object.keys(scope), source);
  } catch (error) {
    // That would be a fault in the templates, and must not pass for a refusal.
    if ((error as Error | undefined)?.name === 'SyntaxError') throw error;
    // A host may refuse at any moment, even after it has agreed. One refusal ends the asking.
    generation.allowed = false;
  }
  return build?.(...Object.values(scope)) as Shortcut | undefined;
}
