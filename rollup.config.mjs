// Turns tsc's output in build/ into the published builds.
import { readFileSync, writeFileSync } from 'node:fs';

const ENTRIES = ['index', 'testing', 'jest'];
const input = Object.fromEntries(ENTRIES.map((name) => [name, `build/${name}.js`]));

/**
 * Node's `import` gets a thin wrapper of the CommonJS build. A process that loads both then has
 * one copy of the classes and one hash seed.
 */
const esmWrappers = {
  name: 'esm-wrappers',
  writeBundle(_options, bundle) {
    for (const { name, exports } of Object.values(bundle)) {
      if (!ENTRIES.includes(name)) continue;
      writeFileSync(`dist/types/${name}.d.mts`, `export * from './${name}.js';\n`);
      if (name === 'testing') continue;
      writeFileSync(
        `dist/cjs/${name}.mjs`,
        `export { ${exports.join(', ')} } from './${name}.cjs';\n`,
      );
    }
  },
};

/** Chains tsc's source maps to ours, so that they lead to src/, which is published too. */
const tscSourceMaps = {
  name: 'tsc-source-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};
const MAPPED = { sourcemap: true, sourcemapExcludeSources: true };

const CORE = /build.(protocol|equalizer|collections|tools)\W/;

function onwarn(warning) {
  throw new Error(warning.message);
}

/**
 * The law checker must load the same build of fast-check as its caller, or it would miss the global
 * settings. So Node's `import` gets a real ES module, which shares the engine and the error class.
 */
const checkerForNode = {
  input: 'build/testing.js',
  external: (id, _importer, isResolved) =>
    id === 'fast-check' || (isResolved && (CORE.test(id) || id.endsWith('law-violation.js'))),
  makeAbsoluteExternalsRelative: false,
  plugins: [tscSourceMaps],
  onwarn,
  output: {
    ...MAPPED,
    format: 'es',
    file: 'dist/cjs/testing.mjs',
    paths: (id) =>
      id === 'fast-check' ? id : CORE.test(id) ? './shared-core.cjs' : './law-violation.cjs',
  },
};

const library = {
  input: { ...input, 'law-violation': 'build/testing/law-violation.js' },
  external: ['fast-check'],
  plugins: [tscSourceMaps],
  onwarn,
  output: [
    // A file for each module, so that bundlers can leave whole modules out.
    {
      ...MAPPED,
      format: 'es',
      dir: 'dist/esm',
      entryFileNames: '[name].mjs',
      preserveModules: true,
    },
    {
      ...MAPPED,
      format: 'cjs',
      dir: 'dist/cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      // Calls within one file are the quickest.
      manualChunks: (id) => (CORE.test(id) ? 'core' : null),
      plugins: [esmWrappers],
    },
  ],
};

export default [library, checkerForNode];
