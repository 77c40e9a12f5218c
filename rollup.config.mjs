// Turns tsc's output in build/ into the published builds.
import { writeFileSync } from 'node:fs';

const input = Object.fromEntries(
  ['index', 'testing', 'jest'].map((name) => [name, `build/${name}.js`]),
);

/**
 * Node's `import` gets a thin wrapper of the CommonJS build. A process that loads both then has
 * one copy of the classes and one hash seed. The law checker has no wrapper: it must load the same
 * build of fast-check as its caller, or it would miss the global settings.
 */
const esmWrappers = {
  name: 'esm-wrappers',
  writeBundle(_options, bundle) {
    for (const { isEntry, name, exports } of Object.values(bundle)) {
      if (!isEntry) continue;
      writeFileSync(`dist/types/${name}.d.mts`, `export * from './${name}.js';\n`);
      if (name === 'testing') continue;
      writeFileSync(
        `dist/cjs/${name}.mjs`,
        `export { ${exports.join(', ')} } from './${name}.cjs';\n`,
      );
    }
  },
};

export default {
  input,
  external: ['fast-check'],
  onwarn(warning) {
    throw new Error(warning.message);
  },
  output: [
    // A file for each module, so that bundlers can leave whole modules out.
    { format: 'es', dir: 'dist/esm', entryFileNames: '[name].mjs', preserveModules: true },
    {
      format: 'cjs',
      dir: 'dist/cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      plugins: [esmWrappers],
    },
  ],
};
