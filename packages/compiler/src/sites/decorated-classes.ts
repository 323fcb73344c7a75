// Finds tt's decorators on a class and its members.
import ts from 'typescript';
import { refusalAt } from '../project/refusal.js';
import { hasModifier } from './syntax.js';
import { DECORATORS, exportAt } from './tt-exports.js';

export interface DecoratorUse {
  readonly decorator: ts.Decorator;
  /** The name that tt exports it by. */
  readonly name: string;
  readonly args: readonly ts.Expression[];
}

export interface MemberDecoratorUse extends DecoratorUse {
  readonly member: ts.ClassElement;
}

export interface DecoratedClass {
  readonly node: ts.ClassLikeDeclaration;
  /** The decorators on the class itself: `@model`, `@signatureFor` or both. If there are any, the class is wrapped. */
  readonly own: readonly DecoratorUse[];
  readonly members: readonly MemberDecoratorUse[];
  readonly signatures: readonly MemberDecoratorUse[];
}

export function useAt(checker: ts.TypeChecker, node: ts.Node): DecoratorUse | undefined {
  if (!ts.isDecorator(node)) return undefined;
  const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
  const name = exportAt(checker, call?.expression ?? node.expression)?.name;
  return name && DECORATORS.includes(name)
    ? { decorator: node, name, args: call?.arguments ?? [] }
    : undefined;
}

function usesOn(checker: ts.TypeChecker, node: ts.Node): DecoratorUse[] {
  const decorators = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  const uses = decorators.flatMap((decorator) => useAt(checker, decorator) ?? []);
  const wrapping = uses.find(({ name }) => name === 'model' || name === 'signatureFor');
  const other = decorators.find((decorator) => !useAt(checker, decorator));
  if (wrapping && other) {
    const name = other.getText().replace(/\([^]*/, '');
    throw refusalAt(
      other,
      `${name} cannot be compiled beside @${wrapping.name}, since their order would be lost`,
    );
  }
  return uses;
}

/** Gives `undefined` unless the node is a class that has one of tt's decorators. */
export function decoratedClass(checker: ts.TypeChecker, node: ts.Node): DecoratedClass | undefined {
  if (!ts.isClassLike(node)) return undefined;
  const own = usesOn(checker, node);
  const members = node.members.flatMap((member) =>
    usesOn(checker, member).map((use) => ({ ...use, member })),
  );
  if (own.length > 0 && !(isTopLevel(node) && node.name)) {
    const fix = 'declare it with a named class statement at the top level of its module';
    throw refusalAt(node, `this class cannot be settled at build time: ${fix}`);
  }
  const signatures = members.filter(({ name }) => name === 'signatureFor');
  return own.length + members.length > 0 ? { node, own, members, signatures } : undefined;
}

export function isTopLevel(node: ts.ClassLikeDeclaration): boolean {
  return ts.isClassDeclaration(node) && ts.isSourceFile(node.parent);
}

/** The class's `name` at run time. */
export function classNameOf(node: ts.ClassLikeDeclaration): string {
  if (node.name) return node.name.text;
  if (hasModifier(node, ts.SyntaxKind.DefaultKeyword)) return 'default';
  const { parent } = node;
  const isNamed = ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent);
  return isNamed && ts.isIdentifier(parent.name) ? parent.name.text : '';
}
