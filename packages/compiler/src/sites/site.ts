import { cached } from '@tt/core/internal';
import ts from 'typescript';
import { descendants } from '../project/specifiers.js';
import { type SiteFinder, isAccess, memberOf } from './finder.js';
import { hasModifier, isFunctionLiteral, unwrapped } from './syntax.js';
import { exportAt } from './tt-exports.js';
import { needDeterministic } from './determinism.js';

/** A whole declaring expression, which the output replaces. */
export interface Site {
  readonly node: ts.Expression;
  readonly form: 'value' | 'signature' | 'args' | 'argsPos' | 'parserFor' | 'encode' | 'decode' | 'match';
  /** The part that is computed at build time: the whole expression, a signature's parameters or a parser's type. */
  readonly buildTimePart: ts.Expression;
  /** The argument that stays in the code: a function's body, the input to check, or a parser's options. */
  readonly runTimePart?: ts.Expression;
  /** The arguments that follow that one, which stay in the code too. */
  readonly laterArguments?: readonly ts.Expression[];
  /** The types of a `match`, which are computed at build time in place of the whole call. */
  readonly branchTypes?: readonly ts.Expression[];
}

/** The types of a `match` are settled, and its value and functions stay in the code, where they can use locals. */
function matchSite({ checker }: SiteFinder, node: ts.CallExpression): Site {
  const [runTimePart, ...branches] = node.arguments;
  const branchTypes: ts.Expression[] = [];
  const laterArguments = branches.map((given, index) => {
    const branch = unwrapped(given);
    const parts = ts.isArrayLiteralExpression(branch) ? branch.elements : undefined;
    const isLast = index > 0 && index === branches.length - 1;
    if (isLast && !checker.isArrayLikeType(checker.getTypeAtLocation(given)) && !ts.isSpreadElement(given))
      return given;
    if (parts?.length !== 2 || parts.some(ts.isSpreadElement)) return undefined;
    branchTypes.push(parts[0]!);
    return parts[1];
  });
  const site = { node, form: 'match', buildTimePart: node, runTimePart } as const;
  const isWrittenOut = laterArguments.every((each) => !!each) && !ts.isSpreadElement(runTimePart!);
  return isWrittenOut ? { ...site, laterArguments, branchTypes } : site;
}

/** The expressions of a site that are computed at build time. */
export function buildTimeParts({ buildTimePart, branchTypes }: Site): readonly ts.Expression[] {
  return branchTypes ?? [buildTimePart];
}

export function siteAt(finder: SiteFinder, node: ts.Node): Site | undefined {
  if (!ts.isExpression(node) || !finder.declares(node)) return undefined;
  if (ts.isCallExpression(node) && node.arguments.length >= 2) {
    const form = exportAt(finder.checker, unwrapped(node.expression))?.name;
    if (form === 'match') return matchSite(finder, node);
    const [type, runTimePart, ...laterArguments] = node.arguments;
    if ((form === 'encode' || form === 'decode') && !ts.isSpreadElement(type!))
      return { node, form, buildTimePart: type!, runTimePart, laterArguments };
  }
  if (ts.isCallExpression(node) && node.arguments.length > 0 && node.arguments.length <= 2) {
    const form = exportAt(finder.checker, unwrapped(node.expression))?.name;
    const [first, second] = node.arguments as unknown as [ts.Expression, ts.Expression?];
    if (form === 'parserFor' || (second && form === 'signature'))
      return { node, form, buildTimePart: first, runTimePart: second };
    if (second && (form === 'args' || form === 'argsPos'))
      return { node, form, buildTimePart: second, runTimePart: first };
  }
  return { node, form: 'value', buildTimePart: node };
}

/** Whether a site's value is that of its `buildTimePart` alone, and not that of the whole call. */
export function isValuedByPart({ form }: Site): boolean {
  return form !== 'value' && form !== 'signature';
}

/** The identifiers of a module, by their text. */
const identifiersIn = cached((module: ts.SourceFile) => {
  const byText = new Map<string, ts.Identifier[]>();
  for (const each of descendants(module, ts.isIdentifier)) {
    if (!byText.has(each.text)) byText.set(each.text, []);
    byText.get(each.text)!.push(each);
  }
  return byText;
});

/**
 * The members that a module reads of an unexported constant, or `undefined` if it uses the constant in any other way.
 */
function membersReadOf(constant: ts.VariableDeclaration): string[] | undefined {
  if (ts.getCombinedModifierFlags(constant) & ts.ModifierFlags.Export) return undefined;
  const namesakes = identifiersIn(constant.getSourceFile()).get(constant.name.getText()) ?? [];
  const uses = namesakes.filter((each) => each !== constant.name && !ts.isTypeQueryNode(each.parent));
  const members = uses.map(({ parent }) => (isAccess(parent) ? memberOf(parent) : ''));
  return members.length > 0 && !members.includes('') ? [...new Set(members)] : undefined;
}

/** The members of a value that the code around it reads, or `undefined` if the syntax does not show them all. */
export function membersRead({ parent }: ts.Expression): string[] | undefined {
  if (isAccess(parent)) return memberOf(parent) === '' ? undefined : [memberOf(parent)];
  if (!ts.isVariableDeclaration(parent)) return undefined;
  if (ts.isIdentifier(parent.name)) return membersReadOf(parent);
  if (!ts.isObjectBindingPattern(parent.name)) return undefined;
  const { elements } = parent.name;
  const keys = elements.map(({ propertyName, name }) => propertyName ?? name).filter(ts.isIdentifier);
  const isPlain = keys.length === elements.length && !elements.some((each) => each.dotDotDotToken);
  return isPlain ? keys.map(({ text }) => text) : undefined;
}

/** Suggests a name for an expression, from the variables, keys or members that enclose it. */
export function hintOf(node: ts.Node): string {
  const words: string[] = [];
  for (let each: ts.Node | undefined = node.parent; each && words.length < 2; each = each.parent) {
    const { name } = each as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name) && !isAccess(each)) words.unshift(name.text);
  }
  return words.join('_');
}

/** Whether a statement only declares something, so that it can be dropped unless other code refers to it. */
export function onlyDeclares(finder: SiteFinder, statement: ts.Statement): boolean {
  const isInert = (given: ts.Expression): boolean => {
    const node = unwrapped(given);
    if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
    if (ts.isObjectLiteralExpression(node))
      return node.properties.every((each) => !ts.isPropertyAssignment(each) || isInert(each.initializer));
    const site = siteAt(finder, node);
    return site
      ? site.form === 'value'
      : isFunctionLiteral(node) || ts.isLiteralExpression(node) || ts.isIdentifier(node) || ts.isToken(node);
  };
  if (hasModifier(statement, ts.SyntaxKind.ExportKeyword) || !finder.holdsDeclaration(statement))
    return false;
  const values = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.map(({ initializer }) => initializer)
    : [ts.isExpressionStatement(statement) ? statement.expression : undefined];
  const isDeclaring = ts.isFunctionDeclaration(statement) || values.every((value) => value && isInert(value));
  if (isDeclaring && ts.isExpressionStatement(statement)) needDeterministic(finder, statement.expression);
  return isDeclaring;
}
