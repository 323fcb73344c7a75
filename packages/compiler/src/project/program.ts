// Reads the user's modules: those named, and all that they import by path.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { Refusal, refusalAt, refuseDiagnostics, displayPath } from './refusal.js';
import { esmCounterpart, resolveTt, ttSpecifier } from './packages.js';
import { tsconfigFor } from './tsconfig.js';
import { specifiersIn } from './specifiers.js';

export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly entries: readonly ts.SourceFile[];
  /** All the user's modules, sorted by path. */
  readonly modules: readonly ts.SourceFile[];
  /** Declaration files that the modules import by path, which are copied. */
  readonly typings: readonly ts.SourceFile[];
  /** The file that a specifier leads to, if TypeScript finds one. */
  resolve(specifier: string, importer: string): string | undefined;
  /** A module's path below the folder that holds them all, with forward slashes and no extension. */
  stemOf(module: ts.SourceFile): string;
}

function needModule(file: string): void {
  const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
  if (!stats) throw new Refusal(`${displayPath(file)}: there is no such file`);
  if (!stats.isFile()) throw new Refusal(`${displayPath(file)} is not a file: name the modules to compile`);
  if (!/(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/.test(file))
    throw new Refusal(`${displayPath(file)} is not a TypeScript module`);
}

/** Refuses a file that is not Unicode text. TypeScript would silently put replacement characters into its strings. */
function needUnicode({ fileName, text }: ts.SourceFile): void {
  if (!text.includes('\uFFFD') && !text.includes('\0')) return;
  const bytes = fs.readFileSync(fileName);
  const isUtf16 = [0xfeff, 0xfffe].includes(bytes.readUInt16LE(0));
  if (isUtf16 || (!text.includes('\0') && Buffer.from(bytes.toString()).equals(bytes))) return;
  const line = text.slice(0, text.search(/[\uFFFD\0]/)).split('\n').length;
  throw new Refusal(`${displayPath(fileName)}:${line}: the file is not UTF-8 text: save it as UTF-8`);
}

function makeResolver(options: ts.CompilerOptions) {
  const cache = ts.createModuleResolutionCache(process.cwd(), String, options);
  return (specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations => {
    const found = ts.resolveModuleName(specifier, importer, options, ts.sys, cache);
    const ours = ttSpecifier(specifier);
    // Use tt's built declaration files, since `paths` may lead to its sources, or the project may not have it
    // installed.
    if (!ours || found.resolvedModule?.extension.startsWith('.d.')) return found;
    try {
      const resolvedFileName = esmCounterpart(resolveTt(ours, importer), '.d.ts');
      return { resolvedModule: { resolvedFileName, extension: '.d.ts', isExternalLibraryImport: true } };
    } catch {
      return { resolvedModule: undefined };
    }
  };
}

function commonFolder(files: readonly string[]): string {
  let folder = path.dirname(files[0]!);
  while (files.some((file) => path.relative(folder, file).startsWith(`..${path.sep}`)))
    folder = path.dirname(folder);
  return folder;
}

/** The declaration files that are imported by path, and have no JavaScript beside them. */
function typingsBehind(
  program: ts.Program,
  modules: readonly ts.SourceFile[],
  resolve: Project['resolve'],
): ts.SourceFile[] {
  const files = new Set(modules);
  for (const file of files) {
    for (const { text } of specifiersIn(file)) {
      const target = ttSpecifier(text)
        ? undefined
        : program.getSourceFile(resolve(text, file.fileName) ?? '');
      if (!target?.isDeclarationFile || program.isSourceFileFromExternalLibrary(target)) continue;
      if (!fs.existsSync(target.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js'))) files.add(target);
    }
  }
  return [...files].slice(modules.length);
}

function stemIn(root: string, { fileName }: ts.SourceFile): string {
  const stem = path
    .relative(root, fileName)
    .replaceAll(path.sep, '/')
    .replace(/(\.d)?\.\w+$/, '');
  // A JSON file may lie outside the root, and Node would obey a package.json in the output. Either gets another name.
  const isOutsideRoot = stem.startsWith('../') || path.basename(fileName) === 'package.json';
  return isOutsideRoot ? `${path.posix.basename(stem)}.data` : stem;
}

function needImports({ modules, typings, resolve }: Project): void {
  for (const literal of modules.flatMap(specifiersIn)) {
    const isPath = ts.isExternalModuleNameRelative(literal.text);
    if (!isPath && !ttSpecifier(literal.text)) continue;
    const found = resolve(literal.text, literal.getSourceFile().fileName);
    if (found === undefined)
      throw refusalAt(literal, `cannot find ${literal.getText()}${isPath ? '' : ': install it'}`);
    if (isPath && ![...modules, ...typings].some((module) => module.fileName === found)) {
      const fix = 'import a TypeScript module, or a package by its name';
      throw refusalAt(literal, `${displayPath(found)} cannot go into the output: ${fix}`);
    }
  }
}

export function readProject(files: readonly string[]): Project {
  files.forEach(needModule);
  const roots = [...new Set(files.map((file) => fs.realpathSync(file)))].sort();
  const { options, ambient } = tsconfigFor(roots[0]!);
  const resolver = makeResolver(options);
  const host = ts.createCompilerHost(options, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => resolver(text, importer));
  const program = ts.createProgram([...roots, ...ambient], options, host);

  const entries = roots.map((root) => {
    const entry = program.getSourceFile(root);
    if (!entry) throw new Refusal(`${displayPath(root)} cannot be read`);
    return entry;
  });
  const modules = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  modules.forEach(needUnicode);
  refuseDiagnostics(modules.flatMap((module) => program.getSyntacticDiagnostics(module)));

  const resolve: Project['resolve'] = (specifier, importer) =>
    resolver(specifier, importer).resolvedModule?.resolvedFileName;
  const typings = typingsBehind(program, modules, resolve);
  const root = commonFolder(
    [...modules, ...typings].filter((file) => !isJson(file)).map((file) => file.fileName),
  );
  const project: Project = {
    program,
    checker: program.getTypeChecker(),
    entries,
    modules,
    typings,
    resolve,
    stemOf: (module) => stemIn(root, module),
  };
  needImports(project);
  return project;
}

export function isJson({ fileName }: ts.SourceFile): boolean {
  return fileName.endsWith('.json');
}

/** The module of the project that a specifier leads to, if it leads to one. */
export function moduleAt(
  project: Project,
  specifier: string,
  from: ts.SourceFile,
): ts.SourceFile | undefined {
  const found = project.resolve(specifier, from.fileName);
  return [...project.modules, ...project.typings].find((module) => module.fileName === found);
}

/** A module's path in the output. */
export function outputOf(project: Project, module: ts.SourceFile): string {
  return project.stemOf(module) + (isJson(module) ? '.json' : '.js');
}
