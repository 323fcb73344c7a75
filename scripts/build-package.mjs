// Builds the packages in the given folders, or the one in the current folder, into dist/esm and dist/cjs, each with
// declarations, and into dist/node if its exports lead there. Checking types is left to `npm run typecheck`.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { nodeFiles } from './workspace/bundle.mjs';
import { packages, packagesBehind, readJson } from './workspace/layout.mjs';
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

/** Each file is parsed once for all the builds. Most of the text is the declarations of the language and of Node. */
const parsed = new Map();

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  return host;
}

/** The texts of a package's dist/esm and dist/cjs, by their paths. */
function compile(folder) {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(folder, 'tsconfig.json'), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]),
  });
  const output = new Map();
  function emit(format, more, transformers) {
    const options = { ...config.options, ...more, outDir: path.join(folder, 'dist', format), noCheck: true };
    const program = ts.createProgram(config.fileNames, options, hostFor(options));
    const collect = (file, text) => output.set(path.resolve(file), text);
    const diagnostics = [
      ...config.errors,
      ...program.getOptionsDiagnostics(),
      ...program.getSyntacticDiagnostics(),
      ...program.emit(undefined, collect, undefined, false, transformers).diagnostics,
    ];
    if (diagnostics.length > 0) fail(diagnostics);
  }

  emit('esm', {}, { after: [markConstantsPure] });
  // Declarations are the slow part, and they are the same in both formats.
  for (const [file, text] of [...output].filter(([file]) => file.endsWith('.d.ts'))) {
    output.set(path.join(folder, 'dist', 'cjs', path.relative(path.join(folder, 'dist', 'esm'), file)), text);
  }
  emit('cjs', { module: ts.ModuleKind.CommonJS, declaration: false });
  return output;
}

/** Files are replaced one by one, so that a watcher or a running test never finds dist empty. */
function replaceContents(dist, output) {
  for (const [file, text] of output) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
  }
  for (const entry of fs.readdirSync(dist, { recursive: true })) {
    const file = path.join(dist, entry);
    if (!output.has(file) && fs.statSync(file).isFile()) fs.rmSync(file);
  }
}

async function build(project) {
  const { folder } = project;
  const { sideEffects, exports } = readJson(folder, 'package.json');
  const stamp = beginStamp(project);
  const output = compile(folder);
  // Bundlers read `sideEffects` from the nearest package.json, which is this one.
  output.set(
    path.join(folder, 'dist', 'esm', 'package.json'),
    `${JSON.stringify({ type: 'module', sideEffects })}\n`,
  );
  if (exports['.'].import?.node)
    for (const [file, text] of await nodeFiles(folder, output)) output.set(file, text);
  replaceContents(path.join(folder, 'dist'), output);
  stamp();
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
const names = folders.map((folder) => readJson(path.resolve(folder), 'package.json').name);
// A package has more behind it than any package that it uses, so this order builds those first.
const chosen = packages()
  .filter(({ name }) => names.includes(name))
  .sort((a, b) => packagesBehind(a).length - packagesBehind(b).length);
for (const project of chosen) await build(project);
