// Compiles and runs every TypeScript example in the manual. A line that ends in `// => text` must
// inspect as that text, and one that ends in `// throws Name` must throw such an error.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { ROOT, runNode, TSC } from '../support/run';

const FOLDER = join(ROOT, 'build/doc-examples');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/```ts\n(.*?)```/gs)].map(([, code], i) => [
    `${page.replace(/\W/g, '-')}-${i + 1}`,
    code,
  ]),
);

const CLAIM = /^(.+); \/\/ (=> .*|throws \w+)$/gm;

/** Runs `tsc` on `[name, code]` files, in a fresh folder. */
function compile(folder, files, options) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, code] of files) writeFileSync(join(folder, name), code);
  const compilerOptions = { module: 'nodenext', types: [], rootDir: '.', ...options };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return runNode(TSC, '--project', folder);
}

let compilation;
beforeAll(() => {
  const files = examples.map(([name, code]) => [
    `${name}.cts`,
    `${code.replace(CLAIM, 'observe(() => $1);')}\ndeclare function observe(evaluate: () => unknown): void;`,
  ]);
  compilation = compile(FOLDER, files, {
    strict: true,
    target: 'es2022',
    types: ['node', 'jest'],
    skipLibCheck: true,
    erasableSyntaxOnly: true,
  });
});

test('the examples compile under strict, in erasable syntax', () => {
  expect(compilation).toEqual({ status: 0, output: '' });
});

test.each(examples)('%s does what it says', (name, code) => {
  const outcomes = [];
  globalThis.observe = (evaluate) => {
    try {
      outcomes.push(`=> ${inspect(evaluate())}`);
    } catch (error) {
      outcomes.push(`throws ${error.name}`);
    }
  };
  // Each example gets its own copy of the packages that it may equalize.
  jest.resetModules();
  jest.requireActual(join(FOLDER, `${name}.cjs`));
  expect(outcomes).toEqual(code.match(/(?<=\/\/ )(=>|throws) .*/g) ?? []);
});

test('the examples in JSDoc are in erasable syntax', () => {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  const snippets = sources
    .flatMap((name) => read(`src/${name}`).match(/(?<=@example\n).*?(?=\*\/)/gs) ?? [])
    .map((snippet) => snippet.replace(/^ *\*/gm, ''));
  expect(snippets.length).toBeGreaterThan(10);
  const files = snippets.map((code, i) => [`${i}.mts`, code]);
  const options = { erasableSyntaxOnly: true, noEmit: true };
  // They leave out their imports, so only errors of syntax count.
  expect(compile(`${FOLDER}-jsdoc`, files, options).output).not.toMatch(/TS1\d{3}:/);
});

test('the example for isolatedDeclarations compiles under it', () => {
  const [, code] = examples.find(([, text]) => text.includes('isolatedDeclarations'));
  const options = { isolatedDeclarations: true, declaration: true, strict: true, noEmit: true };
  expect(compile(`${FOLDER}-isolated`, [['user.mts', code]], options).output).toBe('');
});

const anchorsOf = (page) =>
  (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in %s lead to files and headings', (page) => {
  const broken = (read(page).match(/(?<=\]\()(?!https:)[\w./#-]+(?=\))/g) ?? []).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the index lists every export', () => {
  const exported = ['index', 'testing', 'jest'].flatMap((entry) =>
    read(`src/${entry}.ts`).match(/\w+(?=(,| }))/g),
  );
  expect(
    read('docs/exports.md')
      .match(/(?<=^\| \[?`)\w+/gm)
      .sort(),
  ).toEqual(exported.sort());
});
