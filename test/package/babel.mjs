// Bundles the ESM build as React Native and older tool chains do: through Babel, module by module.
import { transformFileAsync } from '@babel/core';
import { build } from 'esbuild';
import { ROOT } from './project.mjs';

/** One script from `entry` and all that it imports, lowered in loose mode for `targets`. */
export async function looseBundle(entry, targets) {
  const presets = [['@babel/preset-env', { targets, loose: true, modules: false }]];
  const lower = async ({ path }) => ({
    contents: (await transformFileAsync(path, { presets, cwd: ROOT })).code,
  });
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    plugins: [{ name: 'babel', setup: ({ onLoad }) => onLoad({ filter: /\.mjs$/ }, lower) }],
  });
  return outputFiles[0].text;
}
