// These need a process of their own, for its heap limit.
import { runNode } from '../support/run';

const underOneGigabyte = (program) =>
  runNode(
    '--max-old-space-size=1024',
    '--print',
    `const { byValueWith, compare, differences, EqSet, Equalizer, eql, hashCode, ownFields } = require('eql-collections');
    class Link extends Equalizer('next') { constructor(next) { super(); this.next = next } }
    ${program}`,
  );

test.each([
  ['hashCode(record())'],
  ['eql(record(), record())'],
  ['eql(tree(), tree())'],
  ['eql(open(), open())'],
  ['byValueWith({}).equal(record(), record())'],
  ['compare(new Endless(), new Endless())'],
  ['new Endless().subsumes(new Endless())'],
  ['new EqSet([inSets()])'],
  ['differences(sided(1), sided(2))'],
])('a getter that makes up objects for ever is a RangeError: %s', (call) => {
  const { output } = underOneGigabyte(`
    const record = () => ({ get next() { return record() }, id: 1 });
    const tree = () => ({ get left() { return tree() }, get right() { return tree() } });
    const sided = (n) => ({ n, get left() { return sided(n) }, get right() { return sided(n) } });
    class Open extends Equalizer(ownFields) {}
    const open = () => Object.defineProperty(new Open(), 'next', { enumerable: true, get: () => open() });
    const inSets = () => ({ get next() { return new Set([inSets()]) } });
    class Endless extends Equalizer('next') { get next() { return new Endless() } }
    try { ${call} } catch (error) { String(error) }`);
  expect(output).toMatch(/^RangeError: .*limit is 1000000 objects.*Flatten/);
});

test('a list of a million objects works', () => {
  expect(
    underOneGigabyte(`
      const list = (node) => { for (let i = 0; i < 1e6; i++) node = new Link(node); return node };
      const [a, b, c] = [1, 1, 2].map(list);
      [eql(a, b), hashCode(a) === hashCode(b), compare(a, c), a.subsumes(c)].join()`),
  ).toEqual({ status: 0, output: 'true,true,-1,false\n' });
});

test('two sets of three million integers compare', () => {
  expect(
    underOneGigabyte(`
      const integers = Array.from({ length: 3e6 }, (_, i) => i);
      eql(new EqSet(integers), new EqSet(integers.reverse()))`),
  ).toEqual({ status: 0, output: 'true\n' });
});

test.each(['undefined', "byValueWith({ ignoreKeys: ['at'] })"])(
  'a batch of linked lines under %s holds less than three times its data',
  (equivalence) => {
    const { output } = runNode(
      '--expose-gc',
      '--print',
      `const { byValueWith, EqSet } = require('eql-collections');
      const inUse = () => (gc(), process.memoryUsage().heapUsed);
      const before = inUse();
      const lines = Array.from({ length: 5000 }, (_, id) => {
        const order = { id };
        return (order.lines = Array.from({ length: 10 }, (_, sku) => ({ order, sku, qty: 1 })));
      }).flat();
      const data = inUse() - before;
      let peak;
      lines.push({ hashCode: () => (peak = inUse() - before), eql: () => false });
      new EqSet(lines, ${equivalence});
      peak / data`,
    );
    expect(Number(output)).toBeLessThan(3);
  },
);

const withGc = (program) =>
  runNode(
    '--expose-gc',
    '--eval',
    `const { byValueWith, EqSet, eql, hashCode } = require('eql-collections');
    const inUse = () => (gc(), process.memoryUsage().heapUsed);
    ${program}`,
  ).output;

test.each(['eql(a, b)', 'hashCode(a)'])(
  '%s keeps nothing for each row, where the rows share a hand-written value',
  (call) => {
    const output = withGc(`
      let peak;
      const load = () => {
        const day = { hashCode: () => 1, eql: () => true };
        const last = { hashCode: () => (peak = inUse()), eql: () => (peak = inUse()) };
        return [...Array.from({ length: 200_000 }, (_, id) => ({ id, day, tags: [id] })), last];
      };
      const [a, b] = [load(), load()];
      const before = inUse();
      ${call};
      console.log((peak - before) / a.length, b.length);`);
    expect(parseFloat(output)).toBeLessThan(4);
  },
);

test('a call that has ended holds none of its values', () => {
  const output = withGc(`
    const refs = [];
    const kept = (value) => (refs.push(new WeakRef(value)), value);
    const value = () => kept({ a: kept([kept(new Map([[kept([1]), kept({ b: kept([2]) })]]))]) });
    const loose = byValueWith({ ignoreKeys: ['at'] });
    for (let i = 0; i < 2000; i++)
      [eql(value(), value()), hashCode(value()), loose.equal(value(), value()), loose.hash(value())];
    setTimeout(() => (gc(), console.log(refs.filter((ref) => ref.deref()).length)));`);
  expect(output).toBe('0\n');
});

test('a batch that outgrows its memory does not read the history of its keys again', () => {
  const output = withGc(`
    let reads = 0;
    const counted = { get n() { return reads++, 0 } };
    const body = 'x'.repeat(520);
    const last = [];
    const events = Array.from({ length: 700_000 }, (_, t) => {
      const account = t % 1000;
      return (last[account] = { account, t, body, counted, prev: last[account] });
    });
    console.log(new EqSet(events).size, Math.ceil(reads / events.length));`);
  expect(output).toMatch(/^700000 [1-3]\n/);
});

test('one huge key of a batch fills no WeakMap to the size at which Node 20 stalls', () => {
  const output = withGc(`
    const sizes = new Map();
    const { set } = WeakMap.prototype;
    WeakMap.prototype.set = function (key, value) {
      sizes.set(this, (sizes.get(this) ?? 0) + 1);
      return set.call(this, key, value);
    };
    const list = () => Array.from({ length: 100_000 }).reduce((next) => [next], null);
    const shared = Array(20_000).fill(0);
    const keys = [...[0, 1, 2].map((id) => [id, shared]), Array.from({ length: 11 }, list)];
    console.log(new EqSet(keys).size, Math.max(...sizes.values()));`);
  expect(output).toBe(`4 ${2 ** 20}\n`);
});

test('a stack overflow inside hand-written methods leaves nothing behind', () => {
  const { output } = underOneGigabyte(`
    class Nest {
      constructor(inner) { this.inner = inner }
      eql(other) { return eql(this.inner, other.inner) }
      hashCode() { return hashCode(this.inner) }
    }
    const nest = (depth) => (depth === 0 ? 0 : new Nest(nest(depth - 1)));
    const [x, y] = [12, 12].map(nest);
    // Each level of the unwinding tries again, so the stack runs out at every point of a call.
    const dive = (call, ...padding) => { try { dive(call, ...padding) } catch { call() } };
    const answers = new Set();
    for (let shift = 0; shift < 12; shift++) {
      for (const call of [() => eql(x, y), () => hashCode(x)]) {
        dive(call, ...Array(shift));
        const [a, b] = [0, 0].map(() => Array(3000).fill(0));
        const verdicts = () => [eql([a, a], [b, b]), hashCode([a, a]) === hashCode([b, b])];
        answers.add([...verdicts(), a[0] = 1, ...verdicts()].join());
      }
    }
    [...answers, eql(nest(1000), nest(1000))].join(' ')`);
  expect(output).toBe('true,true,1,false,false true\n');
});
