// Checks and rewrites a module's imports and re-exports of tt, none of which may remain in the output.
import ts from 'typescript';
import { ttSpecifier } from '../project/packages.js';
import type { Project } from '../project/program.js';
import { descendants, specifiersIn } from '../project/specifiers.js';
import { refusalAt } from '../project/refusal.js';
import { useAt } from '../sites/decorated-classes.js';
import { type Export, importedFrom, RUNTIME_EXPORTS, worksAtRunTime } from '../sites/tt-exports.js';
import type { Piece } from '../transpiling/pieces.js';

/** Refuses each way of reaching tt that cannot be followed from the text. */
export function needPlainImports(module: ts.SourceFile): void {
  for (const literal of specifiersIn(module)) {
    const specifier = ttSpecifier(literal.text);
    const { parent } = literal;
    if (specifier === undefined) continue;
    if (!Object.hasOwn(RUNTIME_EXPORTS, specifier))
      throw refusalAt(literal, `${literal.text} cannot be compiled away`);
    const isNamed =
      ts.isExportDeclaration(parent) && !!parent.exportClause && ts.isNamedExports(parent.exportClause);
    if (!isNamed && !ts.isImportDeclaration(parent) && !ts.isLiteralTypeNode(parent))
      throw refusalAt(
        parent,
        `the whole of ${literal.text} cannot be compiled: import what you need by name`,
      );
  }
}

function specifierOf(statement: ts.Node): string | undefined {
  const from =
    ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
      ? statement.moduleSpecifier
      : undefined;
  return from && ts.isStringLiteral(from) ? from.text : undefined;
}

/** Whether a module has a use of its own for reflect-metadata. */
function readsMetadata(checker: ts.TypeChecker, module: ts.SourceFile): boolean {
  const decorators = descendants(module, ts.isDecorator);
  return /Reflect\.\w*[mM]etadata/.test(module.text) || decorators.some((each) => !useAt(checker, each));
}

/** Whether an import can be dropped: it is of tt, or of reflect-metadata where only `@has()` needed that. */
export function isOnlyForTt({ checker, modules }: Project, statement: ts.ImportDeclaration): boolean {
  const specifier = specifierOf(statement)!;
  if (specifier !== 'reflect-metadata') return ttSpecifier(specifier) !== undefined;
  return !modules.some((module) => readsMetadata(checker, module));
}

/**
 * Rewrites `export { ValidationError } from '@tt/core'`, or the export of a name imported from tt, to use the support
 * file.
 */
export function exportPieces(
  checker: ts.TypeChecker,
  statement: ts.ExportDeclaration,
  use: (wanted: Export) => string,
  noteUse: (local: ts.Node | undefined) => void,
): readonly Piece[] | undefined {
  const { exportClause, isTypeOnly } = statement;
  const from = specifierOf(statement);
  const ours = from && ttSpecifier(from);
  if (!exportClause || !ts.isNamedExports(exportClause) || (from && !ours)) return undefined;
  const entries = exportClause.elements.flatMap((each) => {
    const local = from ? undefined : checker.getExportSpecifierLocalTargetSymbol(each)?.declarations?.[0];
    const specifier = ours || importedFrom(local);
    if (!specifier) {
      noteUse(local);
      return each.getText();
    }
    const { propertyName, name } = local && ts.isImportSpecifier(local) ? local : each;
    const wanted = { specifier, name: (propertyName ?? name).text };
    const isValue =
      checker.getAliasedSymbol(checker.getSymbolAtLocation(each.name)!).flags & ts.SymbolFlags.Value;
    if (isTypeOnly || each.isTypeOnly || !isValue) return [];
    if (worksAtRunTime(wanted)) return `${use(wanted)} as ${each.name.getText()}`;
    throw refusalAt(
      each,
      `${wanted.name} cannot be exported as it is: import it where it is used, or export a const that holds a type`,
    );
  });
  return isTypeOnly ? [] : [`export { ${entries.join(', ')} };`];
}
