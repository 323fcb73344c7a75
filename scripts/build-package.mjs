// Builds the package in the current folder into dist/esm and dist/cjs, each with declarations, and into
// dist/node if its exports lead there.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { nodeFiles } from './workspace/bundle.mjs';
import { packages } from './workspace/layout.mjs';
import { beginStamp } from './workspace/stamps.mjs';

const { factory } = ts;

/**
 * Marks each top-level `const x = f(…)` as pure, so that a bundler drops the types that an app does not use.
 * The call is wrapped because the mark would not cover the calls and property reads in its arguments.
 */
function markConstantsPure() {
  const mark = (declaration) => {
    const { name, initializer } = declaration;
    if (!initializer || !(ts.isCallExpression(initializer) || ts.isNewExpression(initializer))) {
      return declaration;
    }
    const thunk = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, initializer);
    const call = factory.createCallExpression(thunk, undefined, []);
    ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, ' @__PURE__ ');
    return factory.updateVariableDeclaration(declaration, name, undefined, undefined, call);
  };
  const visit = (statement) => {
    if (!ts.isVariableStatement(statement)) return statement;
    const list = statement.declarationList;
    const marked = factory.updateVariableDeclarationList(list, list.declarations.map(mark));
    return factory.updateVariableStatement(statement, statement.modifiers, marked);
  };
  return (file) => factory.updateSourceFile(file, file.statements.map(visit));
}

function fail(diagnostics) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: process.cwd, getNewLine: () => '\n' };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

const { name, sideEffects, exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const stamp = beginStamp(packages().find((each) => each.name === name));

const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]),
});
const output = new Map();
const collect = (file, text) => output.set(path.resolve(file), text);

const program = ts.createProgram(config.fileNames, { ...config.options, outDir: 'dist/esm' });
const diagnostics = [...config.errors, ...ts.getPreEmitDiagnostics(program)];
if (diagnostics.length > 0) fail(diagnostics);
program.emit(undefined, collect, undefined, false, { after: [markConstantsPure] });

const commonjs = { module: ts.ModuleKind.CommonJS, outDir: 'dist/cjs', noCheck: true };
ts.createProgram(config.fileNames, { ...config.options, ...commonjs }).emit(undefined, collect);

// Bundlers read `sideEffects` from the nearest package.json, which is this one.
collect('dist/esm/package.json', `${JSON.stringify({ type: 'module', sideEffects })}\n`);

if (exports['.'].import?.node) for (const [file, text] of await nodeFiles(output)) collect(file, text);

// Files are replaced one by one, so that a watcher or a running test never finds dist empty.
for (const [file, text] of output) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
}
for (const entry of fs.readdirSync('dist', { recursive: true })) {
  const file = path.resolve('dist', entry);
  if (!output.has(file) && fs.statSync(file).isFile()) fs.rmSync(file);
}
stamp();
