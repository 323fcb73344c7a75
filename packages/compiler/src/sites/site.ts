import ts from 'typescript';
import { type Finder, isAccess, memberOf } from './finder.js';
import { unwrapped } from './syntax.js';
import { exportAt } from './vocabulary.js';

/** A whole declaring expression, which the output replaces. */
export interface Site {
  readonly node: ts.Expression;
  readonly form: 'value' | 'signature' | 'args' | 'argsPos';
  /** What is worked out at build time: all of it, or the parameters of a signature. */
  readonly settled: ts.Expression;
  /** The argument that stays in the code: a function's body, or the input to check. */
  readonly kept?: ts.Expression;
}

export function siteAt(finder: Finder, node: ts.Node): Site | undefined {
  if (!ts.isExpression(node) || !finder.declares(node)) return undefined;
  if (ts.isCallExpression(node) && node.arguments.length === 2) {
    const form = exportAt(finder.checker, unwrapped(node.expression))?.name;
    const [first, second] = node.arguments as unknown as [ts.Expression, ts.Expression];
    if (form === 'signature') return { node, form, settled: first, kept: second };
    if (form === 'args' || form === 'argsPos') return { node, form, settled: second, kept: first };
  }
  return { node, form: 'value', settled: node };
}

/** The only members of a value that the code around it reads, where that is plain to see. */
export function membersRead({ parent }: ts.Expression): string[] | undefined {
  if (isAccess(parent)) return memberOf(parent) === '' ? undefined : [memberOf(parent)];
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return undefined;
  const { elements } = parent.name;
  const keys = elements.map(({ propertyName, name }) => propertyName ?? name).filter(ts.isIdentifier);
  const isPlain = keys.length === elements.length && !elements.some((each) => each.dotDotDotToken);
  return isPlain ? keys.map(({ text }) => text) : undefined;
}

/** A word for what an expression is, from the variable, key or member that it is written for. */
export function hintOf(node: ts.Node): string {
  const words: string[] = [];
  for (let each: ts.Node | undefined = node.parent; each && words.length < 2; each = each.parent) {
    const { name } = each as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name) && !isAccess(each)) words.unshift(name.text);
  }
  return words.join('_');
}
