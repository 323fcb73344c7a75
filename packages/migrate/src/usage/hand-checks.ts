// Places where the program calls class-validator itself.
import ts from 'typescript';
import type { Symbols } from '../reading/symbols.js';
import { findAll, isReference, nameOf, unwrap } from '../reading/syntax.js';

/**
 * `const value = plainToInstance(type, data)`, and then at once `const errors = validate(value)` or
 * `await validateOrReject(value)`, where the value is not used if it is invalid. One parse can stand for the two.
 */
export interface HandCheck {
  readonly build: ts.CallExpression;
  readonly check: ts.CallExpression;
  readonly value: ts.VariableDeclaration;
  readonly errors: ts.VariableDeclaration | undefined;
  /** Whether an earlier run made it work for models. */
  readonly isAdapted: boolean;
}

export const BUILDERS: readonly string[] = ['plainToInstance', 'plainToClass'];
export const CHECKERS: readonly string[] = ['validate', 'validateSync', 'validateOrReject'];

function soleDeclaration(statement: ts.Node | undefined): ts.VariableDeclaration | undefined {
  if (!statement || !ts.isVariableStatement(statement)) return undefined;
  const { declarations, flags } = statement.declarationList;
  const [only, more] = declarations;
  return flags & ts.NodeFlags.Const && !more && only && ts.isIdentifier(only.name) ? only : undefined;
}

/** Whether the statement is `if (errors.length > 0) { …; throw … }`, or the like. */
function isGuard(statement: ts.Statement, errors: string): statement is ts.IfStatement {
  if (!ts.isIfStatement(statement)) return false;
  const test = statement.expression
    .getText()
    .replace(/\s|\?(?=\.)/g, '')
    .replace(`${errors}&&`, '');
  if (!['', '>0', '!==0', '!=0'].some((rest) => test === `${errors}.length${rest}`)) return false;
  const { thenStatement: then } = statement;
  const last = ts.isBlock(then) ? then.statements.at(-1) : then;
  return !!last && (ts.isThrowStatement(last) || ts.isReturnStatement(last));
}

export function handCheckAt(symbols: Symbols, check: ts.CallExpression): HandCheck | undefined {
  const statement = ts.findAncestor(check, (node) => ts.isStatement(node) && !ts.isBlock(node));
  if (!statement || !(ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent))) return undefined;
  const { statements } = statement.parent;
  const index = statements.indexOf(statement as ts.Statement);
  const value = soleDeclaration(statements[index - 1]);
  const name = nameOf(value?.name);
  if (!value?.initializer || !check.arguments[0] || nameOf(unwrap(check.arguments[0])) !== name)
    return undefined;

  const made = unwrap(value.initializer);
  const isAdapted = ts.isConditionalExpression(made) && /^parsed\d*\.value$/.test(made.whenTrue.getText());
  const build = isAdapted ? unwrap(made.whenFalse) : made;
  if (!ts.isCallExpression(build) || build.arguments.length < 2) return undefined;
  if (!BUILDERS.includes(symbols.originOf(build.expression)?.name ?? '')) return undefined;

  const errors = soleDeclaration(statement);
  const found = { build, check, value, errors, isAdapted };
  if (isAdapted) return found;
  const kind = symbols.originOf(check.expression)!.name;
  const whole =
    kind === 'validateSync' ? check : ts.isAwaitExpression(check.parent) ? check.parent : undefined;
  if (kind === 'validateOrReject') return whole?.parent === statement ? found : undefined;
  if (!errors || errors.initializer !== whole) return undefined;

  const usesValue = (node: ts.Node): boolean => findAll(node, isReference).some(({ text }) => text === name);
  for (const next of statements.slice(index + 1)) {
    if (isGuard(next, errors.name.getText())) return usesValue(next.thenStatement) ? undefined : found;
    if (usesValue(next)) return undefined;
  }
  return found;
}
