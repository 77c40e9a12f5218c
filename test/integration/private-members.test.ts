import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as babel from '@babel/core';
import * as esbuild from 'esbuild';
import ts from 'typescript';
import { ROOT, runNode } from '../support/run';

const source = readFileSync(join(ROOT, 'test/package/consumer/private-members.mjs'), 'utf8');
const plugins = [
  '@babel/plugin-transform-class-properties',
  '@babel/plugin-transform-private-methods',
];
const compilerOptions = { target: ts.ScriptTarget.ES2020, module: ts.ModuleKind.ES2020 };

test.each([
  ['as written', () => source],
  ['lowered by Babel', () => babel.transformSync(source, { plugins }).code],
  ['lowered by tsc', () => ts.transpile(source, compilerOptions)],
  ['lowered by esbuild', () => esbuild.transformSync(source, { target: 'es2020' }).code],
])('a proxy is refused and a copy is unequal, with private members %s', (_, compile) => {
  expect(runNode('--input-type=module', '--eval', compile()).output).toBe('refused,false\n');
});
