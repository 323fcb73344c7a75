// How the rest of the program uses each class.
import ts from 'typescript';
import { isTestFile } from '../project/paths.js';
import type { Project } from '../project/project.js';
import { type Class, type Classes, familyOf, lineOf } from '../reading/classes.js';
import { findAll, nameOf, Unsure, unwrap, visit } from '../reading/syntax.js';
import { BUILDERS, CHECKERS, type HandCheck, handCheckAt } from './hand-checks.js';
import { DEFAULTS, type Settings, settingsOfCalls, settingsOfPipe } from './settings.js';

export interface Use {
  readonly settings: Set<Settings>;
  readonly doubts: Unsure[];
  /** It is read from a query or a path, where a model coerces unless it is told not to. */
  isText: boolean;
  /** `new` is called with no argument. */
  isBuiltEmpty: boolean;
  /** Its properties are written or deleted. */
  isWritten: boolean;
  /** class-transformer builds it or writes it out, outside any validation. */
  isTransformed: boolean;
}

export interface Pipe {
  readonly settings: Settings;
  /** The parameter, handler or controller that it is attached to, unless it is global. */
  readonly scope: ts.Node | undefined;
  /** Whether it is `ValidationPipe` itself, or a subclass that does not choose what to validate. */
  readonly takesModels: boolean;
}

export interface Site extends HandCheck {
  /** The classes that may be validated here. */
  readonly targets: readonly Class[];
}

const DESCRIBERS = ['@nestjs/swagger', '@nestjs/graphql', 'class-transformer', 'class-validator'];
const MARKS = ['isText', 'isBuiltEmpty', 'isWritten', 'isTransformed'] as const;

function isWriteTarget(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return isWriteTarget(parent);
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return (
      parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    );
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  return ts.isDeleteExpression(parent);
}

export class Usage {
  readonly pipes: Pipe[] = [];
  readonly sites: Site[] = [];
  /** Whether class-transformer writes responses, so that `@Expose` and `@Exclude` still have work to do. */
  serialises = false;

  readonly #uses = new Map<Class, Use>();
  readonly #routes: { parameter: ts.ParameterDeclaration; target: Class }[] = [];
  readonly #checks: ts.CallExpression[] = [];
  readonly #builds = new Set<ts.CallExpression>();
  /** Each place where a class is named as a value, and those of them whose use is understood. */
  readonly #references = new Map<ts.Node, Class>();
  readonly #understood = new Set<ts.Node>();
  /** The classes that are given to decorators which may keep them, for an interceptor or the like to use. */
  readonly #stored = new Set<Class>();

  constructor(
    readonly project: Project,
    readonly classes: Classes,
  ) {
    const fields = new Set(classes.all.flatMap((each) => each.fields.map(({ name }) => name)));
    const names = new Set(classes.all.map(({ name }) => name));
    for (const source of project.sources) {
      // A class may have another name where it is imported.
      const imported = source.statements
        .filter(ts.isImportDeclaration)
        .flatMap((each) => findAll(each, ts.isIdentifier));
      const local = new Set(imported.map(({ text }) => text));
      visit(source, (node) => {
        if (ts.isIdentifier(node) && (names.has(node.text) || local.has(node.text))) this.#seeName(node);
        else if (ts.isCallExpression(node)) this.#seeCall(node);
        else if (ts.isNewExpression(node)) this.#seeNew(node);
        else if (ts.isParameter(node)) this.#seeParameter(node);
        else if (ts.isElementAccessExpression(node) && isWriteTarget(node)) this.#seeWrite(node.expression);
        else if (ts.isPropertyAccessExpression(node) && fields.has(node.name.text) && isWriteTarget(node))
          this.#seeWrite(node.expression, node.name);
      });
    }
    const opaque = this.#checks.filter((check) => !this.#followCheck(check));
    for (const build of this.#builds)
      for (const target of this.#targetsOf(build.arguments[0]!) ?? this.#foundByReflection(build))
        this.of(target).isTransformed = true;
    if (this.serialises) for (const target of this.#stored) this.of(target).isTransformed = true;
    for (const { parameter, target } of this.#routes)
      for (const { settings } of this.#pipesFor(parameter)) this.of(target).settings.add(settings);
    for (const [node, target] of this.#references) {
      if (this.#understood.has(node)) continue;
      const reason = `${target.name} is handed to other code, which may build or validate it`;
      this.of(target).doubts.push(new Unsure(node, reason));
    }
    this.#spread();
    for (const check of opaque) this.#doubtAllBuiltByHand(check);
    this.#markUncheckedTypes();
    this.#spread();
  }

  of(target: Class): Use {
    if (!this.#uses.has(target)) {
      const marks = { isText: false, isBuiltEmpty: false, isWritten: false, isTransformed: false };
      this.#uses.set(target, { settings: new Set(), doubts: [], ...marks });
    }
    return this.#uses.get(target)!;
  }

  /** The settings under which a class is validated. Those of tests count only where there are no others. */
  settingsOf(target: Class): Settings[] {
    const own = [...this.of(target).settings];
    const real = own.filter(({ node }) => !isTestFile(node!.getSourceFile().fileName));
    const ambient = this.#pipesFor(target.node).map(({ settings }) => settings);
    return [real, own, ambient].find(({ length }) => length > 0) ?? [DEFAULTS];
  }

  #pipesFor(node: ts.Node): Pipe[] {
    const global = this.pipes.filter(({ scope }) => !scope);
    const real = global.filter(({ settings }) => !isTestFile(settings.node!.getSourceFile().fileName));
    const near = real.filter(({ settings }) => this.project.areInOneProject(settings.node!, node));
    const attached = this.pipes.filter(
      ({ scope }) => scope && ts.findAncestor(node, (each) => each === scope),
    );
    return [...attached, ...(near.length > 0 ? near : real)];
  }

  #addPipe(node: ts.Node, options: ts.Expression | undefined, subclass: Class | undefined): void {
    const line = subclass ? lineOf(subclass) : [];
    const members = line.flatMap((each) => [...each.node.members]);
    const superCall = members
      .filter(ts.isConstructorDeclaration)
      .flatMap((member) => findAll(member, ts.isCallExpression))
      .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
    const holder = ts.findAncestor(node, ts.isDecorator)?.parent;
    // A provider in a module's decorator is global.
    const isProvider = holder && this.classes.decoratorsOf(holder).some(({ name }) => name === 'Module');
    this.pipes.push({
      settings: settingsOfPipe(this.classes.symbols, node, superCall ? superCall.arguments[0] : options),
      scope: isProvider ? undefined : holder,
      takesModels: !members.some(({ name }) => nameOf(name) === 'toValidate'),
    });
  }

  #seeName(name: ts.Identifier): void {
    const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
    const node = isMember ? name.parent : name;
    const { parent } = node;
    const isValue =
      (ts.isExpression(node) && !ts.isPartOfTypeNode(node)) || ts.isShorthandPropertyAssignment(parent);
    const isDeclared =
      (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
    if (!isValue || isDeclared || ts.isImportOrExportSpecifier(parent) || ts.isExportAssignment(parent))
      return;
    if (ts.isExpressionWithTypeArguments(parent) || ts.findAncestor(node, ts.isTypeQueryNode)) return;
    if (ts.isQualifiedName(parent) || (ts.isBindingElement(parent) && parent.propertyName === node)) return;

    const { symbols } = this.classes;
    const target = this.classes.namedBy(node);
    const base = target ? lineOf(target).at(-1)!.parentName : (node as ts.Expression);
    const origin = base && symbols.originOf(base);
    if (origin?.name === 'ClassSerializerInterceptor') this.serialises = true;
    if (origin?.library === '@nestjs/common' && origin.name === 'ValidationPipe')
      this.#addPipe(node, ts.isNewExpression(parent) ? parent.arguments?.[0] : undefined, target);
    else if (target && !this.#isHarmless(node)) this.#references.set(node, target);
  }

  /** Whether a class that is named here may as well be a model. */
  #isHarmless(node: ts.Node): boolean {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent)) return parent.name.text !== 'prototype';
    if (ts.isNewExpression(parent) && parent.expression === node) return true;
    if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
      return true;
    const call = ts.isCallExpression(parent) ? parent : undefined;
    const origin = call && this.classes.symbols.originOf(call.expression);
    if (origin?.name === 'getSchemaPath' || origin?.name === 'refs') return true;
    if (/\.(toBeInstanceOf|any|instanceOf)$/i.test(call?.expression.getText() ?? '')) return true;
    const heritage = ts.findAncestor(node, ts.isHeritageClause);
    if (heritage) return this.classes.declaredBy(heritage.parent)?.parentName === node;
    // A decorator only describes with a class, unless it gives it to a pipe.
    const holder = ts.findAncestor(node, (each) => ts.isDecorator(each) || ts.isNewExpression(each));
    if (!holder || !ts.isDecorator(holder)) return false;
    const { library, name } = this.classes.decoratorsOf(holder.parent).find((each) => each.node === holder)!;
    // Nest builds a provider with no argument.
    if (name === 'Module') this.of(this.classes.namedBy(node)!).isBuiltEmpty = true;
    if (!DESCRIBERS.includes(library)) this.#stored.add(this.classes.namedBy(node)!);
    return true;
  }

  #seeCall(call: ts.CallExpression): void {
    const [first] = call.arguments;
    if (!first) return;
    const origin = this.classes.symbols.originOf(call.expression);
    if (origin?.library === 'class-validator' && CHECKERS.includes(origin.name)) this.#checks.push(call);
    else if (origin?.library !== 'class-transformer') {
      if (/^(Object\.(assign|defineProperty)|Reflect\.(set|deleteProperty))$/.test(call.expression.getText()))
        this.#seeWrite(first);
    } else if (BUILDERS.includes(origin.name)) this.#builds.add(call);
    else if (/^[a-z]/.test(origin.name)) {
      this.serialises = true;
      for (const target of this.#classesOf(first)) this.of(target).isTransformed = true;
    }
  }

  #seeNew({ expression, arguments: args }: ts.NewExpression): void {
    if (args?.length) return;
    const isNamed =
      ts.isIdentifier(expression) &&
      !ts.isParameter(this.classes.symbols.declarationOf(expression) ?? expression);
    const targets = isNamed ? [this.classes.namedBy(expression) ?? []].flat() : this.#targetsOf(expression);
    for (const target of targets ?? []) this.of(target).isBuiltEmpty = true;
  }

  #seeParameter(parameter: ts.ParameterDeclaration): void {
    const decorators = this.classes.decoratorsOf(parameter);
    const { type } = parameter;
    if (
      !type ||
      !decorators.some(({ library, name }) => library.startsWith('@nestjs/') && !/^Inject/.test(name))
    )
      return;
    for (const target of this.classes.ofType(this.project.checker.getTypeFromTypeNode(type))) {
      this.#routes.push({ parameter, target });
      if (decorators.some(({ name }) => name === 'Query' || name === 'Param')) this.of(target).isText = true;
    }
  }

  #seeWrite(owner: ts.Expression, name?: ts.MemberName): void {
    const declarer = this.classes.declaredBy(name && this.classes.symbols.declarationOf(name)?.parent);
    for (const target of [...this.#classesOf(owner), ...(declarer ? [declarer] : [])])
      this.of(target).isWritten = true;
  }

  #classesOf(value: ts.Expression): Class[] {
    return this.classes.ofType(this.project.checker.getTypeAtLocation(unwrap(value)));
  }

  /** The classes that an expression may be, or `undefined` if there is no telling. It accounts for their names. */
  #targetsOf(expression: ts.Expression): Class[] | undefined {
    const node = unwrap(expression);
    const named = this.classes.namedBy(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const owner = this.classes.declaredBy(ts.findAncestor(node, ts.isClassLike));
      return owner && familyOf(owner);
    }
    if (named) {
      this.#understood.add(node);
      return [named];
    }
    const declaration = this.classes.symbols.declarationOf(node);
    const element = declaration && ts.isBindingElement(declaration) ? declaration : undefined;
    const parameter = element ? element.parent.parent : declaration;
    if (!parameter || !ts.isParameter(parameter) || ts.isMethodDeclaration(parameter.parent))
      return undefined;
    const index = parameter.parent.parameters.indexOf(parameter);
    const given = [...this.#references].flatMap(([reference, target]) => {
      const { parent } = reference;
      const isKeyed =
        element &&
        ts.isPropertyAssignment(parent) &&
        nameOf(parent.name) === nameOf(element.propertyName ?? element.name);
      const argument = !element ? reference : isKeyed ? parent.parent : undefined;
      const call = argument?.parent;
      if (!call || !ts.isCallExpression(call) || call.arguments[index] !== argument) return [];
      if (this.classes.symbols.functionOf(call.expression) !== parameter.parent) return [];
      this.#understood.add(reference);
      return [target];
    });
    // The function's callers may also hand on a class that they did not name.
    return [...new Set([...given, ...this.#foundByReflection(node)])];
  }

  /** The classes that code can come by without naming them, as a pipe does. */
  #foundByReflection(at: ts.Node): Class[] {
    const readsRoutes = /metatype|paramtypes/.test(at.getSourceFile().text);
    return [...new Set([...(readsRoutes ? this.#routes : []).map(({ target }) => target), ...this.#stored])];
  }

  /** Records what a call of `validate` or its kin is given. It gives false if there is no telling. */
  #followCheck(check: ts.CallExpression): boolean {
    const { symbols } = this.classes;
    const found = handCheckAt(symbols, check);
    if (found) {
      const targets = this.#targetsOf(found.build.arguments[0]!) ?? this.#foundByReflection(check);
      const version = this.project.configs.versionOf(check.getSourceFile().fileName, 'class-validator');
      const settings = settingsOfCalls(symbols, check, found.build, version);
      for (const target of targets) this.of(target).settings.add(settings);
      this.#builds.delete(found.build);
      this.sites.push({ ...found, targets });
      return true;
    }
    const typed = this.#classesOf(check.arguments[0]!).flatMap(familyOf);
    const doubt = new Unsure(
      check,
      `${check.expression.getText()}() would check nothing in a model: use revalidate there`,
    );
    for (const target of typed) this.of(target).doubts.push(doubt);
    return typed.length > 0;
  }

  #doubtAllBuiltByHand(check: ts.CallExpression): void {
    const doubt = new Unsure(
      check,
      'it is built by hand or by class-transformer, and this call may be what validates it',
    );
    for (const use of this.#uses.values()) if (use.isBuiltEmpty || use.isTransformed) use.doubts.push(doubt);
  }

  /** `@Type` without `@ValidateNested` builds an instance and checks nothing, which stays class-transformer's work. */
  #markUncheckedTypes(): void {
    for (const field of this.classes.all.flatMap(({ fields }) => fields)) {
      if (this.classes.nestedIn(field).length > 0) continue;
      for (const held of this.classes.typesOf(field)) this.of(held).isTransformed = true;
    }
  }

  /** Hands settings and marks on to the classes that a class inherits from and holds. */
  #spread(): void {
    const pending = new Set(this.#uses.keys());
    const give = (to: Class, settings: Iterable<Settings>, marks: Partial<Use>): void => {
      const use = this.of(to);
      const state = (): string => `${use.settings.size} ${MARKS.map((mark) => use[mark])}`;
      const before = state();
      for (const each of settings) use.settings.add(each);
      for (const mark of MARKS) use[mark] ||= !!marks[mark];
      if (state() !== before) pending.add(to);
    };
    for (const from of pending) {
      pending.delete(from);
      const { settings, isText, isTransformed } = this.of(from);
      if (from.parent) give(from.parent, settings, { isText, isTransformed });
      for (const field of from.fields) {
        for (const held of this.classes.nestedIn(field)) give(held, settings, { isText });
        for (const held of this.classes.typesOf(field)) give(held, [], { isTransformed });
      }
    }
  }
}
