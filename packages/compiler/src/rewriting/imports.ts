// A module's imports of tt, which the output may not have.
import ts from 'typescript';
import { ttSpecifier } from '../project/packages.js';
import { specifiersIn } from '../project/specifiers.js';
import { refusalAt } from '../refusal.js';
import { RUN_TIME } from '../sites/vocabulary.js';

/** Refuses each way of reaching tt that cannot be followed from the text. */
export function needPlainImports(module: ts.SourceFile): void {
  for (const literal of specifiersIn(module)) {
    const specifier = ttSpecifier(literal.text);
    const { parent } = literal;
    if (specifier === undefined) continue;
    if (!Object.hasOwn(RUN_TIME, specifier))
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

export function specifierOf(statement: ts.Node): string | undefined {
  const from =
    ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
      ? statement.moduleSpecifier
      : undefined;
  return from && ts.isStringLiteral(from) ? from.text : undefined;
}
