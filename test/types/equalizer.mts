import {
  type Equalized,
  type EqualizedCore,
  Equalizer,
  type EqualizerBase,
  type EqualizerOptions,
  type Equatable,
  equalize,
  isEquatable,
  ownFields,
} from 'eql-collections';
import { expectTypeOf } from 'expect-type';

// Exported, so that the compiler must be able to write their declarations.
export class Point extends Equalizer('x', 'y') {
  constructor(
    readonly x: number,
    readonly y: string,
  ) {
    super();
  }
}
export const point = new Point(1, 'a');
export const parts = point.deconstruct();

expectTypeOf(point).toExtend<Equatable>();
expectTypeOf(point).toExtend<Equalized>();
expectTypeOf(parts).toEqualTypeOf<[number, string]>();
expectTypeOf(point.deconstructKeys()).toEqualTypeOf<{ x: number; y: string }>();
expectTypeOf(point.deconstructKeys(['y', 'other'])).toEqualTypeOf<{ y: string }>();

// @ts-expect-error -- a misspelt name
export class Typo extends Equalizer('x', 'why') {
  x = 1;
  y = 2;
}

// @ts-expect-error -- a misspelt name, with options
export class TypoWithOptions extends Equalizer('why', { cacheHash: true }) {
  y = 2;
}

export const id = Symbol('id');
export class Person extends Equalizer('name', 'nickname?', id, { inspect: false }) {
  nickname?: string;
  [id] = 1;
  get name() {
    return 'name';
  }
}
expectTypeOf(new Person().deconstruct()).toEqualTypeOf<[string, string | undefined, number]>();

export class Box<T> extends Equalizer('content') {
  constructor(readonly content: T) {
    super();
  }
}
expectTypeOf(new Box(true).deconstruct()).toEqualTypeOf<[boolean]>();

export class Sealed extends Equalizer('x', { deconstruct: false }) {
  x = 1;
}
expectTypeOf(new Sealed()).not.toHaveProperty('deconstruct');

export class Settings extends Equalizer(ownFields) {
  theme = 'dark';
}
expectTypeOf(new Settings()).toHaveProperty('deconstructKeys');
expectTypeOf(new Settings()).not.toHaveProperty('deconstruct');

// @ts-expect-error -- not a name
Equalizer(1);
// @ts-expect-error -- an unknown option
Equalizer('x', { cache: true });

export class Site {
  #domain = '';
  port = 80;
  static {
    equalize(this, { domain: (site) => site.#domain.toLowerCase() });
  }
}
export interface Site extends Equalized {}
expectTypeOf(new Site().eql(null)).toEqualTypeOf<boolean>();

expectTypeOf(equalize(Site, ['port', 'port?'])).toEqualTypeOf<typeof Site>();
equalize(Site, ownFields, { inherit: false });
// @ts-expect-error -- a misspelt name
equalize(Site, ['prot']);
// @ts-expect-error -- a misspelt name in a reader
equalize(Site, { port: (site) => site.prot });

declare const unknown: unknown;
if (isEquatable(unknown)) expectTypeOf(unknown).toEqualTypeOf<Equatable>();

export class Money {
  private cents = 0;
  protected currency = 'EUR';
  private note?: string;
  rate = 1;
  static {
    equalize(this, ['cents', 'currency', 'note?', 'rate']);
    // @ts-expect-error -- a misspelt private name
    equalize(this, ['cent', 'currency']);
    // @ts-expect-error -- a misspelt optional name
    equalize(this, ['cents', 'not?']);
  }
}
export interface Money extends Equalized<['cents', 'rate']> {}
expectTypeOf(equalize(Money, ['currency'])).toEqualTypeOf<typeof Money>();
expectTypeOf(new Money().deconstruct()).toEqualTypeOf<[number, number]>();
equalize<typeof Money>(Money, ['rate']);

export class Vector extends Equalizer('x', 'y', 'label?') {
  x = 1;
  y = 2;
  label?: string;
  sum() {
    const [x, y, label] = this.deconstruct();
    const all = this.deconstructKeys();
    // @ts-expect-error -- a number is no string
    x.toUpperCase();
    return x + y + all.x * all.y + this.deconstructKeys(['y']).y + (label?.length ?? 0);
  }
}
expectTypeOf<ReturnType<Vector['deconstruct']>>().toEqualTypeOf<
  [number, number, string | undefined]
>();

export class Overriding extends Point {
  override eql(other: unknown) {
    return super.eql(other);
  }
}

// @ts-expect-error -- a spread has no methods
export const moved: Point = { ...point, x: 3 };
// @ts-expect-error -- nor without deconstruct
export const sealed: Sealed = { ...new Sealed() };
// @ts-expect-error -- nor with ownFields
export const settings: Settings = { ...new Settings() };

const literal: Equatable = { eql: () => true, hashCode: () => 0 };
export const copy: Equatable = { ...literal };

// @ts-expect-error -- no names
export class Empty extends Equalizer() {}
// @ts-expect-error -- options, but no names
export class OnlyOptions extends Equalizer({ inspect: false }) {}

declare const names: string[];
const options: EqualizerOptions = { cacheHash: true };
export class Dynamic extends Equalizer(...names) {}
export class DynamicWithOptions extends Equalizer(...names, options) {}
equalize(Site, ['port'] as const, options);
declare const siteKeys: (keyof Site)[];
equalize(Site, siteKeys);

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a mixin's parent must take any[]
export function tagged<Parent extends new (...args: any[]) => { id: number }>(Parent: Parent) {
  class Tagged extends Parent {
    tag = '';
    static {
      equalize(this, ['tag', 'id']);
      // @ts-expect-error -- a misspelt name in a mixin
      equalize(this, ['tga']);
    }
  }
  return Tagged;
}

const IdBase: EqualizerBase<['id', 'note?']> = Equalizer('id', 'note?');
export class Isolated extends IdBase {
  id = 1;
  note?: string;
}
expectTypeOf(new Isolated().deconstruct()).toEqualTypeOf<[number, string | undefined]>();
// @ts-expect-error -- the class has no id
export class IsolatedTypo extends IdBase {
  idd = 1;
}
// @ts-expect-error -- the type and the call disagree
export const Disagreeing: EqualizerBase<['id']> = Equalizer('idd');
export const SealedBase: EqualizerBase<['x'], EqualizedCore> = Equalizer('x', {
  deconstruct: false,
});
const OpenBase: EqualizerBase<typeof ownFields> = Equalizer(ownFields);
export class Open extends OpenBase {}
expectTypeOf(new Open()).not.toHaveProperty('deconstruct');
expectTypeOf(new Open()).toHaveProperty('deconstructKeys');

// Two limits that the manual states.
class Metres extends Equalizer('n') {
  n = 1;
}
class Seconds extends Equalizer('n') {
  n = 1;
}
export const confused: Metres = new Seconds();
class Timed extends Metres {
  at = '';
}
equalize(Timed, ['at'], { inherit: false });
expectTypeOf(new Timed().deconstruct()).toEqualTypeOf<[number]>();
