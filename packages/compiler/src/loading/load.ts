// Runs the user's modules, in the format that they are compiled to. Nothing is written to disk for it.
import * as nodeModule from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import ts from 'typescript';
import { OWN_FOLDER } from '../project/packages.js';
import { isJson, type Project } from '../project/program.js';
import { messageOf, Refusal, displayPath } from '../project/refusal.js';
import { type Emitted, emitModules, type Format } from '../transpiling/emit.js';
import type { SiteFinder } from '../sites/finder.js';
import type { Served } from './hooks.js';
import { instrument } from './instrument.js';
import { HOOK, Observations } from './observations.js';

/** Calls a native `import()`. It is passed in because the CommonJS build would turn `import()` into `require`. */
export type Importer = (url: string) => Promise<unknown>;

type Modules = ReadonlyMap<ts.SourceFile, Emitted>;
type Loader = (module: ts.SourceFile) => unknown;

/** The path by which other modules import a module, which ends in `.js`. */
function importPath({ fileName }: ts.SourceFile): string {
  return path.resolve(fileName.replace(/\.\w+$/, '.js'));
}

function makeEsmLoader(modules: Modules, importer: Importer): Loader {
  if (!nodeModule.register) throw new Refusal('--format esm needs Node 20.6 or later');
  const data: Served = new Map(
    [...modules].map(([module, { code }]) => [
      pathToFileURL(importPath(module)).href,
      { url: pathToFileURL(module.fileName).href, source: code },
    ]),
  );
  nodeModule.register(pathToFileURL(path.join(OWN_FOLDER, 'dist/esm/loading/hooks.js')), { data });
  return (module) => importer(pathToFileURL(importPath(module)).href);
}

function makeCommonJsLoader(modules: Modules): Loader {
  const byPath = new Map([...modules.keys()].map((module) => [importPath(module), module]));
  const loaded = new Map<ts.SourceFile, { exports: object }>();
  return function load(source): unknown {
    if (loaded.has(source)) return loaded.get(source)!.exports;
    const [module, filename] = [{ exports: {} }, source.fileName];
    const folder = path.dirname(filename);
    const plain = nodeModule.createRequire(filename);
    const require = Object.assign((specifier: string): unknown => {
      const own = specifier.startsWith('.') && byPath.get(path.resolve(folder, specifier));
      return own ? load(own) : plain(specifier);
    }, plain);
    loaded.set(source, module);
    const scope = { exports: module.exports, require, module, __filename: filename, __dirname: folder };
    vm.compileFunction(modules.get(source)!.code, Object.keys(scope), { filename })(...Object.values(scope));
    return module.exports;
  };
}

/** The file and line of the innermost frame of a stack trace that is in the user's source. */
function locationIn(stack: string, modules: Modules): string | undefined {
  for (const frame of stack.split('\n')) {
    const [, line, column = 1] = /:(\d+)(?::(\d+))?\)?$/.exec(frame) ?? [];
    for (const [{ fileName }, { mappings }] of line ? modules : []) {
      if (!frame.includes(`${fileName}:`) && !frame.includes(`${pathToFileURL(fileName)}:`)) continue;
      const payload = { version: 3, sources: [fileName], names: [], mappings };
      const found = new nodeModule.SourceMap(payload as never).findEntry(
        Number(line) - 1,
        Number(column) - 1,
      );
      return displayPath(fileName) + ('originalLine' in found ? `:${found.originalLine + 1}` : '');
    }
  }
  return undefined;
}

/** Loads the entries, and then every other module that declares something, since it may be imported dynamically. */
export async function loadProject(
  project: Project,
  finder: SiteFinder,
  format: Format,
  importer: Importer,
): Promise<Observations> {
  const observations = new Observations();
  const modules = emitModules(project, format, (module) =>
    instrument(project, finder, observations, format, module),
  );
  for (const [module, { code }] of modules)
    observations.imports.set(
      module,
      ts.preProcessFile(code, true, true).importedFiles.map((each) => each.fileName),
    );
  const load = format === 'esm' ? makeEsmLoader(modules, importer) : makeCommonJsLoader(modules);
  const declaring = project.modules.filter((module) => !isJson(module) && finder.holdsDeclaration(module));
  Object.defineProperty(globalThis, HOOK, { value: observations.hooks });
  Error.stackTraceLimit = 100;
  for (const module of new Set([...project.entries, ...declaring])) {
    try {
      await load(module);
    } catch (error) {
      const { name = 'Error', stack = '' } = Object(error) as Partial<Error>;
      const text = `${name}: ${messageOf(error).replace(/\nRequire stack:[^]*/, '')}`;
      throw new Refusal(
        `${locationIn(stack, modules) ?? displayPath(module.fileName)}: the module does not load: ${text}`,
      );
    }
  }
  return observations;
}
