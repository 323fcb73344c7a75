// The suite that every compiler runs, against the output of tt compile.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { sourcesIn, TESTS } from '../../decorators/test/compilers/compilers.js';
import { runTests } from '../../decorators/test/compilers/run-tests.js';
import { Folder, REPOSITORY } from './support/command.js';

/**
 * Mistakes in a declaration, which live code reports when it is used and the command refuses at once.
 * refusals.e2e.test.ts has them instead.
 */
const MISTAKES = [
  '@signatureFor([() => FreeName])',
  "test('a function that is not async refuses them when it is declared'",
  "test('or at every call, where the declaration does not show them'",
  "test('parameters that are not an object are a DefinitionError'",
];

function withoutMistakes(text: string, found: string[]) {
  const visit = (node: ts.Node) => {
    const isWhole = ts.isExpressionStatement(node) || ts.isMethodDeclaration(node);
    const mistake = isWhole && MISTAKES.find((start) => node.getText().startsWith(start));
    if (!mistake) return void ts.forEachChild(node, visit);
    found.push(mistake);
    text = text.replace(node.getText(), '');
  };
  visit(ts.createSourceFile('test.ts', text, ts.ScriptTarget.ES2022, true));
  return text;
}

test.each([
  ['standard', 'esm', {}],
  [
    'legacy',
    'cjs',
    { experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false },
  ],
])('the behavioural suite passes, compiled from the %s dialect to %s', (_, format, options) => {
  const found = [];
  const sources = ['behaviour', 'signatures/behaviour'].flatMap(sourcesIn);
  const files = sources.map((name) => [
    name,
    withoutMistakes(fs.readFileSync(path.join(TESTS, name), 'utf8'), found),
  ]);
  expect(found).toEqual(MISTAKES);
  // The tests themselves import other packages.
  const folder = new Folder(Object.fromEntries(files), options, path.join(REPOSITORY, '.tmp'));
  const preload = path.join(__dirname, 'support/no-tests.cjs');
  const command = path.join(REPOSITORY, 'packages/compiler/bin/tt.cjs');
  const { stderr } = folder.node(
    '--require',
    preload,
    command,
    'compile',
    ...sources,
    '--out',
    'out',
    '--format',
    format,
  );
  expect(stderr).toBe('');

  const output = folder.snapshot('out');
  const code = Object.keys(output).filter((name) => name.endsWith('.js'));
  expect(code.filter((name) => /['"]@tt\/|tslib/.test(output[name]))).toEqual([]);
  expect(
    runTests(
      code.map((name) => folder.path(`out/${name}`)),
      folder.root,
    ),
  ).toEqual({});
});
