import fs from 'node:fs';
import path from 'node:path';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript';

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };

const tsc = (module) => (source) =>
  ts.transpileModule(source, { compilerOptions: { ...legacy, target: ts.ScriptTarget.ES2022, module } })
    .outputText;

const swcWith = (decoratorMetadata) => (source) =>
  swc(source, {
    jsc: {
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata },
      target: 'es2022',
    },
  }).code;

export const COMPILERS = {
  esm: tsc(ts.ModuleKind.ES2022),
  cjs: tsc(ts.ModuleKind.CommonJS),
  swc: swcWith(true),
  'swc without metadata': swcWith(false),
  esbuild: (source) =>
    esbuild(source, { loader: 'ts', target: 'es2022', tsconfigRaw: { compilerOptions: legacy } }).code,
};

/** Compiles a program in apps/ and those that it imports into a project, and gives its path. */
export function compile(folder, compiler, program) {
  const apps = path.join(__dirname, '../apps');
  fs.writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ type: compiler === 'cjs' ? 'commonjs' : 'module' }),
  );
  const names = new Set([program]);
  for (const name of names) {
    const source = fs.readFileSync(path.join(apps, `${name}.ts`), 'utf8');
    for (const [, imported] of source.matchAll(/'\.\/([\w-]+)\.js'/g)) names.add(imported);
    fs.writeFileSync(path.join(folder, `${name}.js`), COMPILERS[compiler](source));
  }
  return path.join(folder, `${program}.js`);
}
