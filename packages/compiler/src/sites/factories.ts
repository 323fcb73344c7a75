// A factory is a function of the user's that makes types. Each call of one is computed at build time, so the output
// does not need the function.
import ts from 'typescript';
import type { Project } from '../project/program.js';
import type { SiteFinder } from './finder.js';
import { behindImports, functionIn, hasModifier, isReference, originOf, walk } from './syntax.js';

function isPublic({ checker, entries }: Project, declaration: ts.Node): boolean {
  return entries
    .flatMap((entry) => checker.getSymbolAtLocation(entry) ?? [])
    .flatMap((module) => checker.getExportsOfModule(module))
    .some((symbol) => behindImports(checker, symbol).valueDeclaration === declaration);
}

/** The name of a factory that is exported only for the other modules to call, if the statement declares one. */
export function innerFactoryAt(project: Project, finder: SiteFinder, statement: ts.Node): string | undefined {
  if (
    !hasModifier(statement, ts.SyntaxKind.ExportKeyword) ||
    hasModifier(statement, ts.SyntaxKind.DefaultKeyword)
  )
    return undefined;
  const all = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  const declaration = all[0] as ts.NamedDeclaration;
  const factory = all.length === 1 ? functionIn(declaration) : undefined;
  if (!factory || !finder.dependsOnLocals(factory) || isPublic(project, declaration)) return undefined;
  let isOnlyCalled = true;
  for (const module of project.modules) {
    walk(module, (node) => {
      const isUse =
        (isReference(node) || ts.isPropertyAccessExpression(node)) &&
        originOf(finder.checker, node) === declaration;
      isOnlyCalled &&=
        !isUse || ((node.parent as ts.CallExpression).expression === node && finder.declares(node.parent));
    });
  }
  return isOnlyCalled ? declaration.name!.getText() : undefined;
}
