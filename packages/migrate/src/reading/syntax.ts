// Small questions about syntax and symbols.
import ts from 'typescript';
import { displayPath } from '../project/paths.js';

/** Thrown where a conversion might change a verdict or a value. The class is then left as it is. */
export class Unsure extends Error {
  constructor(
    readonly node: ts.Node,
    reason: string,
  ) {
    super(reason);
  }
}

export function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  return `${displayPath(source.fileName)}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

export function visit(node: ts.Node, see: (node: ts.Node) => void): void {
  see(node);
  node.forEachChild((child) => visit(child, see));
}

export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  visit(root, (node) => test(node) && found.push(node));
  return found;
}

/** The expression inside any parentheses and type assertions. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** Whether the identifier stands for a variable or a type, and not for a member of something. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  const { name, propertyName } = parent as { name?: ts.Node; propertyName?: ts.Node };
  return name !== node && propertyName !== node;
}

/** What a function gives, if its body is one expression or one `return`. */
export function resultOf(node: ts.Node | undefined): ts.Expression | undefined {
  const body = node && ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
  if (!body || !ts.isBlock(body)) return body && unwrap(body);
  const [only, more] = body.statements;
  return only && !more && ts.isReturnStatement(only) && only.expression ? unwrap(only.expression) : undefined;
}

export function hasModifier(node: ts.HasModifiers, kind: ts.SyntaxKind): boolean {
  return ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false;
}

export function nameOf(node: ts.Node | undefined): string | undefined {
  return node && (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) ? node.text : undefined;
}

/** The value of `true` or `false` as it is written, or `undefined` for any other expression. */
export function flagOf(node: ts.Expression | undefined): boolean | undefined {
  const kind = node && unwrap(node).kind;
  return kind === ts.SyntaxKind.TrueKeyword ? true : kind === ts.SyntaxKind.FalseKeyword ? false : undefined;
}
