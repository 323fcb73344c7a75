// Writes a decorated class without its decorators. A static block, first in the class, does their work.
import { addAfter, addAround, addBefore, mirrorClass } from '@tt/decorators/internal';
import ts from 'typescript';
import { quoted } from '../project/specifiers.js';
import { refusalAt } from '../project/refusal.js';
import { modify, moveStatics, requireModel } from '../runtime/classes.js';
import { classNameOf, type DecoratedClass, type MemberDecoratorUse } from '../sites/decorated-classes.js';
import { hasModifier, ownerOfThis } from '../sites/syntax.js';
import { type Piece, type Replacer, rewrite, rewriteInside } from '../transpiling/pieces.js';

/** What rewriting a class needs from the module around it. */
export interface ClassContext {
  readonly checker: ts.TypeChecker;
  readonly replace: Replacer;
  /** The expression for the function that does the work of the class's decorators. */
  definer(): Piece;
  /** Imports a runtime function from the support file, and gives its name in the module. */
  use(value: unknown): string;
  freshName(hint: string): string;
}

const MODIFIERS: Readonly<Record<string, unknown>> = {
  before: addBefore,
  after: addAfter,
  around: addAround,
};

function isStatic(node: ts.Node): boolean {
  return ts.isClassStaticBlockDeclaration(node) || hasModifier(node, ts.SyntaxKind.StaticKeyword);
}

function insert(pieces: readonly Piece[], position: number, added: readonly Piece[]): Piece[] {
  const index = pieces.findIndex(
    (each) => typeof each === 'object' && each.start < position && position <= each.end,
  );
  const { start, end } = pieces[index] as { start: number; end: number };
  return [
    ...pieces.slice(0, index),
    { start, end: position },
    ...added,
    { start: position, end },
    ...pieces.slice(index + 1),
  ];
}

function keyPieces(member: ts.ClassElement, replace: Replacer): readonly Piece[] {
  const key = member.name!;
  return ts.isComputedPropertyName(key) ? rewrite(key.expression, replace) : [quoted(key.text)];
}

function modifierCall({ name, args, member }: MemberDecoratorUse, { use, replace }: ClassContext): Piece[] {
  const by = keyPieces(member, replace);
  const names = args.length > 0 ? args.flatMap((each) => [...rewrite(each, replace), ', ']) : ['undefined'];
  return [`${use(modify)}(this, ${use(MODIFIERS[name])}, [`, ...names, '], ', ...by, '); '];
}

/** The static block's statements for a class that is not a model: a role, or one with only signatures and modifiers. */
function plainStatements({ node, members, signatures }: DecoratedClass, context: ClassContext): Piece[] {
  const attribute = members.find(({ name }) => ['has', 'computed', 'rule', 'verify'].includes(name));
  if (attribute && !node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)) {
    const fix = `put @model on ${classNameOf(node) || 'the class'}`;
    throw refusalAt(attribute.decorator, `nothing would check this @${attribute.name}: ${fix}`);
  }
  return [
    ...(signatures.length > 0 ? [context.definer(), '(this); '] : []),
    ...members.filter(({ name }) => name in MODIFIERS).flatMap((each) => modifierCall(each, context)),
    ...(attribute ? [`${context.use(requireModel)}(this); `] : []),
  ];
}

function decoratorsOn(node: ts.Node): readonly ts.Decorator[] {
  const parameters = ts.isFunctionLike(node) ? node.parameters.flatMap(decoratorsOn) : [];
  return [...((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []), ...parameters];
}

/** Other libraries' decorators mark the class that the user wrote. Once they have run, this shows the marks on both. */
function mirrorCall(
  { node, members }: DecoratedClass,
  classes: string,
  { use, replace }: ClassContext,
): Piece[] {
  if (node.members.flatMap(decoratorsOn).length === members.length) return [];
  const attributes = members.filter(({ name }) => name === 'has');
  const keys = attributes.flatMap(({ member }) => [...keyPieces(member, replace), ', ']);
  return [`\n${use(mirrorClass)}(${classes}, [`, ...keys, ']);'];
}

/**
 * Renames the class that the user wrote, and binds its name to the wrapping class before any static initialiser runs.
 * So `new Horse()` is checked everywhere, even in the class's own body.
 */
function modelPieces(decorated: DecoratedClass, context: ClassContext, replace: Replacer): Piece[] {
  const node = decorated.node as ts.ClassDeclaration;
  const name = node.name!.text;
  const merged = context.checker.getSymbolAtLocation(node.name!)?.declarations?.find(ts.isModuleDeclaration);
  if (merged)
    throw refusalAt(merged, `a namespace cannot be merged with the model ${name}: use static members`);
  const raw = context.freshName(`_${name}`);
  const privates = node.members
    .filter(isStatic)
    .flatMap(({ name: key }) => (key && ts.isPrivateIdentifier(key) ? key.text : []));
  const inModel: Replacer = (child) => {
    if (child === node.name) return [raw];
    if (
      ts.isPropertyDeclaration(child) &&
      child.parent === node &&
      isStatic(child) &&
      !ts.isPrivateIdentifier(child.name)
    )
      return [...rewriteInside(child, inModel), `\nstatic { ${context.use(moveStatics)}(this, ${name}); }`];
    const isExport =
      child.kind === ts.SyntaxKind.ExportKeyword || child.kind === ts.SyntaxKind.DefaultKeyword;
    if (isExport && child.parent === node) return [];
    if (ts.isPropertyAccessExpression(child) && privates.includes(child.name.text))
      return [`${raw}.${child.name.text}`];
    const owner = child.kind === ts.SyntaxKind.ThisKeyword ? ownerOfThis(child) : undefined;
    return owner?.parent === node && isStatic(owner) && !ts.isFunctionLike(owner) ? [name] : replace(child);
  };
  const isDefault = hasModifier(node, ts.SyntaxKind.DefaultKeyword);
  const exported = !isDefault && hasModifier(node, ts.SyntaxKind.ExportKeyword) ? 'export ' : '';
  const block = [`\nstatic { ${name} = `, context.definer(), '(this); }'];
  return [
    `${exported}let ${name};\n`,
    ...insert(rewriteInside(node, inModel), node.members.pos, block),
    ...mirrorCall(decorated, `${raw}, ${name}`, context),
    isDefault ? `\nexport { ${name} as default };` : '',
  ];
}

export function classPieces(decorated: DecoratedClass, context: ClassContext): Piece[] {
  const { node, own, members, signatures } = decorated;
  const hidden = signatures.find(({ member }) => ts.isPrivateIdentifier(member.name!));
  if (hidden)
    throw refusalAt(
      hidden.decorator,
      'the signature of a #private method cannot be compiled: use the private keyword',
    );
  const ours = new Set<ts.Node>([...own, ...members].map(({ decorator }) => decorator));
  const replace: Replacer = (child) => (ours.has(child) ? [] : context.replace(child));
  if (own.length > 0) return modelPieces(decorated, context, replace);
  return insert(rewriteInside(node, replace), node.members.pos, [
    '\nstatic { ',
    ...plainStatements(decorated, context),
    '}',
  ]);
}
