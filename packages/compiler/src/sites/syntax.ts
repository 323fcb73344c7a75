// Questions about names and scopes that have nothing to do with tt.
import ts from 'typescript';

export type FunctionLiteral = ts.ArrowFunction | ts.FunctionExpression;

export function isFunctionLiteral(node: ts.Node): node is FunctionLiteral {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);
}

/** Whether a node is a pair of parentheses or a type assertion, which leaves the value inside it unchanged. */
export function isParenthesesOrAssertion(
  node: ts.Node,
): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function unwrapped(node: ts.Expression): ts.Expression {
  return isParenthesesOrAssertion(node) ? unwrapped(node.expression) : node;
}

/** Whether a node belongs to TypeScript's types, and so is absent at run time. */
export function isErased(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeParameterDeclaration(node)
  );
}

/** Calls `visit` on each node that exists at run time. If `visit` returns false, the node's children are skipped. */
export function walk(node: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  if (!isErased(node) && visit(node) !== false) ts.forEachChild(node, (child) => walk(child, visit));
}

/** Whether an identifier stands for a variable, as opposed to naming a property or what is being declared. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent = node.parent as ts.Node & Record<'name' | 'propertyName' | 'label', unknown>;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return parent.name !== node && parent.propertyName !== node && parent.label !== node;
}

/** The symbol of a name. In `{ name }` that is the variable, and not the key. */
export function symbolAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

export function behindImports(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Where a variable is declared. For an imported one, that is the import. */
export function declarationOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Declaration | undefined {
  const symbol = symbolAt(checker, name);
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** Where a variable is declared, following any imports to their source. */
export function originOf(checker: ts.TypeChecker, node: ts.Expression): ts.Declaration | undefined {
  const symbol = symbolAt(checker, node);
  return symbol && behindImports(checker, symbol).valueDeclaration;
}

/** The statement at the top level of its file that makes a declaration, if it is made there. */
export function topStatementOf(declaration: ts.Node): ts.Statement | undefined {
  const holder = ts.findAncestor(
    declaration,
    (node) => ts.isStatement(node) || ts.isParameter(node) || ts.isCatchClause(node) || ts.isExpression(node),
  );
  const isTop = holder && ts.isSourceFile(holder.parent) && !ts.isIterationStatement(holder, false);
  return isTop ? (holder as ts.Statement) : undefined;
}

export function isConstant(declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function isVariable(node: ts.Node): node is ts.VariableDeclaration | ts.BindingElement {
  return ts.isVariableDeclaration(node) || ts.isBindingElement(node);
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.getSourceFile() === inner.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end;
}

/** The function, class or module whose `this` a node sees. */
export function ownerOfThis(node: ts.Node): ts.Node {
  for (let child = node, { parent } = node; ; [child, parent] = [parent, parent.parent]) {
    const isOutside = ts.isDecorator(child) || ts.isComputedPropertyName(child);
    const binds = ts.isClassElement(parent) || (ts.isFunctionLike(parent) && !ts.isArrowFunction(parent));
    if (ts.isSourceFile(parent) || (binds && !isOutside)) return parent;
  }
}

/** Whether a node runs at most once, as its module loads. */
export function runsAtLoad(node: ts.Node): boolean {
  const repeats = (each: ts.Node): boolean =>
    ts.isFunctionLike(each) || ts.isClassElement(each) || ts.isIterationStatement(each, false);
  return !ts.findAncestor(node.parent, repeats);
}

/** The function in a function statement, or in a constant that is initialised with a function literal. */
export function functionIn(
  declaration: ts.Node | undefined,
): ts.FunctionDeclaration | FunctionLiteral | undefined {
  if (!declaration || ts.isFunctionDeclaration(declaration)) return declaration;
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const value = unwrapped(declaration.initializer);
  return isConstant(declaration) && isFunctionLiteral(value) ? value : undefined;
}
