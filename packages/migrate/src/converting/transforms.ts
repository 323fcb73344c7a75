// What class-transformer does to a value before it is validated, as functions for `preprocess`.
import ts from 'typescript';
import { type Decorator, named } from '../reading/classes.js';
import type { Property } from '../reading/inheritance.js';
import { findAll, flagOf, hasModifier, isReference, nameOf, Unsure, unwrap } from '../reading/syntax.js';
import { agreed } from '../usage/settings.js';
import { type Context, copy, differ } from './context.js';

const CASTS: Readonly<Record<string, string>> = {
  String: 'String(value)',
  Number: 'Number(value)',
  Boolean: 'Boolean(value)',
  Date: 'new Date(value)',
};

/** A cast is not one of tt's coercions: it makes 0 of `''`, and `true` of `'false'`. */
function castTo({ editor }: Context, type: string): string {
  const write = (name: string): string =>
    `const ${name} = (value: any): unknown =>\n\tArray.isArray(value) ? value.map(${name}) : value == null ? value : ${CASTS[type]};`;
  return editor.declare(`castTo${type}`, (name) => editor.restyle(write(name)));
}

/** The constructor that `emitDecoratorMetadata` records for a field, if it is one that casts. */
function recordedType(context: Context, { fields }: Property): string | undefined {
  const { project } = context;
  const node = fields.find(({ decorators }) => decorators.length > 0)?.node;
  if (!node?.type) return undefined;
  const options = project.optionsAt(node);
  const type = project.checker.getTypeFromTypeNode(node.type);
  if (type.flags & ts.TypeFlags.Any && node.type.kind !== ts.SyntaxKind.AnyKeyword)
    throw new Unsure(node, 'implicit conversion depends on its type, which cannot be found');
  const keepsNull = options.strictNullChecks ?? options.strict ?? Number.parseInt(ts.version) >= 6;
  const recorded = keepsNull ? type : type.getNonNullableType();
  const parts = recorded.isUnion() ? recorded.types : [recorded];
  const flags = {
    String: ts.TypeFlags.StringLike,
    Number: ts.TypeFlags.NumberLike,
    Boolean: ts.TypeFlags.BooleanLike,
  };
  const primitive = Object.entries(flags).find(([, flag]) => parts.every((part) => part.flags & flag))?.[0];
  if (primitive || recorded.getSymbol()?.name === 'Date') return primitive ?? 'Date';
  if (project.checker.isArrayLikeType(recorded))
    differ(
      context,
      node,
      'An object in a list that has no @Type is kept. Implicit conversion made an empty array of it.',
    );
  if (recorded.isClass()) throw new Unsure(node, 'its class is known only by implicit conversion: add @Type');
  return undefined;
}

/** The expression that a property's `@Type` gives. */
export function typeNameOf({ classes }: Context, { transformers }: Property): ts.Expression | undefined {
  const [decorator] = named(transformers, 'class-transformer', 'Type');
  if (!decorator) return undefined;
  if (decorator.args[1])
    throw new Unsure(
      decorator.node,
      '@Type has a discriminator: write a Union of models that each have a Literal attribute',
    );
  const name = classes.typeNamedBy(decorator);
  if (name && (ts.isIdentifier(name) || ts.isPropertyAccessExpression(name))) return name;
  throw new Unsure(decorator.node, 'the class that @Type gives is known only when the program runs');
}

function customTransform(context: Context, { node, args }: Decorator): string {
  const { symbols } = context.classes;
  const options = symbols.optionsOf(args[1]);
  if ([...options].some(([name, value]) => name !== 'toClassOnly' || !flagOf(value)))
    throw new Unsure(node, 'the options of this @Transform have no counterpart');
  const given = unwrap(args[0]!);
  const transform = symbols.functionOf(given);
  const [parameter] = transform?.parameters ?? [];
  const doubt = new Unsure(
    node,
    'this @Transform may read more than the value: write it with preprocess or BUILDARGS',
  );
  if (!transform?.body || hasModifier(transform, ts.SyntaxKind.AsyncKeyword)) throw doubt;
  if (
    !options.has('toClassOnly') &&
    context.usage.serialises &&
    !context.usage.of(context.owner).isTransformed
  )
    differ(context, node, 'A @Transform runs on input only, and no longer when an instance is serialised.');

  const changes = new Map<ts.Node, string>();
  if (parameter && ts.isObjectBindingPattern(parameter.name)) {
    const [only, more] = parameter.name.elements;
    if (more || !only || only.dotDotDotToken || nameOf(only.propertyName ?? only.name) !== 'value')
      throw doubt;
    const fallback = only.initializer ? ` = ${copy(context, only.initializer)}` : '';
    if (transform === given) changes.set(parameter, `${only.name.getText()}: any${fallback}`);
  } else if (parameter) {
    const names = findAll(transform.body, isReference);
    const uses = names.filter(({ text }) => text === nameOf(parameter.name)).map(({ parent }) => parent);
    if (!uses.every((use) => ts.isPropertyAccessExpression(use) && use.name.text === 'value')) throw doubt;
    const name =
      findAll(transform.body, ts.isVariableDeclaration).length > 0 ||
      names.some(({ text }) => text === 'value')
        ? parameter.name.getText()
        : 'value';
    const isBare = transform.getText().startsWith(parameter.getText());
    for (const use of uses) changes.set(use, name);
    changes.set(parameter, isBare ? `(${name}: any)` : `${name}: any`);
  }
  if (transform === given) return copy(context, transform, changes);
  const callee = copy(context, given);
  return parameter
    ? `(value) => ${callee}({ value } as Parameters<typeof ${callee}>[0])`
    : `() => ${callee}()`;
}

/** tt also preprocesses an initialiser, which class-transformer never saw. */
function sparingDefault(context: Context, steps: readonly string[], initial: ts.Expression): string[] {
  const value = context.classes.symbols.valueOf(initial);
  const isPrimitive =
    ts.isLiteralExpression(value) || flagOf(value) !== undefined || /^(null|-\d+)$/.test(value.getText());
  if (!isPrimitive || ts.isRegularExpressionLiteral(value))
    throw new Unsure(initial, 'its @Transform would also run on its initial value');
  differ(context, initial, 'Input that is the very same as the initial value is not transformed.');
  const applied = steps.reduce(
    (inner, step) => `${/^\w+$/.test(step) ? step : `(${step})`}(${inner})`,
    'given',
  );
  return [`(given: unknown) => (given === ${copy(context, initial)} ? given : ${applied})`];
}

/** The functions that a property's value goes through, in order. */
export function transformsOf(context: Context, property: Property, isNested: boolean): string[] {
  const { editor, settings, classes } = context;
  const { node } = property.fields[0]!;
  const typeName = typeNameOf(context, property);
  const custom = named(property.transformers, 'class-transformer', 'Transform');
  if (isNested && custom[0])
    throw new Unsure(custom[0].node, '@Transform sees the nested instance before it is validated');
  if (isNested) return [];

  const mayBeImplicit =
    !typeName && settings.some(({ enableImplicitConversion }) => enableImplicitConversion);
  const recorded = mayBeImplicit ? recordedType(context, property) : undefined;
  const type =
    recorded && agreed(settings, 'enableImplicitConversion', node) ? recorded : typeName?.getText();
  const steps: string[] = [];
  const isBuiltIn = !classes.namedBy(typeName);
  if (type && isBuiltIn && Object.hasOwn(CASTS, type)) steps.push(castTo(context, type));
  else if (typeName && !(isBuiltIn && type === 'Object')) {
    if (settings.some(({ enableImplicitConversion }) => enableImplicitConversion))
      throw new Unsure(typeName, '@Type builds a class that nothing validates, with implicit conversion');
    const build = editor.import({
      module: 'class-transformer',
      exported: 'plainToInstance',
      local: 'plainToInstance',
    });
    steps.push(`(value) => ${build}(${copy(context, typeName)}, value)`);
  }
  steps.push(...custom.map((each) => customTransform(context, each)));
  if (custom[0])
    differ(
      context,
      custom[0].node,
      'What a @Transform throws becomes an issue, and it is not run for `undefined`.',
    );

  const initial = property.fields.find((field) => field.node.initializer)?.node.initializer;
  return initial && custom.length > 0 ? sparingDefault(context, steps, initial) : steps;
}
