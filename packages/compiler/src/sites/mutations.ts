// Finds where the modules change a variable, or the object that it holds.
import ts from 'typescript';
import { isReference, isVariable, isParenthesesOrAssertion, originOf, walk } from './syntax.js';

const CHANGING = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
const CHANGING_FIRST = /^(Object|Reflect)\.(assign|set|defineProperty|defineProperties|deleteProperty)$/;

/** The expression whose value a node changes. */
function targetOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
      ? node.left
      : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator)
      ? node.operand
      : undefined;
  if (ts.isDeleteExpression(node)) return node.expression;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  if (CHANGING_FIRST.test(node.expression.getText())) return node.arguments[0];
  return CHANGING.test(node.expression.name.text) ? node.expression.expression : undefined;
}

/** The variable or the static field at the start of `a.b[c]`. */
function holderOf(checker: ts.TypeChecker, node: ts.Expression): ts.Declaration | undefined {
  const origin =
    isReference(node) || ts.isPropertyAccessExpression(node) ? originOf(checker, node) : undefined;
  const isStatic =
    origin &&
    ts.isPropertyDeclaration(origin) &&
    ts.getCombinedModifierFlags(origin) & ts.ModifierFlags.Static;
  if (origin && (isVariable(origin) || ts.isParameter(origin) || isStatic)) return origin;
  const goesOn =
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    isParenthesesOrAssertion(node);
  return goesOn ? holderOf(checker, node.expression) : undefined;
}

/** The expressions that change each variable. A change through another name for the same object is not seen. */
export function mutationsIn(
  checker: ts.TypeChecker,
  modules: readonly ts.SourceFile[],
): Map<ts.Node, ts.Node[]> {
  const changes = new Map<ts.Node, ts.Node[]>();
  for (const module of modules) {
    walk(module, (node) => {
      const target = targetOf(node);
      const holder = target && holderOf(checker, target);
      if (holder) changes.set(holder, [...(changes.get(holder) ?? []), node]);
    });
  }
  return changes;
}
