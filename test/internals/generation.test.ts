import { disableCodeGeneration, EqSet, Equalizer, equalize, hashCode } from 'eql-collections';
import ts from 'typescript';
import { generation } from '../../src/protocol/codegen/generation';
import { MAX_FIELDS } from '../../src/protocol/codegen/layout';
import { learning } from '../../src/protocol/codegen/sites';
import { tupleShortcut } from '../../src/protocol/codegen/tuples';
import { BRIEF, instance, times } from '../support/fixtures';

const hostFunction = Function;

let settings, requests, refusing, lastSource;

beforeEach(() => {
  settings = { ...generation };
  Object.assign(generation, { allowed: true, hotAfter: 10 });
  [requests, refusing] = [0, false];
  globalThis.Function = new Proxy((() => {}).constructor, {
    construct(target, args) {
      requests++;
      lastSource = args.at(-1);
      if (refusing) throw new EvalError('Code generation from strings is not allowed');
      return new target(...args);
    },
  });
});

afterEach(() => {
  Object.assign(generation, settings);
  globalThis.Function = hostFunction;
});

function newValue(width = 2) {
  const names = times(width, (i) => `field${i}`);
  const fields = Object.fromEntries(names.map((name, i) => [name, i]));
  return instance(class extends Equalizer(...names) {}, fields);
}

/** Hashes `value` many times, and says how many different hashes that gave. */
const use = (value, count) => new Set(times(count, () => hashCode(value))).size;

test.each([
  ['a class', newValue],
  ['a record', () => ({ only: 1, here: 2 })],
  ['a tuple', () => [null, 1, 2, 3, 4]],
])('%s asks for code once under heavy use, and never under light use', (_, make) => {
  generation.hotAfter = 2000;
  const value = make();
  const hash = hashCode(value);
  const asked = [200, 20_000].map((count) => (use(value, count), requests));
  expect([asked, hashCode(value)]).toEqual([[0, 1], hash]);
});

test('a very wide class never asks', () => {
  const asked = [MAX_FIELDS + 1, MAX_FIELDS].map((width) => (use(newValue(width), 30), requests));
  expect(asked).toEqual([0, 1]);
});

test('one refusal ends the asking, and changes no hash', () => {
  refusing = true;
  expect([use(newValue(), 30), use(newValue(), 30), requests]).toEqual([1, 1, 1]);
});

test('a fault in the generated source is not taken for a refusal', () => {
  globalThis.Function = function () {
    throw new SyntaxError('Unexpected token');
  };
  expect(() => use(newValue(), 30)).toThrow('Unexpected token');
  expect(generation.allowed).toBe(true);
});

test('after disableCodeGeneration nothing asks', () => {
  disableCodeGeneration();
  expect([use(newValue(), 30), new EqSet(times(30, () => times(6))).size]).toEqual([1, 1]);
  expect(requests).toBe(0);
});

test('arrays of ever more lengths stop asking', () => {
  const useLengths = (from, to) => {
    for (let length = from; length < to; length++)
      times(30, () => tupleShortcut(Array(length).fill('a'), learning));
    return requests;
  };
  const asked = useLengths(0, 100);
  expect(asked).toBeGreaterThan(0);
  expect([useLengths(0, 100), useLengths(100, 200)]).toEqual([asked, asked]);
});

// The mutation run is under Vitest, whose snapshots have another format.
(BRIEF ? describe.skip : describe)('the worked example', () => {
  function sourceFor(value) {
    use(value, 100);
    const file = ts.createSourceFile('routines.js', lastSource, ts.ScriptTarget.Latest);
    return ts.createPrinter({ removeComments: true }).printFile(file).replaceAll('    ', '  ');
  }

  test('of a class with a name and a reader', () => {
    const Child = equalize(class extends Equalizer('x') {}, { y: (self) => self.y });
    expect(sourceFor(instance(Child, { x: 1, y: 2 }))).toMatchSnapshot();
  });

  test('of a record with one key', () => {
    expect(sourceFor({ example: 1 })).toMatchSnapshot();
  });
});
