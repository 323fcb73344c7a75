// From all that applies to a property, to the arguments of its `@has`.
import type ts from 'typescript';
import { Editor } from '../editing/editor.js';
import { type Class, lineOf, named } from '../reading/classes.js';
import { type Property, propertyOf } from '../reading/inheritance.js';
import { Unsure } from '../reading/syntax.js';
import type { Conditional } from './conditions.js';
import { type Context, differ } from './context.js';
import { exposureOf } from './exposure.js';
import { descriptionOf, isSwagger } from './swagger.js';
import { transformsOf, typeNameOf } from './transforms.js';
import { validationOf } from './validation.js';

export interface Attribute {
  readonly args: readonly string[];
  /** The check that a method must make, because the type cannot. */
  readonly conditional: Conditional | undefined;
  /** Whether it takes `null`, or no value at all. */
  readonly mayBeAbsent: boolean;
}

const NO_COERCION = 'coerce: false';

function isOptional({ validators, isPartial }: Property): boolean {
  return isPartial || named(validators, 'class-validator', 'IsOptional').length > 0;
}

/** Whether the property is checked by a method, in this class or in one that it inherits from. */
export function hasMethod(context: Context, owner: Class | undefined, key: string): boolean {
  const property = owner && propertyOf(owner, key);
  if (!property?.fields[0]) return false;
  if (named(property.validators, 'class-validator', 'ValidateIf').length > 0) return true;
  // Only the user's own rule can say whether it takes a missing value.
  const quiet = { ...context, differences: [] };
  const isUnknown =
    !isOptional(property) && validationOf(quiet, property, typeNameOf(quiet, property)).absence === 'unknown';
  return isUnknown || hasMethod(context, owner!.parent, key);
}

function takesNull({ project }: Context, node: ts.PropertyDeclaration): boolean {
  const { checker } = project;
  return checker.isTypeAssignableTo(checker.getNullType(), checker.getTypeAtLocation(node));
}

/** Whether an ancestor's attribute says `coerce: false`. A redeclaration inherits that, and cannot unset it. */
function inheritsNoCoercion(context: Context, { name, fields }: Property): boolean {
  const { owner, usage, editor } = context;
  return lineOf(owner)
    .slice(1)
    .some((ancestor) => {
      const earlier = propertyOf(ancestor, name);
      if (!usage.of(ancestor).isText || !fields.slice(1).includes(earlier.fields[0]!)) return false;
      const trial = {
        ...context,
        owner: ancestor,
        editor: new Editor(ancestor.node.getSourceFile(), editor.scope),
        settings: usage.settingsOf(ancestor),
        differences: [],
      };
      return !!attributeOf(trial, earlier, 'unknown', ancestor).args[1]?.includes(NO_COERCION);
    });
}

/** `declared` is the source of the field's static type, and `tag` is what a type error in the result is laid to. */
export function attributeOf(context: Context, property: Property, declared: string, tag: object): Attribute {
  const { editor, owner, usage, settings } = context;
  const { node } = property.fields[0]!;
  const wrap = (name: string, type: string): string => `${editor.core(name)}(${type})`;
  const validation = validationOf(context, property, typeNameOf(context, property));
  const steps = transformsOf(context, property, validation.isNested);
  const initial = property.fields.find((field) => field.node.initializer)?.node.initializer;
  const optional = isOptional(property);
  const { absence } = validation;
  if ((steps.length > 0 || validation.isNested) && inheritsNoCoercion(context, property))
    throw new Unsure(node, 'its value is converted, but in a query the field that it overrides must not be');

  let conditional: Conditional | undefined;
  if (hasMethod(context, owner, property.name)) {
    const conditions = named(property.validators, 'class-validator', 'ValidateIf');
    if (validation.isNested)
      throw new Unsure(
        conditions[0]?.node ?? node,
        'its nested class is validated only sometimes: write a Union or a @verify',
      );
    const checked = validation.type ?? editor.core('Any');
    const type = optional
      ? wrap('Maybe', checked)
      : absence === 'undefined passes'
        ? wrap('Optional', checked)
        : checked;
    const isOverride = owner.mappings.length === 0 && hasMethod(context, owner.parent, property.name);
    conditional = { key: property.name, type, conditions, isOverride };
  }

  const checked = conditional ? undefined : validation.type;
  const mayBeMissing = !checked || optional || !!absence;
  let type = checked ?? `${editor.core('Unchecked')}<${declared}>()`;
  if (checked && optional && absence !== 'passes') {
    if (context.nulls === 'keep' || takesNull(context, node)) type = wrap('Nullable', type);
    else differ(context, node, '`null` counts as not given, as --nulls missing asks.');
  }
  if (mayBeMissing && (!initial || steps.length > 0 || !checked)) type = wrap('Optional', type);
  const isPlainText = /^(\W?(Optional|Nullable)\W?\()*\W?Str\W?\)*$/.test(type);
  // In a query, an attribute would read '5' as a number, and blank text as not given.
  const isCoerced =
    checked &&
    !validation.isNested &&
    !isPlainText &&
    (!validation.isText || optional || initial) &&
    usage.of(owner).isText;
  if (isCoerced && steps.length > 0 && (mayBeMissing || initial))
    differ(context, node, 'In a query, a value that is still blank once converted may count as not given.');
  if (steps.length > 0 && property.fields.some(({ decorators }) => decorators.some(isSwagger)))
    differ(
      context,
      node,
      'OpenAPI shows no type for a value that preprocess converts. Where coerce: true reads it too, write that instead.',
    );
  const calls = [
    // `coerce: false` would turn off the steps too.
    isCoerced && steps.length > 0 ? '.noCoercions()' : '',
    // The function that is added last runs first.
    ...steps.toReversed().map((step) => `.preprocess(${step})`),
    descriptionOf(
      context,
      property,
      property.validators.some(({ name }) => !/^(Is(Optional|Defined|NotEmpty)|Allow)$/.test(name)) &&
        !!checked,
    ),
  ].join('');
  const isClass = validation.isNested && !mayBeMissing && !type.includes('\uE000');
  type = (calls && (isClass || (validation.isNested && initial)) ? wrap('toType', type) : type) + calls;

  // A type that cannot be found takes any value now, and may refuse this one once it is installed.
  const isUnproven =
    !!node.type && (!!checked || !node.questionToken) && context.classes.symbols.hasMissingType(node.type);
  const misfits = isUnproven ? 2 : (context.misfits.get(tag) ?? 0);
  if (misfits > 0) {
    const handle = !calls && validation.isNested && !type.startsWith('\uE000') ? wrap('toType', type) : type;
    type = `${handle} as ${misfits > 1 ? 'unknown as ' : ''}${editor.tt('core', 'Type', true)}<${declared}>`;
  }
  if (initial && settings.some(({ isByHand }) => isByHand))
    differ(context, initial, 'An explicit `undefined` gives the initial value, which it used to overwrite.');
  if (steps.length > 0 && settings.some(({ transform }) => !transform))
    differ(
      context,
      node,
      'The handler gets the converted value. Without transform, the pipe may have given it the raw one.',
    );

  const options = exposureOf(context, property);
  if (isCoerced && steps.length === 0) options.push(NO_COERCION);
  if (validation.missing && !mayBeMissing)
    options.push(`messages: { missing: ${editor.quote(validation.missing)} }`);
  return {
    args: options.length > 0 ? [type, `{ ${options.join(', ')} }`] : [type],
    conditional,
    mayBeAbsent: mayBeMissing || !!initial,
  };
}
