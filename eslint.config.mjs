import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

function mayNotImport(...folders) {
  const group = ['node:*', ...folders.map((folder) => `**/${folder}/*`)];
  return { 'no-restricted-imports': ['error', { patterns: [{ group }] }] };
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
  { files: ['src/protocol/quick/compile.ts'], rules: { 'no-new-func': 'off' } },
  // Imports point one way, towards the protocol.
  { files: ['src/protocol/**'], rules: mayNotImport('equalizer', 'collections', 'testing') },
  { files: ['src/equalizer/**'], rules: mayNotImport('collections', 'testing') },
  { files: ['src/collections/**'], rules: mayNotImport('equalizer', 'testing') },
  {
    // This is how users give an equalized class its types.
    files: ['test/types/**'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
);
