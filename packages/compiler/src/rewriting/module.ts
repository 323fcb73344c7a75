// Writes one module of the output. Only the sites that remain in it are linked, so an unused declaration costs nothing.
import { withRoles as liveWithRoles } from '@tt/decorators';
import ts from 'typescript';
import { keyText } from '../graph/data.js';
import type { GraphNode } from '../graph/nodes.js';
import type { SiteLinker } from '../graph/link-site.js';
import type { ValuePath } from '../graph/user-values.js';
import type { Observations } from '../loading/observations.js';
import { ownRequire, resolveTt } from '../project/packages.js';
import type { Project } from '../project/program.js';
import { quoted, specifierBetween } from '../project/specifiers.js';
import { Refusal, refusalAt } from '../project/refusal.js';
import { withRoles } from '../runtime/classes.js';
import { provide } from '../runtime/provided-values.js';
import { makeFactoryStub } from '../runtime/types.js';
import { decoratedClass } from '../sites/decorated-classes.js';
import { innerFactoryAt } from '../sites/factories.js';
import type { SiteFinder } from '../sites/finder.js';
import { buildTimeParts, onlyDeclares, type Site, siteAt } from '../sites/site.js';
import { declarationOf, isErased, isReference, runsAtLoad, topStatementOf } from '../sites/syntax.js';
import { type Export, exportAt, OMITTED_VALUE_METHODS } from '../sites/tt-exports.js';
import { needDeterministic } from '../sites/determinism.js';
import type { Imports } from '../support/code.js';
import { classPieces } from './class.js';
import { outputSpecifier } from '../transpiling/emit.js';
import { exportPieces, isOnlyForTt } from './imports.js';
import { type Piece, renamed, type Replacer, rewrite } from '../transpiling/pieces.js';

export interface Context {
  readonly project: Project;
  readonly finder: SiteFinder;
  readonly observations: Observations;
  readonly siteLinker: SiteLinker;
  readonly imports: Imports;
  /** The support file's path in the output. */
  readonly supportPath: string;
  /** Refusals are gathered, so that one run shows them all. */
  readonly refusals: Set<string>;
}

export class ModuleWriter {
  readonly #kept = new Map<ts.Statement, readonly Piece[]>();
  readonly #provided: Piece[] = [];
  /** The module's imports from the support file. Each function gives the text of one import specifier. */
  readonly #imported = new Map<unknown, () => string>();
  readonly #usedImports = new Set<ts.Statement>();

  constructor(
    private readonly context: Context,
    private readonly module: ts.SourceFile,
  ) {
    for (const statement of module.statements)
      this.#attempt(() => (onlyDeclares(context.finder, statement) ? undefined : this.#keep(statement)));
  }

  /** Makes the module provide a value to the compiled checks. */
  provide(name: string, { node, keys, captured = [] }: ValuePath): void {
    const isName = ts.isIdentifier(node);
    if (isName) this.#noteUse(declarationOf(this.context.finder.checker, node));
    const value = isName && !this.#exportAt(node) ? [node.text] : this.#rewrite(node);
    const path = keys.map((key) => (keyText(key) === key ? `.${key}` : `[${quoted(key)}]`)).join('');
    const [open, close] = ts.isObjectLiteralExpression(node) || (path && !isName) ? ['(', ')'] : ['', ''];
    this.#use(provide);
    const constants = captured.map(([local, text]) => `const ${local} = ${text}; `).join('');
    const [start, end] = constants ? [`{ ${constants}return `, '; }'] : ['', ''];
    this.#provided.push(`\n${name}: () => ${start}${open}`, ...value, `${close}${path}${end},`);
  }

  pieces(): Piece[] {
    const { statements, text } = this.module;
    const first = statements.find((each) => !ts.isImportDeclaration(each));
    const body = statements.flatMap((statement) => {
      const kept = this.#kept.get(statement);
      const comments =
        kept || statement.pos === 0 ? [{ start: statement.pos, end: statement.getStart() }] : [];
      const pieces = [...(kept ?? []), ...this.#sideEffectImport(statement)];
      if (statement !== first) return [...comments, ...pieces];
      return statement.pos === 0
        ? [...comments, ...this.#prologue(), ...pieces]
        : [...this.#prologue(), ...comments, ...pieces];
    });
    return [...body, { start: statements.end, end: text.length }];
  }

  #prologue(): Piece[] {
    const { project, supportPath } = this.context;
    if (this.#imported.size === 0) return [];
    const names = [...this.#imported.values()].map((name) => name());
    const from = specifierBetween(project.stemOf(this.module), supportPath);
    const provided =
      this.#provided.length > 0 ? [`${this.#use(provide)}({`, ...this.#provided, '\n});\n'] : [];
    return [`\nimport { ${names.join(', ')} } from ${from};\n`, ...provided];
  }

  /** Keeps a bare import of a module that only declarations used, since that module provides values to their checks. */
  #sideEffectImport(statement: ts.Statement): Piece[] {
    const { project, observations } = this.context;
    if (!ts.isImportDeclaration(statement) || !statement.importClause || this.#usedImports.has(statement))
      return [];
    const [specifier] = outputSpecifier(project, statement.moduleSpecifier, this.module) ?? [];
    const wasLoaded = observations.imports.get(this.module)!.some((each) => quoted(each) === specifier);
    return wasLoaded ? [`\nimport ${specifier};`] : [];
  }

  #keep(statement: ts.Statement): void {
    if (this.#kept.has(statement)) return;
    this.#kept.set(statement, []).set(statement, this.#rewrite(statement));
  }

  #attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.context.refusals.add(error.message);
      return undefined;
    }
  }

  #rewrite(node: ts.Node): readonly Piece[] {
    return this.#attempt(() => rewrite(node, this.#replace)) ?? [];
  }

  #noteUse(declaration: ts.Node | undefined): void {
    const statement = declaration?.getSourceFile() === this.module ? topStatementOf(declaration) : undefined;
    if (statement && ts.isImportDeclaration(statement)) this.#usedImports.add(statement);
    else if (statement) this.#keep(statement);
  }

  #exportAt(node: ts.Node): Export | undefined {
    return exportAt(this.context.finder.checker, node);
  }

  /** Imports a runtime function from the support file, and gives its name in this module. */
  #use(value: unknown, local?: string): string {
    const { siteLinker, imports } = this.context;
    const name = imports.nameOf(siteLinker.graph.supportOf(value === liveWithRoles ? withRoles : value)!);
    this.#imported.set(local ?? name, () => (local ? `${name} as ${local}` : name));
    return local ?? name;
  }

  #useExport({ specifier, name }: Export, local?: string): string {
    return this.#use(ownRequire(resolveTt(specifier, this.module.fileName))[name], local);
  }

  #useNode(root: GraphNode): Piece {
    const { imports } = this.context;
    imports.roots.add(root);
    this.#imported.set(root, () => imports.printed!.accessTo(root).name);
    return () => imports.printed!.accessTo(root).expression;
  }

  #site(site: Site): readonly Piece[] {
    const { node, runTimePart } = site;
    const { finder, siteLinker } = this.context;
    const repeats = !runsAtLoad(node);
    if (!runTimePart && ts.isExpressionStatement(node.parent))
      throw refusalAt(
        node,
        'this would have its effect at build time: move it to the top level of the module',
      );
    const method =
      ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
        ? node.expression.name.text
        : '';
    if (repeats && OMITTED_VALUE_METHODS.includes(method))
      throw refusalAt(node, `a compiled type has no ${method}: use check, validate or parse`);
    if (site.form === 'match' && !site.branchTypes)
      throw refusalAt(node, 'write each branch of match in the call, as [type, function], or use matcher');
    for (const part of buildTimeParts(site)) needDeterministic(finder, part, repeats);
    const value = this.#useNode(siteLinker.site(site));
    if (site.form !== 'value') {
      const later = (site.laterArguments ?? []).flatMap((each) => [', ', ...rewrite(each, this.#replace)]);
      return [value, '(', ...(runTimePart ? rewrite(runTimePart, this.#replace) : []), ...later, ')'];
    }
    // Live code makes new data at each call, so the output makes a copy.
    if (repeats && siteLinker.givesData(site)) return ['structuredClone(', value, ')'];
    return ts.isNewExpression(node.parent) ? ['(', value, ')'] : renamed(node, [value]);
  }

  readonly #replace: Replacer = (node) => {
    const { project, finder, siteLinker, imports } = this.context;
    if (isErased(node)) return [{ start: node.getStart(), end: node.end }];
    if (ts.isImportDeclaration(node) && isOnlyForTt(project, node)) return [];
    if (ts.isExportDeclaration(node))
      return exportPieces(
        finder.checker,
        node,
        (wanted) => this.#useExport(wanted),
        (local) => this.#noteUse(local),
      );
    const factory = innerFactoryAt(project, finder, node);
    if (factory) return [`export const ${factory} = ${this.#use(makeFactoryStub)}('${factory}');`];
    const site = siteAt(finder, node);
    if (site) return this.#site(site);
    const ours = this.#exportAt(node);
    if (ours) return [this.#useExport(ours, ts.isIdentifier(node) ? node.text : undefined)];
    if (isReference(node)) this.#noteUse(declarationOf(finder.checker, node));
    const decorated = decoratedClass(finder.checker, node);
    if (!decorated) return outputSpecifier(project, node, this.module);
    for (const { args } of [...decorated.own, ...decorated.members])
      args.forEach((each) => needDeterministic(finder, each));
    return classPieces(decorated, {
      checker: finder.checker,
      replace: this.#replace,
      definer: () => this.#useNode(siteLinker.definer(decorated)),
      use: (value) => this.#use(value),
      freshName: (hint) => imports.names.take(hint),
    });
  };
}
