// From a property's validators to the type of the values that pass them.
import ts from 'typescript';
import { type Class, type Decorator, lineOf, named } from '../reading/classes.js';
import { inheritedNames, type Property, propertyOf } from '../reading/inheritance.js';
import { flagOf, Unsure } from '../reading/syntax.js';
import { agreed } from '../usage/settings.js';
import { builtInCheck } from './built-in-checks.js';
import type { Check } from './check.js';
import { compose } from './compose.js';
import { classType, type Context, differ } from './context.js';
import { constraintCheck, ownCheck } from './own-checks.js';

export interface Validation {
  /** It is `undefined` if every value passes. */
  readonly type: string | undefined;
  /** Whether `undefined` and `null` pass the checks themselves, whatever `@IsOptional` says. */
  readonly absence: Check['absence'];
  /** Whether the type builds nested models. */
  readonly isNested: boolean;
  /** Whether the type takes only text, so that nothing can be coerced to it. */
  readonly isText: boolean;
  /** The user's wording for a missing value. */
  readonly missing: string | undefined;
}

const NO_CHECKS = ['IsOptional', 'ValidateIf', 'Allow', 'ValidateNested'];

function optionsOf(
  context: Context,
  { node }: Decorator,
  given: ts.Expression | undefined,
  key: string,
): Check {
  const { symbols } = context.classes;
  const options = symbols.optionsOf(given);
  const unmatched = ['groups', 'validateIf'].find((name) => options.has(name));
  if (unmatched)
    throw new Unsure(node, `the option ${unmatched} has no counterpart: declare a model for each use`);
  if (options.has('context'))
    differ(context, node, 'The option context is dropped. An issue has a code in its place.');
  const each = options.has('each') && flagOf(options.get('each'));
  if (each === undefined) throw new Unsure(node, 'the option each is known only when the program runs');
  const wording = options.has('message') ? symbols.valueOf(options.get('message')!) : undefined;
  if (!wording) return { each };
  const text = ts.isStringLiteralLike(wording) && wording.text.replaceAll('$property', key);
  if (!text || /\$(value|target|constraint)/.test(text)) {
    differ(context, node, 'A message that is computed is replaced by a plain one.');
    return { each };
  }
  // A refusal puts the path before each message, so a message that starts with the name would say it twice.
  const label = `${key} `;
  if (!text.startsWith(label))
    differ(context, node, "In a 400, a message of your own starts with the property's path.");
  const isLabelled = text.slice(0, label.length).toLowerCase() === label.toLowerCase();
  return { each, message: (isLabelled && text.slice(label.length)) || text };
}

function checkOf(context: Context, decorator: Decorator, key: string): Check {
  const translate =
    decorator.library === 'own-validator'
      ? ownCheck
      : decorator.name === 'Validate'
        ? constraintCheck
        : builtInCheck;
  const [check, options] = translate(context, decorator);
  return { ...check, ...optionsOf(context, decorator, options, key) };
}

function absenceOf(checks: readonly Check[]): Check['absence'] {
  const all = checks.map(({ absence }) => absence);
  if (all.includes(undefined)) return undefined;
  return (['unknown', 'undefined passes'] as const).find((each) => all.includes(each)) ?? 'passes';
}

/** Whether an empty object is refused as this class. */
function needsAField(target: Class): boolean {
  return [...inheritedNames(target), ...target.fields.map(({ name }) => name)].some((name) => {
    const { validators, isPartial, fields } = propertyOf(target, name);
    const has = (pattern: RegExp): boolean => validators.some((each) => pattern.test(each.name));
    const hasDefault = fields.some(({ node }) => node.initializer);
    return (
      !isPartial &&
      !hasDefault &&
      !has(/^(IsOptional|ValidateIf)$/) &&
      has(/^Is(String|Int|Number|Boolean|NotEmpty|Defined)$/)
    );
  });
}

/** What `@ValidateNested` demands where no class says what is inside. */
function anyObjects(context: Context, nesting: Decorator): Check {
  const { editor, settings } = context;
  if (settings.some(({ whitelist, forbidUnknownValues }) => whitelist || forbidUnknownValues))
    throw new Unsure(
      nesting.node,
      '@ValidateNested has no @Type of a validated class, so it refuses or empties each plain object',
    );
  if (settings.some(({ isByHand }) => isByHand))
    differ(
      context,
      nesting.node,
      '@ValidateNested without @Type never looked into a plain object. An instance is no longer validated again.',
    );
  const [Union, ArrayRef, Ref, Not] = ['Union', 'ArrayRef', 'Ref', 'Not'].map((name) => editor.core(name));
  const write = (name: string): string =>
    `const ${name}: ${editor.tt('core', 'Type', true)}<unknown> = ${Union}(\n\t${ArrayRef}(() => ${name}),\n\t${Ref}.and(${Not}(${ArrayRef})),\n);`;
  return {
    type: editor.declare('ObjectOrList', (name) => editor.restyle(write(name))),
    absence: 'undefined passes',
  };
}

function nestedType(
  context: Context,
  property: Property,
  nesting: Decorator,
  item: string,
  checks: readonly Check[],
  target: Class,
): string {
  const { editor, project } = context;
  const isImplied = ({ role, domain, test }: Check): boolean =>
    role === 'defined' || role === 'not empty' || (domain === 'object' && (!test || needsAField(target)));
  const onList = checks.filter((check) => !isImplied(check));
  if (onList.some(({ each, domain }) => each || domain !== 'array'))
    throw new Unsure(
      nesting.node,
      'it has other checks beside @ValidateNested, which see the nested instance',
    );
  const isObject = checks.some(({ domain, each }) => domain === 'object' && !each);
  if (isObject && onList.length > 0) throw new Unsure(nesting.node, 'it must be both an object and a list');
  if (isObject) return item;
  const { node } = property.fields[0]!;
  const isList = project.checker.isArrayLikeType(
    project.checker.getTypeAtLocation(node).getNonNullableType(),
  );
  const isEach = optionsOf(context, nesting, nesting.args[0], property.name).each;
  if (onList.length === 0 && !isList && !isEach) {
    differ(context, node, 'A list in place of the nested object is refused. @ValidateNested took one.');
    return item;
  }
  differ(context, node, 'A list inside the list of nested objects is refused. @ValidateNested took one.');
  return (
    compose(editor, onList, item) ?? `${editor.core('Union')}(${editor.core('ArrayRef')}(${item}), ${item})`
  );
}

function plainType(context: Context, checks: readonly Check[]): string | undefined {
  const { editor } = context;
  const [each, whole] = [checks.filter((check) => check.each), checks.filter((check) => !check.each)];
  const item = compose(editor, each);
  if (!item || whole.some(({ domain }) => domain === 'array')) return compose(editor, whole, item);
  // Without `@IsArray`, a value that is no list is checked as one item.
  const ArrayRef = editor.core('ArrayRef');
  const isScalar = each.some(({ domain }) => domain && domain !== 'array');
  const lone = isScalar ? item : `${item}.and(${editor.core('Not')}(${ArrayRef}))`;
  const rest = compose(editor, whole);
  return `${ArrayRef}(${item}).or(${lone})${rest ? `.and(${rest})` : ''}`;
}

/** `typeName` is the class that class-transformer builds for the property, if there is one. */
export function validationOf(
  context: Context,
  property: Property,
  typeName: ts.Expression | undefined,
): Validation {
  const { validators, name, fields } = property;
  const isCheck = (each: Decorator): boolean =>
    each.library !== 'class-validator' || !NO_CHECKS.includes(each.name);
  for (const each of validators.filter((other) => !isCheck(other)))
    optionsOf(context, each, each.args[each.name === 'ValidateIf' ? 1 : 0], name);
  const checks = validators.filter(isCheck).map((each) => checkOf(context, each, name));
  const [nesting] = named(validators, 'class-validator', 'ValidateNested');
  const declared = fields[0]!.node.type?.getText() ?? '';
  if (/^(Readonly)?(Set|Map|Promise)\b/.test(declared) && (nesting || checks.some(({ each }) => each)))
    throw new Unsure(
      fields[0]!.node,
      'class-validator looks into its Set, Map or promise: use SetRef or MapRef',
    );

  const missing = checks.find(
    ({ role, message, each }) => message && !each && (role === 'defined' || role === 'not empty'),
  )?.message;
  const target = nesting && context.classes.namedBy(typeName);
  if (nesting && target && lineOf(target).some(({ isValidated }) => isValidated)) {
    const type = nestedType(
      context,
      property,
      nesting,
      classType(context, target, typeName!),
      checks,
      target,
    );
    return {
      type,
      absence: checks.length > 0 ? undefined : 'undefined passes',
      isNested: true,
      isText: false,
      missing,
    };
  }
  if (nesting && typeName && !target && !/^(Object|Date)$/.test(typeName.getText()))
    throw new Unsure(typeName, `the source of ${typeName.getText()}, which it holds, cannot be followed`);
  if (nesting && !typeName && agreed(context.settings, 'enableImplicitConversion', nesting.node))
    throw new Unsure(nesting.node, 'its nested class is known only by implicit conversion: add @Type');
  if (nesting) checks.push(anyObjects(context, nesting));
  // A type with no domain, such as an Enum, may coerce text to other text.
  const isText =
    checks.some(({ domain, each }) => domain === 'string' && !each) &&
    checks.every(({ domain, type }) => domain || !type);
  return { type: plainType(context, checks), absence: absenceOf(checks), isNested: false, isText, missing };
}
