import path from 'node:path';
import { literal } from '@tt/core/internal';
import ts from 'typescript';

/** Whether a node is the text that names a module, in any sort of import or export. */
export function isSpecifier(node: ts.Node): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    const { expression, arguments: given } = parent;
    const loads = expression.kind === ts.SyntaxKind.ImportKeyword || expression.getText() === 'require';
    return loads && given[0] === node;
  }
  if (ts.isLiteralTypeNode(parent))
    return ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent;
  return (
    ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent)
  );
}

/** Every node from `root` down that passes a test, in the order of the text. */
export function descendants<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function specifiersIn(file: ts.SourceFile): ts.StringLiteralLike[] {
  return descendants(file, isSpecifier);
}

/** The quoted specifier by which one file of the output imports another. */
export function specifierBetween(from: string, to: string): string {
  const relative = path.posix.relative(path.posix.dirname(from), to);
  return quoted(relative.startsWith('../') ? relative : `./${relative}`);
}

/** Text as a JavaScript literal, in single quotes unless it holds a quote. */
export function quoted(text: string): string {
  const json = literal(text)!;
  return /['"]/.test(text) ? json : `'${json.slice(1, -1)}'`;
}
