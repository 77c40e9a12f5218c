import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ABOVE_PROTOCOL = ['equalizer', 'collections', 'tools', 'testing'];
const PROTOCOL_LAYERS = ['base', 'kinds', 'walks', 'codegen'];
/** From a layer of the protocol: one of the protocol's own top files, or an entry point. */
const FILE_ABOVE = { regex: '^(\\.\\./)+[^/]+$' };

function mayNotImport(folders, ...patterns) {
  const group = ['node:*', ...folders.map((folder) => `**/${folder}/*`)];
  return { 'no-restricted-imports': ['error', { patterns: [{ group }, ...patterns] }] };
}

export default defineConfig(
  globalIgnores(['build', 'dist', 'coverage', 'reports', '.stryker-tmp']),
  js.configs.recommended,
  typescript.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{js,cjs}'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  { files: ['src/protocol/codegen/compile.ts'], rules: { 'no-new-func': 'off' } },
  // Imports point one way, towards the protocol.
  { files: ['src/protocol/*'], rules: mayNotImport(ABOVE_PROTOCOL) },
  PROTOCOL_LAYERS.map((layer, i) => ({
    files: [`src/protocol/${layer}/**`],
    rules: mayNotImport([...ABOVE_PROTOCOL, ...PROTOCOL_LAYERS.slice(i + 1)], FILE_ABOVE),
  })),
  { files: ['src/equalizer/**'], rules: mayNotImport(['collections', 'tools', 'testing']) },
  { files: ['src/collections/**'], rules: mayNotImport(['equalizer', 'tools', 'testing']) },
  { files: ['src/tools/**'], rules: mayNotImport(['testing']) },
  {
    // This is how users give an equalized class its types.
    files: ['test/types/**'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
);
