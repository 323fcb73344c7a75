// Runs the steps of `tt compile` in order, from reading the modules to writing the output. See docs/architecture.md.
import ts from 'typescript';
import { Names } from '../graph/names.js';
import { SiteLinker } from '../graph/link-site.js';
import { type Importer, loadProject } from '../loading/load.js';
import { type Changes, changesFor, needOutputFolder, realPath } from '../output/changes.js';
import { outputFiles, supportPathOf } from '../output/files.js';
import { applyChanges } from '../output/write.js';
import { isJson, readProject } from '../project/program.js';
import { descendants } from '../project/specifiers.js';
import { Refusal } from '../project/refusal.js';
import { emitModules, type Format } from '../transpiling/emit.js';
import { needPlainImports } from '../rewriting/imports.js';
import { ModuleWriter } from '../rewriting/module.js';
import { SiteFinder } from '../sites/finder.js';
import { Imports, supportCode } from '../support/code.js';
import { writeTypings } from '../support/typings.js';

export interface Request {
  readonly files: readonly string[];
  readonly out: string;
  readonly format: Format;
  /** If true, the changes are computed and nothing is written. */
  readonly check: boolean;
}

/** Compiles a project. It loads the user's modules into this process, so it can be called only once. */
export async function compile(
  { files, format, check, ...request }: Request,
  importer: Importer,
): Promise<Changes> {
  const project = readProject(files);
  const out = realPath(request.out);
  const supportPath = supportPathOf(project);
  const modules = project.modules.filter((module) => !isJson(module));
  needOutputFolder(project, out);
  modules.forEach(needPlainImports);

  const finder = new SiteFinder(project);
  const observations = await loadProject(project, finder, format, importer);
  const siteLinker = new SiteLinker(finder, observations);
  const taken = modules.flatMap((module) => descendants(module, ts.isIdentifier)).map(({ text }) => text);
  const imports = new Imports(new Names(taken));
  const context = {
    project,
    finder,
    observations,
    siteLinker,
    imports,
    supportPath,
    refusals: new Set<string>(),
  };
  const writers = new Map(modules.map((module) => [module, new ModuleWriter(context, module)]));
  // The list grows during the loop, because a value that a module provides may hold further declarations.
  for (const { name, valuePaths } of siteLinker.userValues.provisions)
    for (const valuePath of valuePaths) writers.get(valuePath.node.getSourceFile())!.provide(name, valuePath);
  if (context.refusals.size > 0) throw new Refusal([...context.refusals].join('\n'));

  const support = supportCode(siteLinker.graph, imports, format);
  const parts = {
    support,
    supportPath,
    modules: emitModules(project, format, (module) => writers.get(module)!.pieces()),
    typings: writeTypings(project, supportPath),
  };
  const changes = changesFor(project, out, format, supportPath, outputFiles(project, out, parts));
  if (!check && changes.size > 0) applyChanges(out, changes);
  return changes;
}
