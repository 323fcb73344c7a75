// Code-first GraphQL types. The schema stays the same, so a `@Field` goes only where the attribute says all that it said.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { foldersAbove } from '../project/paths.js';
import { type Class, type Decorator, familyOf, type Field, named } from '../reading/classes.js';
import type { Property } from '../reading/inheritance.js';
import { flagOf, nameOf, resultOf, Unsure } from '../reading/syntax.js';
import { type Context, differ } from './context.js';

export const GRAPHQL = '@nestjs/graphql';

const COUNTERPARTS: Readonly<Record<string, string>> = {
  InputType: 'ModelInput',
  ArgsType: 'ModelArgs',
  ObjectType: 'ModelObject',
};

function kindsOf({ decorators }: Class): Decorator[] {
  return decorators.filter(({ library, name }) => library === GRAPHQL && Object.hasOwn(COUNTERPARTS, name));
}

function usesPlugin(file: string): boolean {
  return foldersAbove(file)
    .map((folder) => path.join(folder, 'nest-cli.json'))
    .some((config) => fs.existsSync(config) && fs.readFileSync(config, 'utf8').includes(GRAPHQL));
}

export function convertGraphQlClass({ owner, editor }: Context): void {
  for (const { node, callee, name } of kindsOf(owner)) {
    if (usesPlugin(editor.source.fileName))
      throw new Unsure(node, "GraphQL's compiler plugin adds fields that the source does not show");
    editor.replace(callee, editor.tt('nestjs/graphql', COUNTERPARTS[name]!));
  }
}

/** The scalar that a `@Field` names, if the validators give the attribute the same one. */
function isSameScalar(
  context: Context,
  { validators, fields }: Property,
  typeFunction: ts.Expression | undefined,
): boolean {
  const has = (name: string): boolean =>
    named(validators, 'class-validator', name).some(({ args }) => args.length === 0);
  const given = typeFunction ? resultOf(typeFunction) : fields[0]!.node.type;
  const name = given && ts.isExpression(given) && context.classes.symbols.originOf(given)?.name;
  const scalar = (name || given?.getText())?.toLowerCase();
  const isPlain = validators.every((each) =>
    /^(Is(Optional|String|Boolean|Int|Number|NotEmpty|Defined)|(Min|Max)?Length)$/.test(each.name),
  );
  if (scalar === 'number' || scalar === 'float') return isPlain && has('IsNumber') && !has('IsInt');
  return isPlain && has({ string: 'IsString', boolean: 'IsBoolean', int: 'IsInt' }[scalar ?? ''] ?? '');
}

/**
 * Keeps a property's field in the schema as it was. It gives a decorator to add, if one is needed.
 * `own` is its declaration in this class, and `mayBeAbsent` says whether the attribute takes `null` or no value.
 */
export function convertGraphQlField(
  context: Context,
  property: Property,
  own: Field | undefined,
  mayBeAbsent: boolean,
): string | undefined {
  const { owner, editor, classes } = context;
  const kinds = familyOf(owner).flatMap(kindsOf);
  if (kinds.length === 0) return undefined;
  const all = property.fields.flatMap(({ decorators }) => decorators);
  const [field] = named(all, GRAPHQL, 'Field');
  if (!field) {
    if (named(all, GRAPHQL, 'HideField').length > 0) return undefined;
    return `@${editor.import({ module: GRAPHQL, exported: 'HideField', local: 'HideField' })}()`;
  }
  const hasFunction = !!field.args[0] && ts.isFunctionLike(field.args[0]);
  const given = field.args[hasFunction ? 1 : 0];
  const options = classes.symbols.optionsOf(given);
  const isInput = kinds.some(({ name }) => name !== 'ObjectType');
  if (isInput && options.has('name') && nameOf(options.get('name')) !== property.name)
    throw new Unsure(field.node, 'its name in the schema is another: give that name as initArg');
  const initial = property.fields.find(({ node }) => node.initializer)?.node.initializer;
  if (
    isInput &&
    initial &&
    !options.has('defaultValue') &&
    !ts.isLiteralExpression(initial) &&
    flagOf(initial) === undefined
  )
    differ(
      context,
      initial,
      'The GraphQL schema shows an initialiser only if it is a literal or an enum member. The model fills it in all the same.',
    );
  const isOwn = !!own?.decorators.includes(field);
  const nullable = options.has('nullable') ? flagOf(options.get('nullable')) : false;
  const isAlone =
    !owner.parent && owner.children.length === 0 && !initial && property.transformers.length === 0;
  const saysNoMore = [...options.keys()].every((key) => key === 'nullable') && nullable === mayBeAbsent;
  if (
    isOwn &&
    isAlone &&
    saysNoMore &&
    isSameScalar(context, property, hasFunction ? field.args[0] : undefined)
  )
    editor.remove(field.node);
  else if (mayBeAbsent && !options.has('nullable') && !property.isPartial) {
    // Where a `@Field` does not say, the attribute would decide.
    const call = field.callee.parent;
    if (!isOwn || (given && !ts.isObjectLiteralExpression(given)))
      throw new Unsure(field.node, 'the field may become nullable in the schema: write nullable: false');
    const first = given && (given as ts.ObjectLiteralExpression).properties[0];
    if (first) editor.insert(first.getStart(), 'nullable: false, ');
    else if (given) editor.replace(given, '{ nullable: false }');
    else
      editor.insert(field.args.at(-1)?.end ?? call.end - 1, `${hasFunction ? ', ' : ''}{ nullable: false }`);
  }
  return undefined;
}

/** A model refuses a field of its input that is no attribute, where `whitelist` dropped the value in silence. */
export function refuseDroppedField({ owner }: Context, { decorators }: Field): void {
  const [field] = named(decorators, GRAPHQL, 'Field');
  if (
    field &&
    familyOf(owner)
      .flatMap(kindsOf)
      .some(({ name }) => name !== 'ObjectType')
  )
    throw new Unsure(
      field.node,
      'it is in the schema, but whitelist drops its value: give it a validator, or remove it',
    );
}
