// Rewrites the fields of a class.
import ts from 'typescript';
import { widthOf } from '../editing/editor.js';
import { indentAt, startsLine } from '../editing/edits.js';
import { LINE_WIDTH } from '../editing/style.js';
import { type Decorator, type Field, lineOf, validates } from '../reading/classes.js';
import { inheritedNames, type Property, propertyOf } from '../reading/inheritance.js';
import { findAll, hasModifier, Unsure } from '../reading/syntax.js';
import { agreed } from '../usage/settings.js';
import { type Attribute, attributeOf, hasMethod } from './attribute.js';
import { verifyMethod } from './conditions.js';
import { type Context, copy, differ, isDefinedBefore } from './context.js';
import { convertGraphQlField, GRAPHQL, refuseDroppedField } from './graphql.js';
import { isSwagger } from './swagger.js';

function hasText({ editor }: Context, { args }: Attribute, indent: string): string {
  const has = `@${editor.tt('decorators', 'has')}`;
  const line = `${has}(${args.join(', ')})`;
  if (indent.length + widthOf(line) <= LINE_WIDTH || line.includes('\n')) return line;
  return `${has}(\n${args.map((arg) => `${indent}${editor.style.unit}${arg},\n`).join('')}${indent})`;
}

/** Whether input reaches the property. Under `whitelist` it does only if the property has a validator. */
export function isFilled(context: Context, { validators, isPartial, fields }: Property): boolean {
  const { node } = fields[0]!;
  if (validators.length > 0) return true;
  if (node.initializer && ts.isFunctionLike(node.initializer)) return false;
  if (!agreed(context.settings, 'whitelist', node)) return true;
  if (isPartial)
    throw new Unsure(node, 'whether whitelist drops it in a PartialType depends on the version of Nest');
  return false;
}

function declaredType({ project, owner, editor }: Context, { node, name }: Field): string {
  const { checker } = project;
  const inferred = (): string =>
    checker.typeToString(checker.getTypeAtLocation(node), owner.node, ts.TypeFormatFlags.NoTruncation);
  const text = node.type?.getText() ?? inferred();
  const parameters = new Set(owner.node.typeParameters?.map(({ name }) => name.text));
  // A decorator stands outside the class, where its type parameters mean nothing.
  if (text.split(/\W+/).some((word) => parameters.has(word) || word === 'this')) return 'never';
  return text.includes('\n') && !owner.node.typeParameters ? `${owner.name}[${editor.quote(name)}]` : text;
}

/** A first decorator makes TypeScript record the field's class, which must not be named before it is defined. */
function hideClassFromMetadata(context: Context, { node }: Field): void {
  const { editor, project, classes } = context;
  const options = project.optionsAt(node);
  if (!node.type || !options.emitDecoratorMetadata) return;
  const parts = ts.isUnionTypeNode(node.type) ? [...node.type.types] : [node.type];
  const isRisky = parts.filter(ts.isTypeReferenceNode).some(({ typeName }) => {
    const declaration = classes.symbols.declarationOf(typeName);
    const isImported = !!((classes.symbols.localSymbolOf(typeName)?.flags ?? 0) & ts.SymbolFlags.Alias);
    if (declaration && ts.isClassLike(declaration))
      return isImported || !isDefinedBefore(context, declaration);
    return isImported && (options.isolatedModules || options.verbatimModuleSyntax);
  });
  if (!isRisky) return;
  editor.insert(node.type.getStart(), `${editor.tt('decorators', 'Related', true)}<`);
  editor.insert(node.type.end, '>');
}

function checkRedeclaration({ owner, project }: Context, { fields }: Property): void {
  const [own, ...earlier] = fields;
  if (own!.node.initializer || !earlier.some(({ node }) => node.initializer)) return;
  const { useDefineForClassFields, target = ts.ScriptTarget.ES2022 } = project.optionsAt(own!.node);
  const resets =
    (useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022) &&
    !hasModifier(own!.node, ts.SyntaxKind.DeclareKeyword);
  if (resets || lineOf(owner).some(({ mappings }) => mappings.length > 0))
    throw new Unsure(own!.node, 'it is declared again without the initial value that it inherits');
}

/** Gives the method that the field needs, if it needs one. */
export function convertField(context: Context, field: Field): string[] {
  const { editor, owner, usage } = context;
  const { node, decorators } = field;
  const isKnown = (each: Decorator): boolean =>
    validates(each) || isSwagger(each) || each.library === 'class-transformer' || each.library === GRAPHQL;
  const other = decorators.find((each) => !isKnown(each));
  if (other) throw new Unsure(other.node, `what @${other.name} does to the property is not known`);

  const property = propertyOf(owner, field.name);
  if (!isFilled(context, property)) {
    refuseDroppedField(context, field);
    if (node.initializer && !ts.isFunctionLike(node.initializer))
      differ(
        context,
        node,
        'A field with no validator keeps its initial value, which whitelist deleted. Input still cannot set it.',
      );
    if (decorators.some(isSwagger))
      differ(context, node, 'OpenAPI does not show a field that whitelist drops.');
    return [];
  }
  checkRedeclaration(context, property);
  const attribute = attributeOf(context, property, declaredType(context, field), field);
  const extra = convertGraphQlField(context, property, field, attribute.mayBeAbsent);

  const isStillNeeded = ({ library, name }: Decorator): boolean =>
    library === GRAPHQL ||
    (library === 'class-transformer' &&
      (usage.of(owner).isTransformed || (usage.serialises && /^Ex/.test(name))));
  const [first, ...rest] = decorators.filter((each) => !isStillNeeded(each));
  const { text } = editor.source;
  const start = (first?.node ?? node).getStart();
  const indent = indentAt(text, start);
  const gap = startsLine(text, start) ? `\n${indent}` : ' ';
  const written = [hasText(context, attribute, indent), ...(extra ? [extra] : [])].join(gap);
  if (first) editor.replace(first.node, written, field);
  else editor.insert(start, written + gap, field);
  for (const each of rest) editor.remove(each.node);
  keepComments(context, [first ?? [], rest].flat(), written, indent);
  if (decorators.length === 0) hideClassFromMetadata(context, field);
  return attribute.conditional
    ? [verifyMethod(context, attribute.conditional, indentAt(text, node.getStart()))]
    : [];
}

/** A comment among the arguments of a decorator that goes is put above the new one. */
function keepComments(
  { editor }: Context,
  removed: readonly Decorator[],
  written: string,
  indent: string,
): void {
  const { text } = editor.source;
  const tokensOf = (node: ts.Node): ts.Node[] =>
    node.getChildCount() > 0 ? node.getChildren().flatMap(tokensOf) : [node];
  const ranges = removed
    .flatMap(({ node }) => tokensOf(node).slice(1))
    .flatMap(({ pos }) => [
      ...(ts.getTrailingCommentRanges(text, pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, pos) ?? []),
    ]);
  const comments = new Map(ranges.map(({ pos, end }) => [pos, text.slice(pos, end)]));
  for (const comment of comments.values())
    if (!written.includes(comment)) editor.insert(removed[0]!.node.getStart(), `${comment}\n${indent}`);
}

/** The decorators that a mapped type copied, and that class-transformer still needs in order to build the class. */
function copiedTransformers({ owner, usage }: Context, { transformers }: Property): readonly Decorator[] {
  return owner.mappings.length > 0 && usage.of(owner).isTransformed ? transformers : [];
}

/** Whether an inherited attribute would not, in a model, have the checks or the default that it has now. */
function needsRestating(context: Context, property: Property): boolean {
  const { owner } = context;
  const { name, validators, fields, transformers } = property;
  if (owner.mappings.length === 0) {
    const before = propertyOf(owner.parent!, name);
    return before.validators.length !== validators.length || before.isPartial !== property.isPartial;
  }
  const isPartial = owner.mappings.some((mapping) => mapping.name === 'PartialType');
  const hasTransform = transformers.some((each) => each.name === 'Transform');
  return (
    hasMethod(context, owner.parent, name) ||
    copiedTransformers(context, property).length > 0 ||
    (isPartial && (hasTransform || fields.some(({ node }) => node.initializer)))
  );
}

/** The members that a class must add for the fields that it inherits. */
export function restateFields(context: Context, indent: string): string[] {
  const { owner, editor } = context;
  for (const { call, keys } of owner.parent ? owner.mappings : []) {
    const properties = keys.map((key) => propertyOf(owner.parent!, key));
    const stray = properties.find((each) => !each.fields[0] || !isFilled(context, each));
    if (stray) throw new Unsure(call, `${stray.name} has no validator, so a model cannot pick or omit it`);
  }
  const names = inheritedNames(owner).filter((name) => !owner.fields.some((field) => field.name === name));
  return names.flatMap((name) => {
    const property = propertyOf(owner, name);
    if (!isFilled(context, property) || !needsRestating(context, property)) return [];
    const { node } = property.fields[0]!;
    const declared = `${owner.parentName!.getText()}[${editor.quote(name)}]`;
    const attribute = attributeOf(context, property, declared, owner);
    const extra = convertGraphQlField(context, property, undefined, attribute.mayBeAbsent);
    const initial = property.fields.find((field) => field.node.initializer)?.node.initializer;
    if (
      initial &&
      findAll(initial, (each): each is ts.Node => each.kind === ts.SyntaxKind.ThisKeyword).length > 0
    )
      throw new Unsure(initial, 'its initial value reads the instance, and a mapped type copies it');
    const isPartial = owner.mappings.some((mapping) => mapping.name === 'PartialType');
    const flags = context.project.checker.getTypeAtLocation(owner.node).getProperty(name)?.flags ?? 0;
    const mark = node.questionToken || isPartial || flags & ts.SymbolFlags.Optional ? '?' : '';
    const value = initial ? copy(context, initial) : 'undefined!';
    const copied = copiedTransformers(context, property).map((each) => copy(context, each.node));
    // Implicit conversion goes by the type as it is written.
    const type = copied.length > 0 && node.type ? copy(context, node.type) : declared;
    const member = `override ${node.name.getText()}${mark}: ${type} = ${value}${editor.style.semicolon}`;
    return [
      [hasText(context, attribute, indent), ...(extra ? [extra] : []), ...copied, member].join(`\n${indent}`),
      ...(attribute.conditional ? [verifyMethod(context, attribute.conditional, indent)] : []),
    ];
  });
}
