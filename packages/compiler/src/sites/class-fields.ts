// Reads from a class's source what its constructor does with a new instance.
import ts from 'typescript';
import { descendants } from '../project/specifiers.js';
import { useAt } from './decorated-classes.js';
import { hasModifier } from './syntax.js';

function mayReachInstance(node: ts.Node): node is ts.Node {
  const isEval = ts.isIdentifier(node) && node.text === 'eval';
  return isEval || node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;
}

/**
 * The keys of a class's own public fields, apart from those with `accessor`. It gives `undefined` if any code could get
 * hold of the instance as it is constructed: a constructor, an initialiser, a setter or another library's decorator.
 */
export function plainFieldsOf(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): string[] | undefined {
  if (descendants(node, ts.isDecorator).some((decorator) => !useAt(checker, decorator))) return undefined;
  const keys: string[] = [];
  for (const member of node.members) {
    if (hasModifier(member, ts.SyntaxKind.StaticKeyword)) continue;
    if (ts.isConstructorDeclaration(member) || ts.isSetAccessor(member)) return undefined;
    if (!ts.isPropertyDeclaration(member)) continue;
    const { name, initializer } = member;
    if (ts.isComputedPropertyName(name)) return undefined;
    if (initializer && descendants(initializer, mayReachInstance).length > 0) return undefined;
    if (!ts.isPrivateIdentifier(name) && !ts.isAutoAccessorPropertyDeclaration(member)) keys.push(name.text);
  }
  return keys;
}
