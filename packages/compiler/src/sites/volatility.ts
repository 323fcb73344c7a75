// A declaration is worked out once, at build time, so it may not rest on what would be different at run time.
import ts from 'typescript';
import { placeOf, refusalAt } from '../refusal.js';
import { type Finder, isAccess, memberOf } from './finder.js';
import {
  declarationOf,
  functionIn,
  isConstant,
  isReference,
  isVariable,
  originOf,
  topStatementOf,
  walk,
} from './syntax.js';

const GLOBALS =
  /^(process|globalThis|global|window|self|document|navigator|location|performance|crypto|__dirname|__filename)$/;
const CALLS = /^(Date\.now|Math\.random|(new )?Date(\(\))|new Date)$/;
const MODULES = /^(node:)?(process|os|crypto|perf_hooks)$/;

function isInvoked(node: ts.Node): boolean {
  return (
    (ts.isCallExpression(node.parent) || ts.isNewExpression(node.parent)) && node.parent.expression === node
  );
}

/** A function, a class or another library's schema, which the output takes from the module at run time. */
function isHandedOver(finder: Finder, node: ts.Node): boolean {
  if (!ts.isExpression(node) || isInvoked(node) || ts.isParenthesizedExpression(node.parent)) return false;
  if (isAccess(node.parent) || finder.declares(node) || finder.isHandle(node)) return false;
  // The callback of `map` and the like runs now.
  if (ts.isCallExpression(node.parent) && isAccess(node.parent.expression) && !finder.declares(node.parent))
    return false;
  const type = finder.checker.getTypeAtLocation(node);
  const signatures = type.getCallSignatures().length + type.getConstructSignatures().length;
  return signatures > 0 || !!type.getProperty('~standard');
}

function isOutside(finder: Finder, node: ts.Node): boolean {
  if (ts.isMetaProperty(node)) return true;
  if (!isReference(node)) return ts.isExpression(node) && node.getWidth() < 12 && CALLS.test(node.getText());
  const declaration = declarationOf(finder.checker, node);
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return GLOBALS.test(node.text);
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return !!from && MODULES.test((from as ts.StringLiteral).text);
}

/** In a function, a call or a property of the user's own may give another value each time. */
function mayChange(finder: Finder, node: ts.Node): boolean {
  if (finder.declares(node) || !ts.isExpression(node)) return false;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression.getText() !== 'RegExp';
  if (!isAccess(node) || finder.isHandle(node) || finder.isHandle(node.expression)) return false;
  const property = originOf(finder.checker, node);
  const isFixed = !!property && (ts.isEnumMember(property) || isVariable(property));
  const type = finder.checker.getTypeAtLocation(node);
  const isReadonly = !!property && (ts.getCombinedModifierFlags(property) & ts.ModifierFlags.Readonly) !== 0;
  return !isFixed && !isReadonly && !type.isLiteral() && memberOf(node) !== 'exports';
}

/** Refuses a declaration that rests on the environment, the clock or a variable. It follows constants and calls. */
export function needSteady(finder: Finder, root: ts.Node, repeats = false): void {
  const seen = new Set<ts.Node>();
  const refuse = (node: ts.Node, reason: string): never => {
    const where = seen.size > 0 ? ` (${placeOf(node.getSourceFile(), node.getStart())})` : '';
    const fix = 'use a constant, or read it inside a function such as a where test or a default';
    throw refusalAt(
      root,
      `this cannot be settled at build time: ${node.getText()}${where} ${reason}; ${fix}`,
    );
  };
  const follow = (node: ts.Node): void => {
    const origin = isReference(node) || isAccess(node) ? originOf(finder.checker, node) : undefined;
    if (!origin || origin.getSourceFile().isDeclarationFile || seen.has(origin)) return;
    const body = functionIn(origin)?.body;
    if (isVariable(origin) && topStatementOf(origin) && !isConstant(origin)) refuse(node, 'is not a const');
    const value = isVariable(origin)
      ? ts.findAncestor(origin, ts.isVariableDeclaration)?.initializer
      : undefined;
    const next = body ?? value ?? (ts.isPropertyDeclaration(origin) ? origin.initializer : undefined);
    if (!next) return;
    seen.add(origin);
    search(next, false);
  };
  const search = (from: ts.Node, isRepeated: boolean): void =>
    walk(from, (node) => {
      if (isHandedOver(finder, node) || (ts.isFunctionLike(node) && !ts.isExpression(node))) return false;
      if (isOutside(finder, node)) refuse(node, 'may differ at run time');
      if (isRepeated && mayChange(finder, node)) refuse(node, 'may differ from call to call');
      follow(node);
      return true;
    });
  search(root, repeats);
}
