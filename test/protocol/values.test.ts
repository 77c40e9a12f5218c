import { eql, hashCode, uniq } from 'eql-collections';
import { expectAllDistinct, expectEqual, expectUnequal } from '../support/expectations';
import { bury, Colliding, times } from '../support/fixtures';

describe('primitives', () => {
  test('differ by type and by value', () => {
    const values = [1, 1n, '1', true, 0, 0n, '', '\0', '\0\0', false, null, undefined, NaN, 1.5];
    values.push(Infinity, -Infinity, -1n, 2 ** 32, 2n ** 64n, 'a', 'ab', 'abc', 'abd', 'bb');
    values.push(Symbol('a'), Symbol('a'), Symbol(), Symbol.for('a'), Symbol.for('b'));
    expectAllDistinct(values.map((value) => () => value));
  });

  test('0 equals -0 at every depth', () => {
    expectEqual(0, -0);
    expectEqual({ a: [0] }, { a: [-0] });
    expect(uniq([[0], [-0]])).toHaveLength(1);
  });

  test('every bit pattern of NaN is one value', () => {
    const [otherNaN] = new Float64Array(Uint32Array.of(1, 0xfff80001).buffer);
    expectEqual(NaN, otherNaN);
  });

  test('NaN, null and undefined stay apart inside arrays', () => {
    expect(uniq([[NaN], [null], [undefined]])).toHaveLength(3);
  });

  test.each([[2 ** 40], [0.1], ['text'], [[1]], [null]])('%p hashes to an int32', (value) => {
    expect(hashCode(value) | 0).toBe(hashCode(value));
  });
});

describe('arrays', () => {
  test('compare by length, order and nesting', () => {
    const texts = ['[]', '[[]]', '[1]', '[1,2]', '[2,1]', '[[1],2]', '[1,[2]]', '[[1,2]]'];
    expectAllDistinct([...texts.map((text) => () => JSON.parse(text)), () => [undefined]]);
  });

  test('a hole is undefined', () => {
    expectEqual(new Array(2), [undefined, undefined]);
    expectEqual(new Array(100), Array(100).fill(undefined));
  });

  test('long ones differ in any element, or in length', () => {
    expectAllDistinct([
      () => times(100),
      () => times(101),
      ...[0, 50, 99].map((at) => () => times(100).with(at, -1)),
    ]);
  });

  test('a subclass counts as an array, and extra fields are ignored', () => {
    class List extends Array {
      extra = 1;
    }
    expectEqual(List.of(1, 2), [1, 2]);
  });

  test('look-alikes are not arrays', () => {
    expectUnequal([1], { 0: 1, length: 1 });
    expectUnequal([1], Uint8Array.of(1));
    expectUnequal([], {});
  });
});

describe('maps and sets', () => {
  test('a key that holds undefined is not a missing key', () => {
    expectUnequal(new Map([['a', undefined]]), new Map([['b', undefined]]));
  });

  test("an entry's key and value do not change places", () => {
    expectUnequal(new Map([[[1], [2]]]), new Map([[[2], [1]]]));
  });

  test('compare in any order', () => {
    expectEqual(new Set([1, 2]), new Set([2, 1]));
    expectEqual(
      new Map(Object.entries({ a: [1], b: 2 })),
      new Map(Object.entries({ b: 2, a: [1] })),
    );
  });

  test('pair their members off one to one', () => {
    expectAllDistinct([
      () => new Set(),
      () => new Map(),
      () => new Set([[1]]),
      () => new Set([[1], [1]]),
      () => new Set([[1], [2]]),
      () => new Set([[1], [1], [2]]),
      () => new Set([[1], [2], [2]]),
      () => new Set([[1, 2]]),
      () => new Map([[1, 2]]),
      () => new Map([[2, 1]]),
      () => new Map([[1, 3]]),
      () => new Map([[3, 2]]),
    ]);
  });

  test('maps with equal keys pair off by their values too', () => {
    const mapTo = (...values) => new Map(values.map((value) => [[], value]));
    expectEqual(mapTo(1, 2), mapTo(2, 1));
    expectUnequal(mapTo(1, 1), mapTo(1, 2));
  });

  test('take a linear number of comparisons', () => {
    let comparisons = 0;
    const member = (id) => ({ id, hashCode: () => id, eql: (o) => (comparisons++, o.id === id) });
    expect(eql(new Set(times(2000, member)), new Set(times(2000, member).reverse()))).toBe(true);
    expect(comparisons).toBeLessThan(2100);
  });

  test('a subclass counts as the built-in, whatever it overrides', () => {
    class Odd extends Set {
      extra = Math.random();
      *[Symbol.iterator]() {}
    }
    expectEqual(new Odd([1]), new Set([1]));
  });
});

describe('other built-ins', () => {
  test('dates compare by time', () => {
    expectAllDistinct([() => new Date(5), () => new Date(6), () => new Date(NaN), () => 5]);
    expect(uniq([new Date(NaN), new Date('nonsense')])).toHaveLength(1);
  });

  test('regular expressions compare by source and flags', () => {
    expectAllDistinct([() => /a/, () => /a/g, () => /b/, () => /ag/, () => '/a/']);
    expectEqual(Object.assign(/a/g, { lastIndex: 1 }), /a/g);
  });

  test('binary data compares by kind and contents', () => {
    const bytes = (...values) => Uint8Array.from(values);
    expectAllDistinct([
      () => bytes(),
      () => bytes(0),
      () => bytes(1, 2),
      () => bytes(1, 3),
      () => bytes(2, 1),
      () => Int8Array.of(1, 2),
      () => BigInt64Array.of(1n, 2n),
      () => Float64Array.of(NaN),
      () => Float32Array.of(NaN),
      () => bytes(1, 2).buffer,
      () => bytes(1, 3).buffer,
      () => new DataView(bytes(1, 2).buffer),
      () => new DataView(bytes(1, 3).buffer),
    ]);
    expectEqual(Float64Array.of(0), Float64Array.of(-0));
    expectEqual(Buffer.from([1, 2]), bytes(1, 2));
    expectEqual(new DataView(bytes(9, 1, 8).buffer, 1, 1), new DataView(bytes(1).buffer));
  });

  test('URLs compare by kind and string form', () => {
    expectAllDistinct([
      () => new URL('https://example.com/a'),
      () => new URL('https://example.com/b'),
      () => 'https://example.com/a',
      () => new URLSearchParams('a=1&b=2'),
      () => new URLSearchParams('b=2&a=1'),
    ]);
    expectEqual(new URL('HTTPS://EXAMPLE.com'), new URL('https://example.com/'));
  });

  test('the classes of another global named Temporal go by identity', () => {
    class Client {}
    const { Temporal } = globalThis;
    globalThis.Temporal = { Client };
    try {
      expect(eql(new Client(), new Client())).toBe(false);
    } finally {
      globalThis.Temporal = Temporal;
    }
  });

  test('a Temporal polyfill compares by kind and string form', () => {
    const maker = (tag, text) => {
      class Polyfill {
        toString() {
          return text;
        }
      }
      Object.defineProperty(Polyfill.prototype, Symbol.toStringTag, { value: tag });
      return () => new Polyfill();
    };
    expectAllDistinct([
      maker('Temporal.PlainDate', 'a'),
      maker('Temporal.PlainDate', 'b'),
      maker('Temporal.Instant', 'a'),
    ]);
    for (const tag of ['MyURL', 'URLPattern']) expectUnequal(maker(tag, 'a')(), maker(tag, 'a')());
  });

  test('a proxy that binds its methods, as reactive ones do, counts as its Set', () => {
    const bound = new Proxy(new Set([1]), { get: (set, key) => set[key]?.bind?.(set) });
    expectEqual(bound, new Set([1]));
  });

  test('a subclass counts as the built-in, under any name', () => {
    const Disguised = class Map extends Date {
      getTime = () => 0;
    };
    class Link extends URL {
      toString() {
        return 'link';
      }
    }
    expectEqual(new Disguised(5), new Date(5));
    expectEqual(new Link('https://example.com'), new URL('https://example.com'));
  });

  test.each(['Date', 'Map', 'Set', 'RegExp', 'ArrayBuffer', 'URL', 'Uint8Array'])(
    'a class that borrows the name %s is compared by identity',
    (name) => {
      const Borrower = { [name]: class {} }[name];
      Borrower.prototype[Symbol.toStringTag] = name;
      expectUnequal(new Borrower(), new Borrower());
    },
  );

  test('an object that only inherits from a built-in is compared by identity', () => {
    for (const { prototype } of [Date, Map, Set, RegExp, ArrayBuffer, URL, DataView]) {
      expectUnequal(Object.create(prototype), Object.create(prototype));
    }
  });
});

describe('anything else', () => {
  class Secret {
    #value = Math.random();
    valueOf() {
      return this.#value * 0;
    }
  }

  test.each([
    ['an instance with private state', () => new Secret()],
    ['a function', () => () => {}],
    ['an error', () => new Error('same')],
    ['a boxed number', () => Object(1)],
    ['a promise', () => Promise.resolve()],
    ['a WeakMap', () => new WeakMap()],
  ])('%s equals only itself', (_, make) => {
    const [a, b] = [make(), make()];
    expectAllDistinct([() => a, () => b]);
  });
});

const buried = (value) => bury(value, 40);

test.each([
  ['floats of two lengths', () => Float64Array.of(1), () => Float64Array.of(1, 0)],
  ['null and undefined', () => null, () => undefined],
  ['an empty array and a number', () => [], () => 0],
  ['two dates', () => new Date(0), () => new Date(1)],
  ['records that share one key', () => ({ a: 1, b: 2 }), () => ({ a: 1, c: 2 })],
  ['records with an undefined', () => ({ a: 1, b: undefined }), () => ({ a: 1, c: undefined })],
  ['records in two orders', () => ({ a: 1, b: 2, c: 3 }), () => ({ a: 1, c: 2, b: 3 })],
  ['symbols without a name', () => Symbol.for(''), () => Symbol.for('undefined')],
])('%s differ at any depth', (_, ...makers) => {
  expectAllDistinct(makers);
  expectAllDistinct(makers.map((make) => () => buried(make())));
});

test.each([
  ['a date', () => new Date(0)],
  ['a record in another order', (flip) => (flip ? { a: 1, c: 3, b: 2 } : { a: 1, b: 2, c: 3 })],
  ['a set of primitives', () => new Set(times(20))],
])('%s is equal at any depth', (_, make) => {
  expectEqual(buried(make(false)), buried(make(true)));
});

test('the fields of records are matched by name at any depth', () => {
  const record = (fields) => buried({ first: new Colliding(1), ...fields });
  expectEqual(record({ a: 1, b: 2 }), record({ b: 2, a: 1 }));
  expectUnequal(record({ a: 1, b: 2 }), record({ b: 1, a: 2 }));
  expectUnequal(record({ a: undefined }), record({ b: undefined }));
});

test.each([3, 4, 7, 9])('each of %i bytes counts, and so does its place', (length) => {
  expectAllDistinct(
    times(length + 1, (at) => () => Uint8Array.from(times(length, (i) => i === at))),
  );
});

test('a function is never plain, whatever it inherits', () => {
  for (const prototype of [Object.prototype, null]) {
    expectUnequal(...times(2, () => Object.setPrototypeOf(() => {}, prototype)));
  }
});

test('a URL is known where the host leaves its tag writable', () => {
  for (const name of ['URL', 'URLSearchParams']) {
    const original = globalThis[name];
    const Host = class {
      #text;
      constructor(text) {
        this.#text = text;
      }
      toString() {
        return this.#text;
      }
    };
    globalThis[name] = Host;
    try {
      expectAllDistinct([() => new Host('a'), () => new Host('b')]);
    } finally {
      globalThis[name] = original;
    }
  }
});
