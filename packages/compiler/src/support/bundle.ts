// Copies the given exports of tt's built modules into one scope, along with only the statements that they depend on.
import path from 'node:path';
import { cached } from '@tt/core/internal';
import ts from 'typescript';
import { Names } from '../graph/names.js';
import type { SupportRef } from '../graph/nodes.js';
import { esmCounterpart, resolveTt, ttSpecifier } from '../project/packages.js';
import { Refusal } from '../project/refusal.js';
import {
  assemble,
  type Piece,
  renamed,
  type Replacer,
  rewrite,
  rewriteInside,
} from '../transpiling/pieces.js';
import { isReference, symbolAt, topStatementOf } from '../sites/syntax.js';

export interface Bundle {
  readonly text: string;
  /** The files from which statements were copied. */
  readonly files: readonly string[];
  nameOf(ref: SupportRef): string;
}

export interface BundleOptions {
  readonly extension: '.js' | '.d.ts';
  /** Names that the bundle must not declare. */
  readonly reserved?: Iterable<string>;
  /** Says which nodes to leave out. */
  readonly omits?: (node: ts.Node, checker: ts.TypeChecker) => boolean;
}

const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  noLib: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

function programOf(files: readonly string[], extension: string): ts.Program {
  const locate = (specifier: string, importer: string): string | undefined => {
    if (specifier.startsWith('.')) return path.resolve(path.dirname(importer), specifier);
    if (ttSpecifier(specifier)) return resolveTt(specifier, importer);
    return ts.resolveModuleName(specifier, importer, OPTIONS, ts.sys).resolvedModule?.resolvedFileName;
  };
  const host = ts.createCompilerHost(OPTIONS, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const found = locate(text, importer);
      return {
        resolvedModule: found ? { resolvedFileName: esmCounterpart(found, extension), extension } : undefined,
      };
    });
  return ts.createProgram(files, OPTIONS, host);
}

/** A transpiled enum is filled by a call whose argument holds `(Name = {})`. These are a file's such calls, by name. */
const enumFillersIn = cached((file: ts.SourceFile) => {
  const fillers = new Map<string, ts.Statement[]>();
  for (const statement of file.statements.filter(ts.isExpressionStatement))
    for (const [, name] of statement.getText().matchAll(/\(([^\s()]+) = \{\}\)/g))
      fillers.set(name!, [...(fillers.get(name!) ?? []), statement]);
  return fillers;
});

/** The top-level statements that define a name: its declarations, and for an enum the call that fills it. */
const statementsOf = cached((symbol: ts.Symbol): ts.Statement[] => {
  const declaring = (symbol.declarations ?? []).flatMap((declaration) => {
    const isOwn =
      ts.isVariableDeclaration(declaration) ||
      ts.isStatement(declaration) ||
      ts.isBindingElement(declaration);
    return (isOwn && topStatementOf(declaration)) || [];
  });
  const filling = declaring[0] && enumFillersIn(declaring[0].getSourceFile()).get(symbol.name);
  return [...declaring, ...(filling ?? [])];
});

/** The examples in tt's comments use much that compiled output lacks. A summary of one line is closed up again. */
function withoutExamples(text: string): string {
  return text
    .replace(/^ *\/\*\*\n *\* @example\n[^]*?\*\/\n/gm, '')
    .replace(/^ *\*\n *\* @example\n[^]*?^( *\*\/)/gm, '$1')
    .replace(/\/\*\*\n *\* (.*)\n *\*\//g, '/** $1 */');
}

export function bundle(
  refs: readonly SupportRef[],
  { extension, reserved = [], omits }: BundleOptions,
): Bundle {
  const program = programOf([...new Set(refs.map(({ file }) => file))], extension);
  const checker = program.getTypeChecker();
  const behind = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : checker.getExportSymbolOfSymbol(symbol);
  const exported = ({ file, name }: SupportRef): ts.Symbol => {
    const found = checker.tryGetMemberInModuleExports(
      name,
      checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
    );
    if (!found) throw new Refusal(`tt has no export named ${name}`);
    return behind(found);
  };

  const symbols = new Set<ts.Symbol>();
  const statements = new Map<ts.Statement, readonly Piece[]>();
  const started = new Set<ts.Statement>();
  const [globals, locals, aliased] = [new Set<string>(), new Set<string>(), new Set<ts.Symbol>()];
  const finalNames = new Map<ts.Symbol, string>();

  function include(symbol: ts.Symbol): void {
    symbols.add(symbol);
    for (const statement of statementsOf(symbol)) {
      if (started.has(statement)) continue;
      started.add(statement);
      // Rewriting a statement includes its dependencies, so they enter the map before the statement does.
      statements.set(statement, rewrite(statement, replace));
    }
  }

  function replaceName(node: ts.Identifier): readonly Piece[] | undefined {
    const { parent } = node;
    const isMember = ts.isPropertyAccessExpression(parent)
      ? parent.name === node
      : ts.isQualifiedName(parent) && parent.right === node;
    if (isMember || ts.isMetaProperty(parent)) return undefined;
    const found = symbolAt(checker, node);
    const symbol = found && behind(found);
    if (symbol?.declarations?.some(ts.isSourceFile))
      throw new Refusal(`The whole of tt's ${node.text} cannot be compiled`);
    if (!symbol || statementsOf(symbol).length === 0) {
      (isReference(node) && !symbol?.declarations?.length ? globals : locals).add(node.text);
      return undefined;
    }
    if (symbol.name !== node.text) aliased.add(symbol);
    include(symbol);
    const shorthand = assemble(node.getSourceFile(), renamed(node, [])).text;
    return [() => (finalNames.get(symbol) === node.text ? node.text : shorthand + finalNames.get(symbol))];
  }

  const replace: Replacer = (node) => {
    if (node.kind === ts.SyntaxKind.ExportKeyword || omits?.(node, checker)) return [];
    if (ts.isIdentifier(node)) return replaceName(node);
    if (!ts.isImportTypeNode(node) || !node.qualifier) return undefined;
    const tail = rewriteInside(node, (child) => (child === node.argument ? [] : replace(child)));
    const start = tail.findIndex((piece) => typeof piece === 'function');
    return [node.isTypeOf ? 'typeof ' : '', ...tail.slice(start)];
  };

  const roots = refs.map(exported);
  roots.forEach(include);
  const names = new Names([...reserved, ...globals]);
  // A class goes first, since its name shows at run time.
  const classes = [...symbols].filter(({ flags }) => flags & ts.SymbolFlags.Class);
  for (const symbol of new Set([...classes, ...symbols])) {
    const isHidden = aliased.has(symbol) && locals.has(symbol.name);
    finalNames.set(symbol, names.take(isHidden ? `${symbol.name}$` : symbol.name));
  }
  const texts = [...statements].map(([statement, pieces]) => {
    const comment =
      extension === '.d.ts'
        ? /\/\*\*(?:(?!\*\/)[^])*\*\/\s*$/.exec(
            statement.getFullText().slice(0, statement.getLeadingTriviaWidth()),
          )
        : null;
    return (comment?.[0] ?? '') + assemble(statement.getSourceFile(), pieces).text.trimStart();
  });
  return {
    text: withoutExamples(texts.join('\n')),
    files: [...new Set([...statements.keys()].map((statement) => statement.getSourceFile().fileName))],
    nameOf: (ref) => finalNames.get(exported(ref))!,
  };
}
