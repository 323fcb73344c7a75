// Rewrites a module so that, when it is loaded with the live packages, it reports the value of each declaration.
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { resolveTt, ttSpecifier } from '../project/packages.js';
import { isJson, moduleAt, type Project } from '../project/program.js';
import { isSpecifier, quoted } from '../project/specifiers.js';
import { type Format, outputSpecifier } from '../transpiling/emit.js';
import { type Piece, renamed, type Replacer, rewrite, rewriteInside } from '../transpiling/pieces.js';
import { classNameOf, type DecoratedClass, decoratedClass, isTopLevel } from '../sites/decorated-classes.js';
import type { SiteFinder } from '../sites/finder.js';
import { buildTimeParts, isValuedByPart, type Site, siteAt } from '../sites/site.js';
import {
  declarationOf,
  functionIn,
  hasModifier,
  isFunctionLiteral,
  isParenthesesOrAssertion,
  originOf,
  runsAtLoad,
  unwrapped,
  walk,
} from '../sites/syntax.js';
import type { Observations } from './observations.js';

/**
 * Adds an argument of a declaration to the set, with the expressions nested in it that the declaration may pick out.
 */
function addPassed(node: ts.Node, passed: Set<ts.Node>): void {
  const parts: ts.Node[] = [];
  if (isParenthesesOrAssertion(node) || ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
    parts.push(node.expression);
  else if (ts.isPropertyAssignment(node)) parts.push(node.initializer);
  else if (ts.isShorthandPropertyAssignment(node)) parts.push(node.name);
  else if (ts.isExpression(node) && !ts.isOmittedExpression(node) && !ts.isLiteralExpression(node))
    passed.add(node);
  if (ts.isObjectLiteralExpression(node)) parts.push(...node.properties);
  if (ts.isArrayLiteralExpression(node)) parts.push(...node.elements);
  if (ts.isArrowFunction(node) && node.parameters.length === 0) parts.push(node.body);
  for (const part of parts) addPassed(part, passed);
}

/**
 * The source of an empty function with the name and the `async` of the body given to `signature`, which reads nothing
 * else of it.
 */
function bodyLike(finder: SiteFinder, given: ts.Expression): string | undefined {
  const body = unwrapped(given);
  const origin = isFunctionLiteral(body) ? undefined : originOf(finder.checker, body);
  const found = isFunctionLiteral(body) ? body : functionIn(origin);
  if (!found) return undefined;
  const name = (found.name ?? (origin as ts.NamedDeclaration | undefined)?.name)?.getText() ?? '';
  return `${hasModifier(found, ts.SyntaxKind.AsyncKeyword) ? 'async ' : ''}function ${name}() {}`;
}

/** The parts of a site that are run at the top level of its module to get its value. */
export function movedParts(finder: SiteFinder, site: Site): readonly ts.Expression[] {
  const { form, buildTimePart, runTimePart } = site;
  return form === 'signature' && !bodyLike(finder, runTimePart!)
    ? [buildTimePart, runTimePart!]
    : buildTimeParts(site);
}

/**
 * The parts of a class inside a function that are run at the top level. Only its signatures are computed at build time.
 */
export function movedPartsOfClass({ signatures }: DecoratedClass): ts.Node[] {
  return signatures.flatMap(({ args, member }) => [
    ...args,
    ...(ts.isComputedPropertyName(member.name!) ? [member.name] : []),
  ]);
}

function bindingsOf(statement: ts.Statement): ts.Identifier[] {
  if (hasModifier(statement, ts.SyntaxKind.DeclareKeyword)) return [];
  if (ts.isClassDeclaration(statement) || (ts.isFunctionDeclaration(statement) && statement.body))
    return statement.name ? [statement.name] : [];
  if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Const))
    return [];
  return statement.declarationList.declarations.map(({ name }) => name).filter(ts.isIdentifier);
}

/** The classes that `emitDecoratorMetadata` records for attributes, which a bare `@has()` takes as their types. */
function designTypes({ checker, program }: Project, { members }: DecoratedClass): ts.Identifier[] {
  if (!program.getCompilerOptions().emitDecoratorMetadata) return [];
  return members.flatMap(({ member }) => {
    const { type } = member as ts.PropertyDeclaration;
    const name =
      ts.isPropertyDeclaration(member) && type && ts.isTypeReferenceNode(type) ? type.typeName : undefined;
    if (!name || !ts.isIdentifier(name)) return [];
    const [declaration, origin] = [declarationOf(checker, name), originOf(checker, name)];
    const isValue =
      origin?.getSourceFile().isDeclarationFile && !ts.isTypeOnlyImportDeclaration(declaration!);
    return isValue && (ts.isClassDeclaration(origin!) || ts.isVariableDeclaration(origin!)) ? [name] : [];
  });
}

/** The file to load for an import of a tt package or of JSON, which Node would not find by the output's specifier. */
function fileLoadedFor(project: Project, specifier: ts.StringLiteralLike): string | undefined {
  const [module, ours] = [specifier.getSourceFile(), ttSpecifier(specifier.text)];
  if (ours) return resolveTt(ours, module.fileName);
  const target = moduleAt(project, specifier.text, module);
  return target && isJson(target) ? target.fileName : undefined;
}

export function instrument(
  project: Project,
  finder: SiteFinder,
  observations: Observations,
  format: Format,
  module: ts.SourceFile,
): Piece[] {
  const { checker } = finder;
  const passed = new Set<ts.Node>();
  const sites = new Map<ts.Node, Site>();
  const classes: DecoratedClass[] = [];
  walk(module, (node) => {
    const site = siteAt(finder, node);
    const isPart = ts.isExpression(node) && (node.parent as ts.CallExpression).expression === node;
    if (site && !(isPart && finder.declares(node.parent)) && !ts.isDecorator(node.parent))
      sites.set(node, site);
    if (site && ts.isCallExpression(node))
      (site.branchTypes ?? node.arguments)
        .filter((each) => each !== site.runTimePart && !site.laterArguments?.includes(each))
        .forEach((each) => addPassed(each, passed));
    const decorated = decoratedClass(checker, node);
    if (decorated) classes.push(decorated);
    return !ts.isImportDeclaration(node);
  });

  const replace: Replacer = (node) => {
    const file = isSpecifier(node) && fileLoadedFor(project, node);
    if (file) return [quoted(format === 'esm' ? pathToFileURL(file).href : file)];
    const site = sites.get(node);
    const wrapped = (callPrefix: string, closing = ')'): readonly Piece[] =>
      renamed(node, [callPrefix, ...rewriteInside(node, replace), closing]);
    if (site && !isValuedByPart(site) && runsAtLoad(node))
      return wrapped(observations.callPrefix('site', node));
    if (!passed.has(node) || finder.declares(node)) return outputSpecifier(project, node, module);
    if (!isFunctionLiteral(node)) return wrapped(observations.callPrefix('pass', node));
    const key =
      ts.isPropertyAssignment(node.parent) && ts.isIdentifier(node.parent.name)
        ? `'${node.parent.name.text}'`
        : 'undefined';
    const captures = finder.capturesOf(node);
    return wrapped(
      observations.callPrefix('pass', node),
      `, ${key}${captures ? `, () => ({ ${captures} })` : ''})`,
    );
  };

  const later = (node: ts.Node, moved: readonly ts.Node[], value: () => readonly Piece[]): Piece[] => {
    const locals = new Set<ts.VariableDeclaration>();
    if (moved.some((part) => finder.obstacleIn(part, locals))) return [];
    const declarations = [...locals].sort((a, b) => a.pos - b.pos);
    for (const { initializer } of declarations) addPassed(initializer!, passed);
    const constants = declarations.flatMap((each) => ['const ', ...rewrite(each, replace), '; ']);
    return [
      `\n${observations.callPrefix('later', node)}() => { `,
      ...constants,
      'return ',
      ...value(),
      '; });',
    ];
  };

  const laterSite = (site: Site): Piece[] =>
    later(site.node, movedParts(finder, site), () => {
      const { node, buildTimePart, runTimePart, branchTypes } = site;
      if (branchTypes) return ['[', ...branchTypes.flatMap((type) => [...rewrite(type, replace), ', ']), ']'];
      if (isValuedByPart(site)) return rewrite(buildTimePart, replace);
      const body = runTimePart && bodyLike(finder, runTimePart);
      return rewriteInside(node, (child) => (body && child === runTimePart ? [body] : replace(child)));
    });

  /** Reports a class inside a function through an empty class that has the same name and the same signatures. */
  const laterClass = (decorated: DecoratedClass): Piece[] =>
    later(decorated.node, movedPartsOfClass(decorated), () => {
      const name = quoted(classNameOf(decorated.node));
      const methods = decorated.signatures.flatMap(({ decorator, member }) => {
        const words = (['Static', 'Async'] as const).filter((word) =>
          hasModifier(member, ts.SyntaxKind[`${word}Keyword`]),
        );
        const star = (member as ts.MethodDeclaration).asteriskToken ? '*' : '';
        const head = ` ${words.join(' ').toLowerCase()} ${star}`;
        return [...rewrite(decorator, replace), head, ...rewrite(member.name!, replace), '() {}\n'];
      });
      const naming = `static { Object.defineProperty(this, 'name', { value: ${name} }); }`;
      return [`(() => { class __StandIn { ${naming}\n`, ...methods, '} return __StandIn; })()'];
    });

  const reports = [
    ...[...sites.values()].flatMap(laterSite),
    ...classes.flatMap((each) => {
      const { node } = each;
      if (!isTopLevel(node) || !node.name) return laterClass(each);
      return [`\n${observations.callPrefix('site', node)}${node.name.text});`];
    }),
    ...[
      ...module.statements.flatMap(bindingsOf),
      ...classes.flatMap((each) => designTypes(project, each)),
    ].map((name) => `\n${observations.callPrefix('bind', name)}${name.text});`),
  ];
  return [...rewriteInside(module, replace), '\n;', ...reports];
}
