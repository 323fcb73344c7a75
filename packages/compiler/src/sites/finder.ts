// Finds the expressions that declare something, such as `Int.where(isEven)`. Each is computed at build time.
import ts from 'typescript';
import type { Project } from '../project/program.js';
import { mutationsIn } from './mutations.js';
import {
  contains,
  declarationOf,
  functionIn,
  isConstant,
  isReference,
  originOf,
  ownerOfThis,
  runsAtLoad,
  topStatementOf,
  unwrapped,
  walk,
} from './syntax.js';
import {
  exportAt,
  isHandle,
  isKeptIfNeeded,
  isMemberOfTypes,
  COMPILED_MEMBERS,
  worksAtRunTime,
} from './tt-exports.js';

/** Why a node cannot be moved to the top level of its module. */
export interface Obstacle {
  readonly node: ts.Node;
  readonly reason: string;
  /** The parameter or the local variable that is in the way. */
  readonly local?: ts.Declaration;
}

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The name of the member that is accessed, or '' if it is computed. */
export function memberOf(node: Access): string {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : '';
}

export class SiteFinder {
  readonly #answers = new Map<ts.Node, boolean>();

  readonly checker: ts.TypeChecker;
  /** The expressions that change each variable. */
  readonly mutations: ReadonlyMap<ts.Node, readonly ts.Node[]>;

  constructor({ checker, modules }: Project) {
    this.checker = checker;
    this.mutations = mutationsIn(checker, modules);
  }

  isHandle(node: ts.Node): boolean {
    return isHandle(this.checker.getTypeAtLocation(node));
  }

  /**
   * Whether an expression is a tt type though its static type is `any` or `never`, as for a recursive type with no
   * annotation.
   */
  #isUntypedHandle(given: ts.Expression): boolean {
    if (!(this.checker.getTypeAtLocation(given).flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)))
      return false;
    const node = unwrapped(given);
    const origin = originOf(this.checker, node);
    const value = origin && ts.isVariableDeclaration(origin) && isConstant(origin) && origin.initializer;
    return this.declares(value ? unwrapped(value) : node);
  }

  declares(node: ts.Node): boolean {
    if (!this.#answers.has(node)) {
      // The provisional answer stops the search at a function that calls itself.
      this.#answers.set(node, false);
      this.#answers.set(node, this.#declares(node));
    }
    return this.#answers.get(node)!;
  }

  holdsDeclaration(root: ts.Node): boolean {
    let found = false;
    walk(root, (node) => !(found ||= this.declares(node)));
    return found;
  }

  /** Whether a function holds a declaration that uses its parameters or locals, and so differs from call to call. */
  dependsOnLocals(root: ts.Node): boolean {
    let found = false;
    walk(root, (node) => !(found ||= this.declares(node) && !!this.obstacleIn(node, new Set())));
    return found;
  }

  /** Whether a top-level call makes a collection of types, as `lengths.map((n) => StrLength(n))` does. */
  #makesTable(node: ts.CallExpression | ts.NewExpression): boolean {
    if (
      !/(^|\.)(map|flatMap|from|fromEntries)$/.test(node.expression.getText().slice(-20)) ||
      !runsAtLoad(node)
    )
      return false;
    const type = this.checker.getTypeAtLocation(node);
    const member = type.getNumberIndexType() ?? type.getStringIndexType();
    return !!member && isHandle(member) && this.dependsOnLocals(node);
  }

  #declares(node: ts.Node): boolean {
    const ours = exportAt(this.checker, node);
    if (ours) return !worksAtRunTime(ours);
    if (isAccess(node))
      return exportAt(this.checker, node.expression)?.name === 'Registry' || this.#readsHandle(node);
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
    const callee = unwrapped(node.expression);
    if (this.declares(callee) || this.isHandle(callee) || this.#makesTable(node)) return true;
    // A call of a factory declares something too.
    const factory = functionIn(originOf(this.checker, callee));
    return !!factory && this.isHandle(node) && this.holdsDeclaration(factory);
  }

  #readsHandle(node: Access): boolean {
    const member = memberOf(node);
    if (COMPILED_MEMBERS.includes(member)) return false;
    if (
      !this.isHandle(node.expression) &&
      !(isMemberOfTypes(member) && this.#isUntypedHandle(node.expression))
    )
      return false;
    if (member !== '' && !isKeptIfNeeded(member)) return true;
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    const whole = isCalled ? node.parent : node;
    return runsAtLoad(whole) || !this.obstacleIn(whole, new Set());
  }

  /**
   * Finds what stops a node from moving to the top level. If `locals` is given, a local constant that can move along
   * with the node is no obstacle, and is added to that set.
   */
  obstacleIn(root: ts.Node, locals?: Set<ts.VariableDeclaration>): Obstacle | undefined {
    let found: Obstacle | undefined;
    walk(root, (node) => {
      found ??= this.#obstacleAt(node, root, locals);
      return !found;
    });
    return found;
  }

  /** The names of the locals that a function closes over, if they never change and are its only obstacles. */
  capturesOf(root: ts.Node): string[] | undefined {
    const names = new Set<string>();
    let isFree = true;
    walk(root, (node) => {
      const obstacle = this.#obstacleAt(node, root);
      if (obstacle) names.add(node.getText());
      isFree &&= !obstacle || (!!obstacle.local && !this.mutations.has(obstacle.local));
    });
    return isFree && names.size > 0 ? [...names] : undefined;
  }

  #obstacleAt(node: ts.Node, root: ts.Node, locals?: Set<ts.VariableDeclaration>): Obstacle | undefined {
    const text = (): string => node.getText();
    const isBound =
      node.kind === ts.SyntaxKind.ThisKeyword ||
      node.kind === ts.SyntaxKind.SuperKeyword ||
      (ts.isMetaProperty(node) && node.name.text === 'target') ||
      (isReference(node) && node.text === 'arguments');
    if (isBound) return contains(root, ownerOfThis(node)) ? undefined : { node, reason: `it uses ${text()}` };
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) {
      const owner = ts.findAncestor(node, ts.isFunctionLike);
      return owner && contains(root, owner) ? undefined : { node, reason: 'it has to wait for a value' };
    }
    if (ts.isPrivateIdentifier(node)) {
      const isOwn = contains(root, ts.findAncestor(node, ts.isClassLike) ?? node.getSourceFile());
      return isOwn ? undefined : { node, reason: `it uses ${text()}, which only its class can reach` };
    }
    const declaration = isReference(node) ? declarationOf(this.checker, node) : undefined;
    if (!declaration || declaration.getSourceFile() !== root.getSourceFile()) return undefined;
    if (contains(root, declaration) || topStatementOf(declaration)) return undefined;
    if (locals && this.#canMove(declaration)) {
      if (locals.has(declaration)) return undefined;
      return this.obstacleIn(declaration.initializer!, locals.add(declaration));
    }
    const sort = ts.findAncestor(declaration, ts.isParameter) ? 'parameter' : 'local variable';
    return { node, reason: `it uses the ${sort} ${text()}`, local: declaration };
  }

  /** Whether it is a local constant that nothing can change: a type, a literal, or data that only declarations use. */
  #canMove(declaration: ts.Node): declaration is ts.VariableDeclaration {
    if (!ts.isVariableDeclaration(declaration) || !isConstant(declaration)) return false;
    const { name, initializer } = declaration;
    if (!initializer || !ts.isIdentifier(name)) return false;
    if (this.isHandle(name) || this.checker.getTypeAtLocation(name).isLiteral()) return true;
    const isDeclaring = (node: ts.Node): boolean =>
      ts.isCallExpression(node) &&
      !!exportAt(this.checker, node.expression) &&
      this.declares(node.expression);
    let isShared = false;
    walk(declaration.parent.parent.parent, (node) => {
      const isUse = isReference(node) && declarationOf(this.checker, node) === declaration;
      isShared ||=
        isUse && !ts.findAncestor(node, (each) => (ts.isFunctionLike(each) ? 'quit' : isDeclaring(each)));
    });
    return !isShared;
  }
}
