// A declaration is computed once, at build time, so it may not depend on anything that could differ at run time.
import { shorten } from '@tt/core/internal';
import ts from 'typescript';
import { locationOf, refusalAt } from '../project/refusal.js';
import { type SiteFinder, isAccess, memberOf } from './finder.js';
import {
  contains,
  declarationOf,
  functionIn,
  isConstant,
  isFunctionLiteral,
  isReference,
  isVariable,
  originOf,
  runsAtLoad,
  topStatementOf,
  walk,
} from './syntax.js';
import { exportAt, isHandle } from './tt-exports.js';

const GLOBALS =
  /^(process|globalThis|global|window|self|document|navigator|location|performance|crypto|Intl|__dirname|__filename)$/;
const CALLS = /^(Date\.now|Math\.random|Date\(\))$/;
const MODULES = /^(node:)?(process|os|crypto|perf_hooks)$/;

function isInvoked(node: ts.Node): boolean {
  return (
    (ts.isCallExpression(node.parent) || ts.isNewExpression(node.parent)) && node.parent.expression === node
  );
}

/** Whether a function is a `() => SomeType`. Live code calls it at first use, and the command at build time. */
function givesType({ checker }: SiteFinder, node: ts.Node): boolean {
  const [signature] = checker.getTypeAtLocation(node).getCallSignatures();
  return signature?.parameters.length === 0 && isHandle(signature.getReturnType());
}

/** Whether it is the value of `keys` in the options of `@model`, or a method of that name. That runs at build time. */
function isKeysOption({ checker }: SiteFinder, node: ts.Node): boolean {
  const option = ts.isMethodDeclaration(node) ? node : node.parent;
  if (!ts.isObjectLiteralElementLike(option) || option.name?.getText() !== 'keys') return false;
  const call = option.parent.parent;
  return ts.isCallExpression(call) && exportAt(checker, call.expression)?.name === 'model';
}

/** Whether it is the function that `parameterised` is given, which runs at build time too. */
function isTypeMaker({ checker }: SiteFinder, node: ts.Node): boolean {
  const call = node.parent;
  return (
    ts.isCallExpression(call) &&
    call.arguments[1] === node &&
    exportAt(checker, call.expression)?.name === 'parameterised'
  );
}

/** Whether it is a function, a class or another library's schema, which the module provides at run time. */
function isProvided(finder: SiteFinder, node: ts.Node): boolean {
  if (!ts.isExpression(node) || isInvoked(node) || ts.isParenthesizedExpression(node.parent)) return false;
  if (isAccess(node.parent) || finder.declares(node) || finder.isHandle(node)) return false;
  // The callback of a method such as `map` runs at build time.
  if (ts.isCallExpression(node.parent) && isAccess(node.parent.expression) && !finder.declares(node.parent))
    return false;
  if (givesType(finder, node)) return false;
  const type = finder.checker.getTypeAtLocation(node);
  const signatures = type.getCallSignatures().length + type.getConstructSignatures().length;
  return signatures > 0 || !!type.getProperty('~standard');
}

function readsEnvironment(finder: SiteFinder, node: ts.Node): boolean {
  if (ts.isMetaProperty(node)) return true;
  // A date from its parts is in the local time zone.
  if (ts.isNewExpression(node) && node.expression.getText() === 'Date') return node.arguments?.length !== 1;
  if (!isReference(node)) return ts.isExpression(node) && node.getWidth() < 12 && CALLS.test(node.getText());
  const declaration = declarationOf(finder.checker, node);
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return GLOBALS.test(node.text);
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return !!from && MODULES.test((from as ts.StringLiteral).text);
}

/** Whether an expression inside a function may give another value each time, as a call or a mutable property may. */
function mayChange(finder: SiteFinder, node: ts.Node): boolean {
  if (finder.declares(node) || !ts.isExpression(node)) return false;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression.getText() !== 'RegExp';
  if (!isAccess(node) || finder.isHandle(node) || finder.isHandle(node.expression)) return false;
  const property = originOf(finder.checker, node);
  const isFixed = !!property && (ts.isEnumMember(property) || isVariable(property));
  const type = finder.checker.getTypeAtLocation(node);
  const isReadonly = !!property && (ts.getCombinedModifierFlags(property) & ts.ModifierFlags.Readonly) !== 0;
  return !isFixed && !isReadonly && !type.isLiteral() && memberOf(node) !== 'exports';
}

/**
 * Refuses a declaration that depends on the environment, the clock or a variable, even through constants and calls.
 * `repeats` says that the declaration is in a function or a loop.
 */
export function needDeterministic(finder: SiteFinder, root: ts.Node, repeats = false): void {
  const seen = new Set<ts.Node>();
  const refuse = (node: ts.Node, reason: string): never => {
    const where = contains(root, node) ? '' : ` (${locationOf(node.getSourceFile(), node.getStart())})`;
    const fix = 'use a constant, or read it inside a function such as a where test or a default';
    const text = shorten(node.getText().replace(/\s+/g, ' '), 60);
    throw refusalAt(root, `this cannot be settled at build time: ${text}${where} ${reason}; ${fix}`);
  };

  /**
   * Refuses a factory that changes a top-level variable. The output never calls the factory, so the change would be
   * lost.
   */
  const needNoEffect = (body: ts.Node): void => {
    for (const [holder, mutations] of finder.mutations) {
      const owner = (each: ts.Node): ts.Node | undefined => ts.findAncestor(each, ts.isFunctionLike);
      const effect = topStatementOf(holder) && mutations.find((each) => owner(each) === body.parent);
      if (effect) refuse(effect, 'would happen only at build time');
    }
  };

  const follow = (node: ts.Node, isLate: boolean): void => {
    const origin = isReference(node) || isAccess(node) ? originOf(finder.checker, node) : undefined;
    if (!origin || origin.getSourceFile().isDeclarationFile || seen.has(origin)) return;
    seen.add(origin);
    const isTopVariable = isVariable(origin) && !!topStatementOf(origin);
    if (isTopVariable && !isConstant(origin)) refuse(node, 'is not a const');
    const mutations = (isTopVariable || ts.isPropertyDeclaration(origin)) && finder.mutations.get(origin);
    for (const mutation of mutations || []) {
      if (isLate && !runsAtLoad(mutation)) refuse(mutation, 'changes what it reads');
      // Search the whole statement, since a condition around the change affects the value too.
      search(
        ts.findAncestor(mutation, (each) => ts.isSourceFile(each.parent) || ts.isFunctionLike(each.parent))!,
        false,
        false,
      );
    }
    const body = functionIn(origin)?.body;
    if (body && finder.holdsDeclaration(body)) needNoEffect(body);
    const holder = isVariable(origin) ? ts.findAncestor(origin, ts.isVariableDeclaration) : origin;
    const next = body ?? (holder as ts.PropertyDeclaration | undefined)?.initializer;
    const isThunk = !!body && givesType(finder, body.parent);
    if (next) search(next, isThunk && !isInvoked(node), !!body && isLate);
  };

  /**
   * `isLate` says that the code runs after its module has loaded. `isRepeated` says that live tt would compute it at
   * each call, so each of its parts must be constant.
   */
  function search(from: ts.Node, isRepeated: boolean, isLate: boolean): void {
    walk(from, (node) => {
      if (isFunctionLiteral(node) && givesType(finder, node)) {
        search(node.body, true, true);
        return false;
      }
      const runsLater = isProvided(finder, node) || (ts.isFunctionLike(node) && !ts.isExpression(node));
      if (runsLater && !isKeysOption(finder, node) && !isTypeMaker(finder, node)) return false;
      if (readsEnvironment(finder, node)) refuse(node, 'may differ at run time');
      if (isRepeated && mayChange(finder, node)) refuse(node, 'may differ from call to call');
      follow(node, isLate || isRepeated);
      return true;
    });
  }
  search(root, repeats, repeats);
}
