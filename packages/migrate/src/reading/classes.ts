// The classes of a project, with their fields, decorators and parents.
import ts from 'typescript';
import type { Symbols } from './symbols.js';
import { findAll, hasModifier, nameOf, resultOf, Unsure, unwrap } from './syntax.js';

export interface Decorator {
  readonly node: ts.Decorator;
  readonly callee: ts.Expression;
  /** The package that it comes from. It is `own-validator` for the user's own that is built on class-validator. */
  readonly library: string;
  readonly name: string;
  readonly args: readonly ts.Expression[];
}

export interface Field {
  readonly node: ts.PropertyDeclaration;
  readonly name: string;
  readonly decorators: readonly Decorator[];
}

/** One call of `PartialType`, `PickType` or `OmitType`. */
export interface Mapping {
  readonly call: ts.CallExpression;
  readonly library: string;
  readonly name: string;
  readonly keys: readonly string[];
}

export interface Class {
  readonly node: ts.ClassLikeDeclaration;
  readonly name: string;
  readonly decorators: readonly Decorator[];
  readonly fields: readonly Field[];
  /** Whether any of its own members has a decorator that validates. */
  readonly isValidated: boolean;
  /** The class that it extends, or that its mapped type is made from. */
  parent?: Class;
  /** The mapped types between the parent and the class, innermost first. */
  mappings: readonly Mapping[];
  /** The expression that names the parent. */
  parentName?: ts.Expression;
  /** Why what it extends cannot be followed. */
  doubt?: Unsure;
  readonly children: Class[];
}

const MAPPED = ['PartialType', 'PickType', 'OmitType'];

export function validates({ library, name }: Decorator): boolean {
  return (library === 'class-validator' && name !== 'ValidatorConstraint') || library === 'own-validator';
}

export function named(decorators: readonly Decorator[], library: string, name: string): Decorator[] {
  return decorators.filter((each) => each.library === library && each.name === name);
}

/** The class and those that it inherits from, nearest first. */
export function lineOf(start: Class): Class[] {
  const line = new Set([start]);
  for (const { parent } of line) if (parent) line.add(parent);
  return [...line];
}

/** The class and all that inherit from it. */
export function familyOf(start: Class): Class[] {
  const family = new Set([start]);
  for (const { children } of family) children.forEach((child) => family.add(child));
  return [...family];
}

export function isModel({ decorators }: Class): boolean {
  return decorators.some(({ library, name }) => /^@?tt\//.test(library) && /^(model|Model\w+)$/.test(name));
}

export class Classes {
  readonly all: readonly Class[];
  readonly #byNode = new Map<ts.Node, Class>();

  constructor(
    sources: readonly ts.SourceFile[],
    readonly symbols: Symbols,
  ) {
    for (const node of sources.flatMap((source) => findAll(source, ts.isClassLike)))
      this.#byNode.set(node, this.#read(node));
    this.all = [...this.#byNode.values()];
    for (const each of this.all) {
      const heritage = each.node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      if (heritage?.types[0]) this.#follow(each, heritage.types[0].expression);
    }
  }

  declaredBy(node: ts.Node | undefined): Class | undefined {
    return node && this.#byNode.get(node);
  }

  namedBy(node: ts.Node | undefined): Class | undefined {
    return node && this.declaredBy(this.symbols.declarationOf(node));
  }

  /** The classes of which a value of this type may be an instance. */
  ofType(given: ts.Type): Class[] {
    const type = given.isTypeParameter()
      ? (this.symbols.checker.getBaseConstraintOfType(given) ?? given)
      : given;
    if (type.isUnionOrIntersection()) return type.types.flatMap((part) => this.ofType(part));
    return [this.declaredBy(type.getSymbol()?.valueDeclaration) ?? []].flat();
  }

  /** The classes that `@Type` names on a field, those of a discriminator too. */
  typesOf({ decorators }: Field): Class[] {
    return named(decorators, 'class-transformer', 'Type')
      .flatMap(({ node }) => findAll(node, ts.isIdentifier))
      .flatMap((name) => this.namedBy(name) ?? []);
  }

  /** The classes that a field's value is validated as. Without `@Type`, only its declared type tells. */
  nestedIn(field: Field): Class[] {
    if (named(field.decorators, 'class-validator', 'ValidateNested').length === 0) return [];
    const typed = this.typesOf(field);
    if (typed.length > 0 || !field.node.type) return typed;
    return findAll(field.node.type, ts.isTypeReferenceNode).flatMap(
      ({ typeName }) => this.namedBy(typeName) ?? [],
    );
  }

  /** The class that a `@Type` decorator gives, as it is written. */
  typeNamedBy({ args }: Decorator): ts.Expression | undefined {
    return resultOf(args[0]);
  }

  decoratorsOf(node: ts.Node): Decorator[] {
    return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map((decorator) => {
      const expression = unwrap(decorator.expression);
      const [callee, args] = ts.isCallExpression(expression)
        ? [expression.expression, expression.arguments]
        : [expression, []];
      const origin = this.symbols.originOf(callee);
      if (origin) return { node: decorator, callee, args, ...origin };
      const home = this.symbols.declarationOf(callee);
      const isValidator = !!home && this.#mentionsValidator(home, new Set());
      return {
        node: decorator,
        callee,
        args,
        library: isValidator ? 'own-validator' : '',
        name: callee.getText(),
      };
    });
  }

  /** Whether a function calls class-validator, itself or through other functions. */
  #mentionsValidator(home: ts.Node, seen: Set<ts.Node>): boolean {
    if (seen.has(home) || home.getSourceFile().isDeclarationFile) return false;
    if (!ts.isFunctionDeclaration(home) && !ts.isVariableDeclaration(home)) return false;
    seen.add(home);
    return findAll(home, ts.isCallExpression).some(({ expression }) => {
      const origin = this.symbols.originOf(expression);
      if (origin)
        return origin.library === 'class-validator' && /^([A-Z]|registerDecorator)/.test(origin.name);
      const next = ts.isIdentifier(expression) && this.symbols.declarationOf(expression);
      return !!next && this.#mentionsValidator(next, seen);
    });
  }

  #read(node: ts.ClassLikeDeclaration): Class {
    const members = node.members.map((member) => ({ member, decorators: this.decoratorsOf(member) }));
    const fields = members.flatMap(({ member, decorators }) => {
      const computed =
        member.name &&
        ts.isComputedPropertyName(member.name) &&
        this.symbols.checker.getTypeAtLocation(member.name.expression);
      const name = computed && computed.isStringLiteral() ? computed.value : nameOf(member.name);
      if (name === undefined || !ts.isPropertyDeclaration(member)) return [];
      return hasModifier(member, ts.SyntaxKind.StaticKeyword) ? [] : [{ node: member, name, decorators }];
    });
    return {
      node,
      name: node.name?.text ?? 'a class with no name',
      decorators: this.decoratorsOf(node),
      fields,
      isValidated: members.some(({ decorators }) => decorators.some(validates)),
      mappings: [],
      children: [],
    };
  }

  #follow(child: Class, given: ts.Expression): void {
    const node = unwrap(given);
    const origin = ts.isCallExpression(node) ? this.symbols.originOf(node.expression) : undefined;
    if (ts.isCallExpression(node) && origin && MAPPED.includes(origin.name) && node.arguments[0]) {
      const list = node.arguments[1] && this.symbols.valueOf(node.arguments[1]);
      const keys = list && ts.isArrayLiteralExpression(list) ? [...list.elements] : undefined;
      const isPlain =
        origin.name === 'PartialType' ? !list : keys?.every(ts.isStringLiteralLike) && !node.arguments[2];
      if (!isPlain) child.doubt = new Unsure(node, `the arguments of ${origin.name} have no counterpart`);
      child.mappings = [
        { call: node, ...origin, keys: (keys ?? []).map((key) => nameOf(key)!) },
        ...child.mappings,
      ];
      return this.#follow(child, node.arguments[0]);
    }
    child.parent = ts.isCallExpression(node) ? undefined : this.namedBy(node);
    child.parentName = node;
    child.parent?.children.push(child);
    if (child.parent) return;
    const reason =
      origin?.name === 'IntersectionType'
        ? 'IntersectionType has no counterpart: extend one class, and declare the fields of the other'
        : `the source of ${node.getText().split('\n')[0]}, which it extends, cannot be followed`;
    child.doubt = new Unsure(node, reason);
  }
}
