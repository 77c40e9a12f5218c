import {
  type Equalized,
  Equalizer,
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
