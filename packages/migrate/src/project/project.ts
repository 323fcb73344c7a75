// The user's code as TypeScript sees it. Nothing in it is run.
import path from 'node:path';
import ts from 'typescript';
import { type Config, Configs } from './configs.js';
import { isLossless, isSource, readSource, type SourceText, sourcesAt } from './files.js';
import { normalise } from './paths.js';

const CHECKING_ONLY: ts.CompilerOptions = { noEmit: true, skipLibCheck: true, composite: false };

/** The declarations of one of tt's packages, as they are installed beside this one. The command runs as CommonJS. */
function ownDeclarations(specifier: string): string | undefined {
  if (!/^@?tt\//.test(specifier)) return undefined;
  const options = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 };
  return ts.resolveModuleName(specifier.replace(/^tt/, '@tt'), __filename, options, ts.sys).resolvedModule
    ?.resolvedFileName;
}

export class Project {
  readonly configs: Configs = new Configs();
  /** The files that the user named. No other is changed. */
  readonly chosen: ReadonlySet<string>;
  /** Those, and the rest of the source of their projects, where callers and subclasses may be. */
  readonly sources: readonly ts.SourceFile[];
  readonly checker: ts.TypeChecker;
  /** The files that cannot be rewritten, each with where and why. */
  readonly skipped: Map<ts.SourceFile, { position: number; reason: string }> = new Map();

  readonly #texts = new Map<string, SourceText>();
  readonly #parsed = new Map<string, ts.SourceFile>();
  readonly #resolved = new Map<string, ts.ResolvedModuleWithFailedLookupLocations>();
  readonly #caches = new Map<Config, ts.ModuleResolutionCache>();
  readonly #imports = new Map<string, Set<string>>();
  readonly #importers = new Map<string, Set<string>>();
  /** The entry file of each package whose source is at hand, by the package's name. */
  readonly #workspace = new Map<string, string>();

  /** `onFound` is told how many files are about to be read. */
  constructor(paths: readonly string[], onFound: (count: number) => void) {
    const chosen = (this.chosen = new Set(paths.flatMap(sourcesAt)));
    const configs = new Set([...chosen].map((file) => this.configs.configOf(file)));
    const related = [...configs].filter(({ files }) => [...chosen].some((file) => files.has(file)));
    const roots = new Set([...chosen, ...related.flatMap(({ files }) => [...files])]);
    onFound(roots.size);
    for (const file of roots) {
      const [manifest] = /\/src\/index\.ts$/.test(file) ? this.configs.manifestsOf(file) : [];
      if (manifest?.name && normalise(path.join(manifest.folder, 'src/index.ts')) === file)
        this.#workspace.set(manifest.name, file);
    }
    // Fields are read with `null` and `undefined` in their types, whatever each project says.
    const options = { ...[...configs][0]!.options, strictNullChecks: true, types: [] };
    const program = this.programOf([...roots], options);
    this.checker = program.getTypeChecker();
    this.sources = program
      .getSourceFiles()
      .filter(
        ({ fileName }) => isSource(fileName) && (roots.has(fileName) || !/\/node_modules\//.test(fileName)),
      );
    for (const source of this.sources) {
      const [error] = program.getSyntacticDiagnostics(source);
      const text = error && ts.flattenDiagnosticMessageText(error.messageText, ' ');
      const skip = (position: number, reason: string): unknown =>
        this.skipped.set(source, { position, reason });
      const loneReturn = source.text.search(/\r(?!\n)/);
      if (!isLossless(this.textOf(source.fileName))) skip(source.text.indexOf('\uFFFD'), 'it is not UTF-8');
      else if (loneReturn >= 0) skip(loneReturn, 'a line ends with CR alone: save it with LF or CRLF');
      else if (error) skip(error.start, `it has a syntax error: ${text}`);
    }
  }

  textOf(file: string): SourceText {
    if (!this.#texts.has(file)) this.#texts.set(file, readSource(file));
    return this.#texts.get(file)!;
  }

  optionsAt(node: ts.Node): ts.CompilerOptions {
    return this.configs.configOf(node.getSourceFile().fileName).options;
  }

  areInOneProject(a: ts.Node, b: ts.Node): boolean {
    return this.optionsAt(a) === this.optionsAt(b);
  }

  /** Whether one file imports another, directly or not. */
  reaches(from: ts.SourceFile, to: ts.SourceFile): boolean {
    const reached = new Set(this.#imports.get(from.fileName));
    for (const file of reached) this.#imports.get(file)?.forEach((next) => reached.add(next));
    return reached.has(to.fileName);
  }

  /** The sources that import a file, directly or not, and the file itself. */
  usersOf({ fileName }: ts.SourceFile): ts.SourceFile[] {
    const users = new Set([fileName]);
    for (const file of users) this.#importers.get(file)?.forEach((next) => users.add(next));
    return this.sources.filter((source) => users.has(source.fileName));
  }

  /** A program in which some files have other texts. Each file's imports are resolved by its own tsconfig.json. */
  programOf(
    roots: readonly string[],
    given: ts.CompilerOptions,
    replaced: ReadonlyMap<string, string> = new Map(),
  ): ts.Program {
    const options = { ...given, ...CHECKING_ONLY };
    const host = ts.createCompilerHost(options);
    host.getSourceFile = (file, version) => {
      if (!replaced.has(file) && !ts.sys.fileExists(file)) return undefined;
      const text = replaced.get(file) ?? this.textOf(file).text;
      const format = typeof version === 'object' ? version.impliedNodeFormat : undefined;
      const key = `${file} ${format} ${replaced.has(file)}`;
      if (this.#parsed.get(key)?.text !== text) {
        const how = {
          ...(typeof version === 'object' && version),
          languageVersion: ts.ScriptTarget.Latest,
          jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
        };
        this.#parsed.set(key, ts.createSourceFile(file, text, how, true));
      }
      return this.#parsed.get(key);
    };
    host.resolveModuleNameLiterals = (literals, file, _, __, source) =>
      literals.map((literal) =>
        this.#resolve(literal.text, file, ts.getModeForUsageLocation(source, literal, options), options),
      );
    return ts.createProgram(roots, options, host);
  }

  #resolve(
    specifier: string,
    file: string,
    mode: ts.ResolutionMode,
    fallback: ts.CompilerOptions,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const key = `${file} ${specifier} ${mode}`;
    if (this.#resolved.has(key)) return this.#resolved.get(key)!;
    const isOwn = !file.includes('/node_modules/');
    const config = isOwn ? this.configs.configOf(file) : undefined;
    if (config && !this.#caches.has(config))
      this.#caches.set(config, ts.createModuleResolutionCache(process.cwd(), String, config.options));
    const cache = config && this.#caches.get(config);
    // A sibling package is read from its source, since its built declarations do not show its decorators.
    const known = ownDeclarations(specifier) ?? this.#workspace.get(specifier);
    const result = known
      ? { resolvedModule: { resolvedFileName: known, extension: isSource(known) ? '.ts' : '.d.ts' } }
      : ts.resolveModuleName(specifier, file, config?.options ?? fallback, ts.sys, cache, undefined, mode);
    const target = result.resolvedModule?.resolvedFileName;
    if (isOwn && target) {
      this.#imports.set(file, (this.#imports.get(file) ?? new Set<string>()).add(target));
      this.#importers.set(target, (this.#importers.get(target) ?? new Set<string>()).add(file));
    }
    this.#resolved.set(key, result);
    return result;
  }
}
