import type { Kind } from './kind';
import { arrayKind } from './kinds/array';
import { builtinKindOf, identityKind } from './kinds/builtins';
import { eqlKind, equalsKind } from './kinds/methods';
import { recordKind } from './kinds/record';
import { isPlainObject, typeName } from './objects';

/** On a `hashCode` method of ours: the kind behind it, and the pair of methods that it serves. */
export const BACKING = Symbol('backing');

export interface Backing {
  readonly kind: Kind;
  readonly eql: unknown;
  readonly hashCode: unknown;
}

interface Candidate {
  readonly hashCode?: unknown;
  readonly eql?: unknown;
  readonly equals?: unknown;
}

/** The first row of the table of values that fits. */
export function kindOf(value: object): Kind {
  const { hashCode, eql } = value as Candidate;
  if (typeof hashCode === 'function') {
    if (typeof eql === 'function') {
      // Our own methods are bypassed only while neither is overridden.
      const backing = (hashCode as { [BACKING]?: Backing })[BACKING];
      return backing?.eql === eql && backing.hashCode === hashCode ? backing.kind : eqlKind;
    }
    if (typeof (value as Candidate).equals === 'function') return equalsKind;
    return rejectHalfProtocol(value, 'hashCode', 'eql');
  }
  if (typeof eql === 'function') return rejectHalfProtocol(value, 'eql', 'hashCode');
  if (Array.isArray(value)) return arrayKind;
  if (typeof value === 'function') return identityKind;
  return isPlainObject(value) ? recordKind : builtinKindOf(value);
}

function rejectHalfProtocol(value: object, present: string, missing: string): Kind {
  // A class with a static helper of that name is not trying to be a value.
  if (typeof value === 'function') return identityKind;
  throw new TypeError(
    `${typeName(value)} has ${present}() but no ${missing}(). ` +
      `Add ${missing}(), or let Equalizer or equalize define both.`,
  );
}
