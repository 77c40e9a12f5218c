// A user's project, outside the checkout, with the package installed in it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, transformSync } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const tool = (path) => join(ROOT, 'test/package/tools/node_modules', path);

/** Returns what the command printed, or throws with it. */
export function run(cwd, command, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const TEMPORARY = mkdtempSync(join(tmpdir(), 'eql-collections-'));
process.once('exit', () => rmSync(TEMPORARY, { recursive: true, force: true }));

export const temporaryFolder = () => mkdtempSync(join(TEMPORARY, 'folder-'));

/** Packs the package, which builds it, and returns the tarball's path. */
export function pack() {
  const folder = temporaryFolder();
  return join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder));
}

/** A project with `packages`, the programs in consumer/, and the README's first example. */
export function projectWith(...packages) {
  const project = temporaryFolder();
  cpSync(join(ROOT, 'test/package/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...packages);

  const [, example] = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/```ts\n(.*?)```/s);
  const printing = example.replace(/^(.+); \/\/ => .*$/gm, 'console.log($1);');
  writeFileSync(join(project, 'quick-start.ts'), printing);
  for (const [format, extension] of [
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ]) {
    const { code } = transformSync(printing, { loader: 'ts', format });
    writeFileSync(join(project, `quick-start.${extension}`), code);
  }
  return { project, quickStartOutput: example.match(/(?<=\/\/ => ).*/g).join('\n') };
}

export function bundle(project, contents) {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0].text;
}
