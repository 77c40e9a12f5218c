// npm run test:package: the packed tarball, as users get it. Needs Linux x64 and Chromium.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { ENTRIES, matchesReport } from './api-report.mjs';
import { looseBundle } from './babel.mjs';
import { titleAfter } from './browser.mjs';
import { bundle, pack, projectWith, ROOT, run, tool } from './project.mjs';

const tarball = pack();
const { project, quickStartOutput } = projectWith(tarball);
const node = (version) => tool(`node${version}/bin/node`);

const RUNTIMES = {
  [`Node ${process.versions.node}`]: [process.execPath],
  'Node without code generation': [process.execPath, '--disallow-code-generation-from-strings'],
  'Node with frozen intrinsics': [process.execPath, '--frozen-intrinsics', '--no-warnings'],
  'Node 22': [node(22)],
  'Node 24': [node(24)],
  'Node 26': [node(26)],
  Bun: [tool('@oven/bun-linux-x64/bin/bun')],
  Deno: [tool('@deno/linux-x64-glibc/deno'), 'run', '--allow-read', '--allow-env'],
};

function assertQuickStart(folder, ...command) {
  for (const file of ['quick-start.mjs', 'quick-start.cjs']) {
    assert.equal(
      run(folder, ...command, file).replaceAll("'", '"'),
      quickStartOutput.replaceAll("'", '"'),
    );
  }
}

for (const [name, command] of Object.entries(RUNTIMES)) {
  test(`${name} runs the quick start as ESM and as CommonJS`, () =>
    assertQuickStart(project, ...command));
  test(`${name} passes the scenario`, () =>
    assert.equal(run(project, ...command, 'server.mjs'), 'ok'));
  test(`${name} tells a missing private member from other errors`, () =>
    assert.equal(run(project, ...command, 'private-members.mjs'), 'refused,false'));
  test(`${name} loads both builds, and they agree`, () =>
    assert.equal(run(project, ...command, 'both-builds.mjs'), 'ok'));
}

for (const version of [24, 26]) {
  test(`Node ${version} runs the quick start as TypeScript`, () =>
    assert.equal(run(project, node(version), '--no-warnings', 'quick-start.ts'), quickStartOutput));
}

test('stack traces and declarations lead to the published source', () => {
  const program = "try { require('eql-collections').by() } catch ({ stack }) { stack }";
  const stack = run(project, process.execPath, '--enable-source-maps', '--print', program);
  const [frame] = stack.match(/(?<=\()[^()]*equivalence\.ts(?=:)/);
  const types = join(project, 'node_modules/eql-collections/dist/types');
  const { sources } = JSON.parse(readFileSync(join(types, 'index.d.ts.map'), 'utf8'));
  assert.deepEqual([frame, join(types, sources[0])].map(existsSync), [true, true]);
});

test('workerd passes the scenario, having allowed generated code at start-up only', () => {
  writeFileSync(
    join(project, 'worker.js'),
    bundle(project, "export { default } from './worker.mjs'"),
  );
  assert.equal(
    run(project, tool('@cloudflare/workerd-linux-64/bin/workerd'), 'test', 'worker.capnp'),
    'ok',
  );
});

for (const targets of ['safari 14', 'ie 11']) {
  test(`the features work after Babel's loose mode for ${targets}`, async () => {
    const script = await looseBundle(join(project, 'features.mjs'), targets);
    writeFileSync(join(project, 'lowered.js'), script);
    assert.equal(run(project, process.execPath, 'lowered.js'), 'ok');
  });
}

test('Temporal values compare and sort by value', () =>
  assert.equal(run(project, node(26), 'temporal.mjs'), 'ok'));

test('they do so with frozen intrinsics too', () =>
  assert.equal(
    run(project, node(26), '--frozen-intrinsics', '--no-warnings', 'temporal.mjs'),
    'ok',
  ));

test("native Temporal values sort beside a polyfill's", () => {
  const folder = projectWith(tarball, '@js-temporal/polyfill@0.5').project;
  assert.equal(run(folder, node(26), 'temporal-polyfill.mjs'), 'ok');
});

test('a Temporal value in an Immutable.js List throws', () => {
  const folder = projectWith(tarball, 'immutable@5').project;
  assert.equal(run(folder, node(26), 'temporal-immutable.mjs'), 'ok');
});

test("the collections do what Node 26's own do", () =>
  assert.equal(run(project, node(26), 'standard.mjs'), 'ok'));

test('all of that ran without fast-check', () => {
  assert.equal(existsSync(join(project, 'node_modules/fast-check')), false);
});

test("the tarball has the manual, but not the contributors' page", () => {
  const has = (page) => existsSync(join(project, 'node_modules/eql-collections/docs', page));
  assert.deepEqual(['values.md', 'architecture.md'].map(has), [true, false]);
});

test('the last commit installs from a git URL', () => {
  assertQuickStart(projectWith(`git+${pathToFileURL(ROOT)}`).project, process.execPath);
});

for (const [policy, evaluation] of [
  ["default-src 'self'", 'forbidden'],
  ["default-src 'self' 'unsafe-eval'", 'allowed'],
]) {
  test(`a minified bundle passes the scenario in Chromium, with eval ${evaluation}`, async () => {
    const page = `import { failures } from './scenario.mjs';
      let evaluation = 'allowed';
      try { (0, eval)('1') } catch { evaluation = 'forbidden' }
      document.title = 'eval ' + evaluation + ', failures: [' + failures() + ']';`;
    assert.equal(
      await titleAfter(bundle(project, page), policy),
      `eval ${evaluation}, failures: []`,
    );
  });
}

for (const [use, first, count, reports] of [
  ['light use', '', 500, 0],
  ['heavy use', '', 50_000, 1],
  ['heavy use after disableCodeGeneration()', 'disableCodeGeneration();', 50_000, 0],
]) {
  test(`${use} causes ${reports} policy reports in Chromium`, async () => {
    const page = `import { disableCodeGeneration, Equalizer, uniq } from 'eql-collections';
      class Point extends Equalizer('x') { x = 1 }
      const reports = new ReportingObserver(() => {}, { types: ['csp-violation'] });
      reports.observe();
      ${first}
      const sizes = [() => new Point(), () => [1, 2], () => ({ a: 1 })].map(
        (make) => uniq(Array.from({ length: ${count} }, make)).length);
      document.title = sizes + ': ' + reports.takeRecords().length;`;
    assert.equal(
      await titleAfter(bundle(project, page), "default-src 'self'"),
      `1,1,1: ${reports}`,
    );
  });
}

const TYPESCRIPTS = {
  5.6: tool('typescript56/bin/tsc'),
  5.9: tool('typescript59/bin/tsc'),
  6: join(ROOT, 'node_modules/typescript/bin/tsc'),
  7: tool('typescript7/bin/tsc'),
};

function assertCompiles(folder, version, ...flags) {
  cpSync(join(ROOT, 'test/types'), join(folder, 'types'), { recursive: true });
  assert.equal(run(folder, node(24), TYPESCRIPTS[version], '--project', 'types', ...flags), '');
}

const withFastCheck = (version) =>
  projectWith(tarball, `fast-check@${version}`, 'expect-type@1', 'rxjs@7').project;
const typed = withFastCheck(4);

for (const version of Object.keys(TYPESCRIPTS)) {
  for (const lib of ['es2022', 'esnext']) {
    test(`a strict consumer compiles under TypeScript ${version} with lib ${lib}`, () =>
      assertCompiles(typed, version, '--lib', lib));
  }
}

test('a strict consumer compiles with bundler resolution', () =>
  assertCompiles(typed, 6, '--module', 'preserve'));

test('checkLaws works with fast-check 4', () =>
  assert.equal(run(typed, process.execPath, 'laws.mjs'), 'ok'));

test('checkLaws works with the oldest fast-check that it allows', () => {
  assert.equal(run(withFastCheck('4.0.0'), process.execPath, 'laws.mjs'), 'ok');
});

test('checkLaws works with fast-check 5', () => {
  const folder = withFastCheck(5);
  assert.equal(run(folder, node(24), 'laws.mjs'), 'ok');
  // Its own declarations need AbortSignal.
  assertCompiles(folder, 6, '--lib', 'esnext,dom');
});

// It keeps only ten stack frames, where later versions keep more.
test('in Vitest 3, a failure on state in a WeakMap ends in a diff, and the next test runs', () => {
  const folder = projectWith(tarball, 'vitest@3').project;
  assert.throws(
    () => run(folder, node(24), 'node_modules/vitest/vitest.mjs', 'run', 'weak-state'),
    /to deeply equal.*Tests +1 failed \| 1 passed/s,
  );
});

test('Vitest 5 asks the tester about what a mock returned', () => {
  const folder = projectWith(tarball, 'vitest@5').project;
  const output = run(folder, node(24), 'node_modules/vitest/vitest.mjs', 'run', 'returned');
  assert.match(output, /Tests +1 passed/);
});

test('publint is clean', () => {
  assert.match(
    run(project, node(24), tool('publint/src/cli.js'), 'run', '--strict', tarball),
    /All good/,
  );
});

test('@arethetypeswrong/cli is clean', () => {
  assert.match(
    run(project, node(24), tool('@arethetypeswrong/cli/dist/index.js'), tarball),
    /No problems found/,
  );
});

for (const entry of ENTRIES) {
  test(`the API of ${entry} is as reported`, () => {
    assert.ok(
      matchesReport(entry),
      'If the change is meant, run: npm run build && node test/package/api-report.mjs',
    );
  });
}

// Alarms against an accident, such as lost tree shaking. Raise one before you write worse code for it.
for (const [names, ceiling] of [
  ['{ EqMap }', 18_600],
  ['{ eql }', 10_100],
  ['{ EqMap, EqSet, Equalizer, uniq }', 26_000],
]) {
  test(`${names} is at most ${ceiling} bytes, minified and gzipped`, (context) => {
    const bytes = gzipSync(bundle(project, `export ${names} from 'eql-collections'`), {
      level: 9,
    }).length;
    context.diagnostic(`${bytes} bytes`);
    assert.ok(bytes <= ceiling, `${bytes} bytes`);
  });
}

test('importing only explain leaves differences out', () => {
  const mentions = (name) =>
    bundle(project, `export { ${name} } from 'eql-collections'`).includes('the item is on');
  assert.deepEqual(['explain', 'differences'].map(mentions), [false, true]);
});

test('importing only eql leaves the collections and the tools out', () => {
  const mentions = (name) =>
    /getOrInsert|isSubsetOf|FinalizationRegistry|ignoreKeys|no partner|Int32Array\(\w+\*2\)/.test(
      bundle(project, `export { ${name} } from 'eql-collections'`),
    );
  assert.deepEqual(['eql', 'EqSet'].map(mentions), [false, true]);
});
