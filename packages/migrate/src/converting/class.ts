// Rewrites a class as a model.
import ts from 'typescript';
import { indentAt, startsLine } from '../editing/edits.js';
import { lineOf } from '../reading/classes.js';
import { inheritedNames, propertyOf } from '../reading/inheritance.js';
import { hasModifier, nameOf, Unsure } from '../reading/syntax.js';
import { agreed } from '../usage/settings.js';
import { type Context, differ } from './context.js';
import { convertField, isFilled, restateFields } from './fields.js';
import { convertGraphQlClass, GRAPHQL } from './graphql.js';
import { convertMappings } from './mapped-types.js';

function checkMember({ classes, owner, settings }: Context, member: ts.ClassElement): void {
  const name = nameOf(member.name);
  const isField = owner.fields.some(({ node }) => node === member);
  const isStatic = ts.canHaveModifiers(member) && hasModifier(member, ts.SyntaxKind.StaticKeyword);
  if (ts.isConstructorDeclaration(member))
    throw new Unsure(
      member,
      "it has a constructor, and a model's takes the input: move its work to BUILD or BUILDARGS",
    );
  if (name === 'BUILD' || name === 'BUILDARGS') throw new Unsure(member, `${name} has a meaning in a model`);
  if (ts.isSetAccessor(member) || ts.isAutoAccessorPropertyDeclaration(member))
    throw new Unsure(member, 'input may reach its setter, which a model would not call');
  if (ts.isIndexSignatureDeclaration(member) && settings.some(({ whitelist }) => !whitelist))
    throw new Unsure(member, 'it takes any key, and a model drops those that it does not declare');
  if (!isField && ts.isPropertyDeclaration(member) && !isStatic && !ts.isPrivateIdentifier(member.name))
    throw new Unsure(member, 'the name of this field is computed');
  const [decorator] = isField
    ? []
    : classes.decoratorsOf(member).filter(({ library }) => library !== GRAPHQL);
  if (decorator) throw new Unsure(decorator.node, `@${decorator.name} is not on an instance field`);
}

function checkClass(context: Context): void {
  const { owner, project, editor, usage } = context;
  const { node, decorators } = owner;
  if (!project.chosen.has(editor.source.fileName))
    throw new Unsure(node, 'its file is not among the paths that were given');
  if (project.skipped.has(editor.source)) throw new Unsure(node, 'its file was skipped');
  if (!ts.isClassDeclaration(node) || !node.name)
    throw new Unsure(node, 'only a class declaration with a name can be converted');
  const isHarmless = ({ library, name }: (typeof decorators)[number]): boolean =>
    library === '@nestjs/swagger' ||
    (library === '@nestjs/common' && name === 'Injectable') ||
    (library === GRAPHQL && name !== 'InterfaceType');
  const other = decorators.find((each) => !isHarmless(each));
  if (other) throw new Unsure(other.node, `what @${other.name} does with the class is not known`);
  const names = [...inheritedNames(owner), ...owner.fields.map(({ name }) => name)];
  if (!lineOf(owner).some(({ mappings }) => mappings.length > 0)) return;
  for (const property of names.map((name) => propertyOf(owner, name))) {
    const { transformers, fields } = property;
    const levels = fields.filter(
      (field) =>
        field.decorators.some((each) => transformers.includes(each)) && !owner.fields.includes(field),
    );
    // An inherited attribute is declared again with those decorators.
    const isLost = (): boolean =>
      usage.of(owner).isTransformed && (owner.fields.includes(fields[0]!) || !isFilled(context, property));
    if (levels.length > 1 || (levels.length > 0 && isLost()))
      throw new Unsure(
        levels[0]!.node,
        `a mapped type copies its class-transformer decorators to ${owner.name}, and a derived model would not`,
      );
  }
}

/** Where the pipes refuse undeclared keys, the model does, and the program's own calls become as strict. */
function isStrict(context: Context): boolean {
  const { owner, settings } = context;
  const pipes = settings.filter(({ isByHand }) => !isByHand);
  if (!agreed(pipes, 'forbidNonWhitelisted', owner.node))
    return agreed(settings, 'forbidNonWhitelisted', owner.node);
  for (const { node } of settings.filter(({ forbidNonWhitelisted }) => !forbidNonWhitelisted))
    differ(context, node!, 'This call refuses undeclared keys, as the pipe does for the same classes.');
  return true;
}

function modelOptions(context: Context): string[] {
  const { owner, editor, usage } = context;
  const { isBuiltEmpty, isTransformed, isWritten } = usage.of(owner);
  const hasDrafts = isBuiltEmpty || isTransformed;
  const options: string[] = [];
  if (isStrict(context)) options.push('strict: true');
  if (hasDrafts) options.push('drafts: true');
  if (hasDrafts || isWritten) options.push(`is: ${editor.quote('bare')}`);
  for (const { node, name } of hasDrafts ? lineOf(owner).flatMap(({ fields }) => fields) : []) {
    if (node.initializer && propertyOf(owner, name).validators.length > 0)
      differ(context, node, '`new` with no argument throws if an initial value is invalid.');
  }
  const partial = owner.mappings.find(({ name }) => name === 'PartialType');
  if (partial)
    differ(
      context,
      partial.call,
      'In a PartialType, `null` for a property that cannot hold it counts as not given, and is not kept.',
    );
  if (partial && context.usage.of(owner).isText)
    differ(
      context,
      partial.call,
      'In a query, a blank value for a property of a PartialType may count as not given.',
    );
  if (partial || context.nulls === 'missing') options.push(`nulls: ${editor.quote('missing')}`);
  return options;
}

function addModelDecorator(context: Context): void {
  const { owner, editor } = context;
  const options = modelOptions(context);
  const text = `@${editor.tt('decorators', 'model')}${options.length > 0 ? `({ ${options.join(', ')} })` : ''}`;
  const last = owner.decorators.at(-1)?.node;
  const start = (last ?? owner.node).getStart();
  const source = editor.source.text;
  const gap = startsLine(source, start) ? `\n${indentAt(source, start)}` : ' ';
  // It goes nearest the class, so that other decorators are given the model.
  if (last) editor.insert(last.end, gap + text);
  else editor.insert(start, text + gap);
}

/** Gives the reasons why the class cannot be converted. If there are any, the editor's changes are of no use. */
export function convertClass(context: Context): Unsure[] {
  const { owner, editor, usage, settings } = context;
  const { node } = owner;
  const doubts = [
    owner.doubt ?? [],
    usage.of(owner).doubts,
    settings.flatMap(({ doubt }) => doubt ?? []),
  ].flat();
  const attempt = <T>(step: () => T[] | void): T[] => {
    try {
      return step() ?? [];
    } catch (error) {
      if (!(error instanceof Unsure)) throw error;
      doubts.push(error);
      return [];
    }
  };
  attempt(() => checkClass(context));
  // An ancestor with no fields stays as it is, but its constructor and setters are inherited.
  const plainAncestors = lineOf(owner)
    .slice(1)
    .filter((each) => lineOf(each).every(({ fields }) => fields.length === 0));
  for (const each of [owner, ...plainAncestors]) {
    if (each !== owner && each.doubt) doubts.push(each.doubt);
    for (const member of each.node.members) attempt(() => checkMember(context, member));
  }
  attempt(() => addModelDecorator(context));
  attempt(() => convertGraphQlClass(context));
  convertMappings(context);

  const { text } = editor.source;
  const outer = indentAt(text, node.getStart());
  const indent = outer + editor.style.unit;
  const members = [
    ...attempt(() => restateFields(context, indent)),
    ...owner.fields.flatMap((field) => attempt(() => convertField(context, field))),
  ];
  if (members.length > 0 || owner.mappings.length > 0) context.reshaped.add(owner);
  if (members.length > 0) {
    const end = text.slice(0, node.end - 1).trimEnd().length;
    const added = members.map((member) => `\n${indent}${member}`).join('\n');
    const closing = startsLine(text, node.end - 1) ? '' : `\n${outer}`;
    editor.insert(end, `${node.members.length > 0 ? '\n' : ''}${added}${closing}`, owner);
  }
  return doubts;
}
