import { registerMethods, eqlMethod, hashCodeMethod } from '../protocol/library-methods';
import { type Equatable, refuseHiddenMethods } from '../protocol/base/equatable';
import { INSPECT } from '../protocol/inspect';
import {
  defineHidden,
  type Fields,
  isObjectPrototype,
  ownerOf,
  ownValue,
  typeName,
} from '../protocol/base/objects';
import { DEFINITION, type Definition, valuesOf } from './definition';
import { instanceKind } from './instance-kind';
import { fieldEntries } from './own-fields';
import { printInstance, inspectable } from './printers';
import { subsumes } from './subsumes';

/** For each prototype, the members that we put there, which a subclass's definition may replace. */
const installed = new WeakMap<object, Map<string | symbol, unknown>>();

function protocolMethods(definition: Definition): Equatable {
  const methods: Equatable = {
    eql(other) {
      return eqlMethod(kind, this, other);
    },
    hashCode() {
      return hashCodeMethod(kind, this);
    },
  };
  const kind = instanceKind(definition);
  registerMethods(methods, kind);
  return methods;
}

function otherMembers(definition: Definition): Record<string | symbol, object> {
  return {
    equals(this: Equatable, other: unknown): boolean {
      if (typeof this.eql !== 'function') refuseHiddenMethods(this);
      return this.eql(other);
    },
    subsumes(other: unknown): boolean {
      return subsumes(definition, this, other);
    },
    deconstruct(): unknown[] {
      return valuesOf(definition, this);
    },
    deconstructKeys(names?: readonly PropertyKey[] | null): object {
      const entries = fieldEntries(definition, this);
      if (names == null) return Object.fromEntries(entries);
      if (!Array.isArray(names)) {
        throw new TypeError(`deconstructKeys takes an array of names, got ${typeName(names)}`);
      }
      return Object.fromEntries(names.flatMap((name) => entries.filter(([key]) => key === name)));
    },
    toString(): string {
      return printInstance(definition, this);
    },
    [INSPECT](): object {
      return inspectable(definition, this);
    },
  };
}

function isWanted({ inspect, deconstruct, ownFields }: Definition, key: string | symbol): boolean {
  if (key === 'toString' || key === INSPECT) return inspect;
  if (key === 'deconstruct') return deconstruct && !ownFields;
  return key !== 'deconstructKeys' || deconstruct;
}

/** Whether the class's author wrote or inherited a member called `key`. */
function isAuthored(prototype: object, key: string | symbol): boolean {
  const owner = ownerOf(prototype, key);
  if (owner === null || isObjectPrototype(owner)) return false;
  const ours = installed.get(owner);
  return !ours?.has(key) || ours.get(key) !== ownValue(owner, key);
}

export function installMembers(prototype: object, definition: Definition): void {
  const { eql, hashCode } = protocolMethods(definition);
  defineHidden(prototype, DEFINITION, definition);
  defineHidden(prototype, 'eql', eql);
  defineHidden(prototype, 'hashCode', hashCode);

  const members = otherMembers(definition);
  const ours = new Map<string | symbol, unknown>();
  for (const key of Reflect.ownKeys(members)) {
    if (isAuthored(prototype, key)) continue;
    if (isWanted(definition, key)) ours.set(key, members[key]);
    // Switching a member off must hide the one that a parent's definition gave.
    else if (installed.has(ownerOf(prototype, key)!))
      ours.set(key, (Object.prototype as Fields)[key]);
  }
  for (const [key, member] of ours) defineHidden(prototype, key, member);
  installed.set(prototype, ours);
}
