// The user's own rules. One is carried over if its verdict depends on the value alone.
import ts from 'typescript';
import { indentAt } from '../editing/edits.js';
import type { Decorator } from '../reading/classes.js';
import { findAll, hasModifier, isReference, nameOf, resultOf, Unsure, visit } from '../reading/syntax.js';
import type { Check } from './check.js';
import { type Context, copy, differ } from './context.js';

function mentions(node: ts.Node, name: string | undefined): boolean {
  return findAll(node, isReference).some(({ text }) => text === name);
}

function testOf(
  context: Context,
  decorator: Decorator,
  holder: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression,
): ts.FunctionLikeDeclaration {
  const members: readonly ts.NamedDeclaration[] = ts.isClassLike(holder) ? holder.members : holder.properties;
  const member = members.find(({ name }) => nameOf(name) === 'validate');
  const test = member && ts.isPropertyAssignment(member) ? member.initializer : member;
  const doubt = (reason: string): Unsure =>
    new Unsure(decorator.node, `the rule of @${decorator.name} ${reason}`);
  if (
    !test ||
    !(ts.isMethodDeclaration(test) || ts.isArrowFunction(test) || ts.isFunctionExpression(test)) ||
    !test.body
  )
    throw doubt('cannot be read');
  const { checker } = context.project;
  const result = checker.getSignatureFromDeclaration(test)!.getReturnType();
  const parts = result.isUnion() ? result.types : [result];
  if (hasModifier(test, ts.SyntaxKind.AsyncKeyword) || parts.some((part) => part.getProperty('then')))
    throw doubt('is async: write it with whereAsync or verifyAsync');
  const second = test.parameters[1];
  if (second && (!ts.isIdentifier(second.name) || mentions(test.body, second.name.text)))
    throw doubt('reads more than the value: write it with where, @rule or @verify');
  const hasInjections = members.some(
    (each) =>
      (ts.isConstructorDeclaration(each) && each.parameters.length > 0) ||
      context.classes.decoratorsOf(each).length > 0,
  );
  if (hasInjections) throw doubt('needs a service: write it with verify');
  return test;
}

function wordingOf(context: Context, decorator: Decorator, members: readonly ts.NamedDeclaration[]): string {
  const member = members.find(({ name }) => nameOf(name) === 'defaultMessage');
  const result = resultOf(member && ts.isPropertyAssignment(member) ? member.initializer : member);
  const text = result
    ?.getText()
    .slice(1, -1)
    .replace(/^\$(property|\{\w+\??\.property\}) /, '');
  if (result && (ts.isStringLiteralLike(result) || ts.isTemplateExpression(result)) && !/[$\\]/.test(text!))
    return text!;
  if (member) differ(context, decorator.node, 'A message that is computed is replaced by a plain one.');
  return 'is not valid';
}

function ruleCheck(context: Context, decorator: Decorator, given: ts.Expression): Check {
  const { editor, classes } = context;
  const constraint = classes.namedBy(given)?.node;
  if (constraint) {
    const test = testOf(context, decorator, constraint);
    const needed = test.parameters.filter((each) => !each.questionToken && !each.initializer);
    const args = [
      ...(test.parameters.length > 0 ? ['value'] : []),
      ...needed.slice(1).map(() => 'undefined!'),
    ];
    return {
      test: `(value: any) => new ${copy(context, given)}().validate(${args.join(', ')})`,
      wording: wordingOf(context, decorator, constraint.members),
      absence: 'unknown',
    };
  }
  const holder = classes.symbols.valueOf(given);
  if (!ts.isObjectLiteralExpression(holder))
    throw new Unsure(decorator.node, `the rule of @${decorator.name} cannot be read`);
  const test = testOf(context, decorator, holder);
  const body = test.body!;
  visit(body, (node) => {
    const home = isReference(node) ? classes.symbols.localSymbolOf(node)?.declarations?.[0] : undefined;
    const scope = home && ts.findAncestor(home.parent, ts.isFunctionLike);
    if (
      node.kind === ts.SyntaxKind.ThisKeyword ||
      (scope && !ts.findAncestor(scope, (each) => each === test))
    )
      throw new Unsure(decorator.node, `the rule of @${decorator.name} depends on the decorator's arguments`);
  });
  const indent = new RegExp(`^${indentAt(test.getSourceFile().text, test.getStart())}`, 'gm');
  const hasText = findAll(body, ts.isTemplateLiteral).some((each) => each.getText().includes('\n'));
  const code = hasText ? copy(context, body) : copy(context, body).replace(indent, '');
  const parameter = `${test.parameters[0]?.name.getText() ?? '_'}: any`;
  const stem = decorator.name.replace(/\W/g, '').replace(/^./, (first) => first.toLowerCase());
  return {
    test: editor.declare(
      stem,
      (name) => `const ${name} = (${parameter}) => ${code}${editor.style.semicolon}`,
    ),
    wording: wordingOf(context, decorator, holder.properties),
    absence: 'unknown',
  };
}

/** The check of `@Validate`, and the expression that gives its validation options. */
export function constraintCheck(context: Context, decorator: Decorator): [Check, ts.Expression | undefined] {
  const [constraint, second, third] = decorator.args;
  const hasList = second && ts.isArrayLiteralExpression(context.classes.symbols.valueOf(second));
  return [ruleCheck(context, decorator, constraint!), hasList ? third : second];
}

/** The same for a decorator of the user's that does nothing but call `registerDecorator` or `ValidateBy`. */
export function ownCheck(context: Context, decorator: Decorator): [Check, ts.Expression | undefined] {
  const { symbols } = context.classes;
  const factory = symbols.functionOf(decorator.callee);
  const made = resultOf(factory);
  const inner = made && (ts.isArrowFunction(made) || ts.isFunctionExpression(made)) ? made.body : made;
  const only = inner && ts.isBlock(inner) && inner.statements.length === 1 ? inner.statements[0]! : inner;
  const call = only && ts.isExpressionStatement(only) ? only.expression : only;
  const name = call && ts.isCallExpression(call) ? symbols.originOf(call.expression)?.name : undefined;
  const doubt = new Unsure(
    decorator.node,
    `@${decorator.name} does more than register one rule: write its type by hand`,
  );
  if (!call || !ts.isCallExpression(call) || (name !== 'registerDecorator' && name !== 'ValidateBy'))
    throw doubt;
  const registered = symbols.optionsOf(call.arguments[0]);
  const options = name === 'ValidateBy' ? call.arguments[1] : registered.get('options');
  const index = factory!.parameters.findIndex(
    (each) => !each.initializer && nameOf(each.name) === nameOf(options),
  );
  const rule = registered.get('validator');
  if (!rule || (options && index < 0)) throw doubt;
  return [ruleCheck(context, decorator, rule), options && decorator.args[index]];
}
