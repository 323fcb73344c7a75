// Transpiles rewritten TypeScript, with source maps that lead back to the text that the user wrote.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { esmCounterpart, isBuiltFileOfTt } from '../project/packages.js';
import { isJson, moduleAt, outputOf, type Project } from '../project/program.js';
import { isSpecifier, specifierBetween } from '../project/specifiers.js';
import { assemble, type Piece } from './pieces.js';
import { remap } from './source-map.js';

export type Format = 'esm' | 'cjs';

export interface Emitted {
  readonly code: string;
  readonly mappings: string;
}

/** An import of one of the project's modules, as the output spells it: relative, and with `.js`. */
export function outputSpecifier(project: Project, node: ts.Node, from: ts.SourceFile): Piece[] | undefined {
  const target = isSpecifier(node) && moduleAt(project, node.text, from);
  return target ? [specifierBetween(outputOf(project, from), outputOf(project, target))] : undefined;
}

/** Transpiles the modules as one program, since a single file cannot tell which imports are types or `const enum`s. */
export function emitModules(
  project: Project,
  format: Format,
  piecesOf: (module: ts.SourceFile) => readonly Piece[],
): Map<ts.SourceFile, Emitted> {
  const parts = project.modules
    .filter((module) => !isJson(module))
    .map((module) => {
      const rewritten = assemble(module, piecesOf(module));
      // An extension such as `.mts` would overrule the format.
      const name = module.fileName.replace(/\.[cm]?[jt]s(x?)$/, '.ts$1');
      const source = ts.createSourceFile(name, rewritten.text, ts.ScriptTarget.ES2022, true);
      return { module, rewritten, source };
    });
  const sources = new Map(parts.map(({ source }) => [source.fileName, source]));
  const options: ts.CompilerOptions = {
    ...project.program.getCompilerOptions(),
    module: format === 'esm' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
    moduleDetection: undefined,
    declaration: false,
    sourceMap: true,
  };
  const plain = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...plain,
    fileExists: (file) => sources.has(file) || plain.fileExists(file),
    getSourceFile: (file, ...rest) => sources.get(file) ?? plain.getSourceFile(file, ...rest),
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const file = text.startsWith('file:') ? fileURLToPath(text) : text;
        if (!path.isAbsolute(file) || !isBuiltFileOfTt(file))
          return ts.resolveModuleName(text, importer, options, host);
        // Instrumented code imports tt's files by path. Their types are needed to work out `design:type`.
        return { resolvedModule: { resolvedFileName: esmCounterpart(file, '.d.ts'), extension: '.d.ts' } };
      }),
  };
  // Only `emitDecoratorMetadata` needs types, so the libraries are not loaded without it.
  const lean = options.emitDecoratorMetadata ? {} : { noLib: true, lib: undefined, types: [] };
  const program = ts.createProgram([...sources.keys()], { ...options, ...lean }, host);

  const emit = ({ module, rewritten, source }: (typeof parts)[number]): Emitted => {
    const texts: Record<string, string> = {};
    program.emit(source, (file, text) => (texts[path.extname(file)] = text));
    const starts = source.getLineStarts();
    const mappings = remap(JSON.parse(texts['.map']!).mappings, ({ line, character }) =>
      module.getLineAndCharacterOfPosition(rewritten.sourcePosition(starts[line]! + character)),
    );
    return { code: texts['.js']!.replace(/\/\/# sourceMappingURL=.*$/, ''), mappings };
  };
  return new Map(parts.map((part) => [part.module, emit(part)]));
}
