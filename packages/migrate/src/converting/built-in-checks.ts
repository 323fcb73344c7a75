// What each of class-validator's own decorators demands.
import ts from 'typescript';
import type { Decorator } from '../reading/classes.js';
import { flagOf, nameOf, Unsure } from '../reading/syntax.js';
import type { Check } from './check.js';
import { type Context, copy, differ } from './context.js';
import { type Format, FORMATS } from './formats.js';

interface Given {
  readonly context: Context;
  readonly decorator: Decorator;
  /** The source of the decorator's own arguments, up to the last one that is given. */
  readonly args: readonly string[];
  readonly core: (name: string) => string;
}

export interface Translation {
  /** How many arguments come before the validation options. */
  readonly arity: number;
  readonly translate: (given: Given) => Check;
}

const takes = (arity: number, translate: Translation['translate']): Translation => ({ arity, translate });
const plain = (check: Check): Translation => takes(0, () => check);

function validatorCall({ editor }: Context, name: string, args: readonly string[]): string {
  const library = editor.import({ module: 'validator', exported: 'default', local: 'validator' });
  return `${library}.${name}(${args.join(', ')})`;
}

function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The types of the values in the list or the enum that is the first argument. */
function choicesOf({ context, decorator }: Given): readonly ts.Type[] {
  const { checker } = context.project;
  const type = checker.getTypeAtLocation(decorator.args[0]!);
  if (checker.isArrayLikeType(type)) return partsOf(type.getNumberIndexType() ?? checker.getAnyType());
  return type.getProperties().flatMap((property) => partsOf(checker.getTypeOfSymbol(property)));
}

function among(given: Given, list: string): Check {
  const isAbsent = (flag: ts.TypeFlags): boolean => choicesOf(given).some(({ flags }) => flags & flag);
  if (isAbsent(ts.TypeFlags.Object))
    throw new Unsure(given.decorator.node, 'its choices are not all primitives');
  const absence = isAbsent(ts.TypeFlags.Null | ts.TypeFlags.Undefined)
    ? ({ absence: 'unknown' } as const)
    : {};
  return { type: `${given.core('Enum')}(${list})`, ...absence };
}

function isEnum(given: Given): Check {
  const { context, decorator, args } = given;
  const declaration = context.classes.symbols.declarationOf(decorator.args[0]!);
  // A numeric enum also maps each number back to its name, and class-validator takes those names.
  const hasNames =
    declaration &&
    ts.isEnumDeclaration(declaration) &&
    choicesOf(given).some(({ flags }) => flags & ts.TypeFlags.NumberLike);
  const { lib, target = ts.ScriptTarget.Latest } = context.project.optionsAt(context.owner.node);
  const lacksValues = lib
    ? !lib.some((name) => /es(201[7-9]|202|next)/.test(name))
    : target < ts.ScriptTarget.ES2017;
  const values = lacksValues
    ? `Object.keys(${args[0]}).map((key) => (${args[0]} as any)[key])`
    : `Object.values(${args[0]})`;
  return among(given, hasNames ? values : args[0]!);
}

function literal({ context, decorator, args, core }: Given): string {
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  const type = context.project.checker.getTypeAtLocation(decorator.args[0]!);
  if (partsOf(type).every(({ flags }) => flags & (StringLike | NumberLike | BooleanLike)))
    return `${core('Literal')}(${args[0]})`;
  throw new Unsure(
    decorator.node,
    `${decorator.name} compares with something other than text, a number or a boolean`,
  );
}

function isNumber({ context, decorator }: Given): Check {
  const options = context.classes.symbols.optionsOf(decorator.args[0]);
  if (['allowNaN', 'allowInfinity'].some((name) => options.has(name) && flagOf(options.get(name)) !== false))
    throw new Unsure(decorator.node, 'it allows NaN or Infinity: choose between Num and LaxNum');
  const places = options.get('maxDecimalPlaces');
  if (!places) return { domain: 'number' };
  const test = `(n) => Number(n.toFixed(${copy(context, places)})) === n`;
  return { domain: 'number', test, wording: 'has too many decimal places' };
}

function length({ context, decorator }: Given, limits: NonNullable<Check['limits']>): Check {
  differ(context, decorator.node, 'A length counts a variation selector, as in some emoji, as a character.');
  return { domain: 'string', limits };
}

function matches({ context, decorator, args, core }: Given): Check {
  const pattern = context.classes.symbols.valueOf(decorator.args[0]!);
  if (ts.isRegularExpressionLiteral(pattern) && !/[gy]\w*$/.test(pattern.text.split('/').at(-1)!))
    return { domain: 'string', type: `${core('StrMatch')}(${args[0]})` };
  const test = `(text) => ${validatorCall(context, 'matches', ['text', ...args])}`;
  return { domain: 'string', test, wording: 'does not match the pattern' };
}

function contains({ context, args }: Given, negation: string, wording: string): Check {
  return {
    domain: 'string',
    test: `(text) => ${negation}${validatorCall(context, 'contains', ['text', ...args])}`,
    wording,
  };
}

function dateLimit({ context, decorator, args }: Given, operator: string, wording: string): Check {
  const isLate = context.project.checker.getTypeAtLocation(decorator.args[0]!).getCallSignatures().length > 0;
  const isNamed = ts.isIdentifier(decorator.args[0]!);
  if (!isLate && !isNamed && !/^new Date\((['"][^'"]+['"]|[\d, ]+)\)$/.test(args[0]!))
    throw new Unsure(decorator.node, 'its date is computed once, as the class loads: put it in a constant');
  const limit = isLate ? `${isNamed ? args[0] : `(${args[0]})`}()` : args[0];
  return { domain: 'date', test: `(date) => date ${operator} ${limit}`, wording };
}

function isObject({ context, core }: Given): Check {
  // A request holds only plain objects, and the program's own data may hold instances.
  const takesInstances = context.settings.some(({ isByHand }) => isByHand);
  const type = takesInstances ? `${core('Ref')}.and(${core('Not')}(${core('ArrayRef')}))` : core('HashRef');
  return { domain: 'object', type };
}

function isUnique({ args }: Given): Check {
  const keys = args[0] ? `items.map((item) => (item == null ? item : (${args[0]})(item)))` : 'items';
  return {
    domain: 'array',
    test: `(items) => new Set(${keys}).size === items.length`,
    wording: 'must have no duplicates',
  };
}

function coordinate({ context, core }: Given, pair: string, wording: string): Check {
  const test = `(value) => ${validatorCall(context, 'isLatLong', [pair])}`;
  return { type: `${core('Num')}.or(${core('Str')})`, test, wording };
}

function format(name: string, { call = `i${name.slice(1)}`, arity = 0, noun }: Format): Translation {
  return takes(arity, ({ context, decorator, args, core }) => {
    const { editor } = context;
    if (
      name === 'IsUUID' &&
      decorator.args[0] &&
      ts.isArrayLiteralExpression(context.classes.symbols.valueOf(decorator.args[0]))
    )
      throw new Unsure(decorator.node, 'it takes several versions of UUID');
    const wording = `must be ${noun}`;
    const test = `(text) => ${validatorCall(context, call, ['text', ...args])}`;
    if (args.length > 0) return { domain: 'string', test, wording };
    const where = `.where(${test}, {\n\tmessage: ${editor.quote(wording)},\n});`;
    const stem = `${name.slice(2).replace(/String$/, '')}Text`;
    return {
      domain: 'string',
      type: editor.declare(stem, (as) => editor.restyle(`const ${as} = ${core('Str')}${where}`)),
    };
  });
}

const TRANSLATIONS: Readonly<Record<string, Translation>> = {
  ...Object.fromEntries(Object.entries(FORMATS).map(([name, each]) => [name, format(name, each)])),
  IsDefined: plain({ role: 'defined' }),
  IsNotEmpty: plain({ role: 'not empty' }),
  IsString: plain({ domain: 'string' }),
  IsBoolean: plain({ domain: 'boolean' }),
  IsDate: plain({ domain: 'date' }),
  IsArray: plain({ domain: 'array' }),
  IsInt: plain({ domain: 'number', role: 'integer' }),
  IsNumber: takes(1, isNumber),
  IsObject: takes(0, isObject),
  IsNotEmptyObject: takes(1, (given) => {
    if (given.args.length > 0)
      throw new Unsure(given.decorator.node, 'the options of IsNotEmptyObject have no counterpart');
    return {
      ...isObject(given),
      test: '(value) => Object.keys(value).length > 0',
      wording: 'must not be empty',
    };
  }),
  IsEmpty: takes(0, ({ context, core }) => ({
    type: `${core('Maybe')}(${core('Literal')}(${context.editor.quote('')}))`,
    absence: 'passes',
  })),
  IsEnum: takes(1, isEnum),
  IsIn: takes(1, (given) => among(given, given.args[0]!)),
  IsNotIn: takes(1, (given) => {
    const { type, absence } = among(given, given.args[0]!);
    return { type: `${given.core('Not')}(${type})`, absence: absence ?? 'passes' };
  }),
  Equals: takes(1, (given) => ({ type: literal(given) })),
  NotEquals: takes(1, (given) => ({ type: `${given.core('Not')}(${literal(given)})`, absence: 'passes' })),
  IsInstance: takes(1, ({ args, core, decorator, context }) => {
    if (context.classes.namedBy(decorator.args[0]))
      throw new Unsure(decorator.node, 'it asks for an instance of a class of the program');
    return { type: `${core('InstanceOf')}(${args[0]})` };
  }),
  Min: takes(1, ({ args }) => ({ domain: 'number', limits: { min: args[0] } })),
  Max: takes(1, ({ args }) => ({ domain: 'number', limits: { max: args[0] } })),
  IsPositive: takes(0, ({ core }) => ({ domain: 'number', type: core('PositiveNum') })),
  IsNegative: takes(0, ({ core }) => ({ domain: 'number', type: core('NegativeNum') })),
  IsDivisibleBy: takes(1, ({ context, args }) => ({
    domain: 'number',
    test: `(n) => ${validatorCall(context, 'isDivisibleBy', ['String(n)', ...args])}`,
    wording: 'is not a multiple of the step',
  })),
  IsLatitude: takes(0, (given) => coordinate(given, '`${value},0`', 'must be a latitude')),
  IsLongitude: takes(0, (given) => coordinate(given, '`0,${value}`', 'must be a longitude')),
  MinDate: takes(1, (given) => dateLimit(given, '>=', 'is too early')),
  MaxDate: takes(1, (given) => dateLimit(given, '<=', 'is too late')),
  Length: takes(2, (given) => length(given, { min: given.args[0], max: given.args[1] })),
  MinLength: takes(1, (given) => length(given, { min: given.args[0] })),
  MaxLength: takes(1, (given) => length(given, { max: given.args[0] })),
  Matches: takes(2, matches),
  Contains: takes(1, (given) => contains(given, '', 'lacks the text that it must contain')),
  NotContains: takes(1, (given) => contains(given, '!', 'contains text that it must not')),
  IsMilitaryTime: takes(0, ({ core }) => ({
    domain: 'string',
    type: `${core('StrMatch')}(/^([01]\\d|2[0-3]):?[0-5]\\d$/)`,
  })),
  ArrayNotEmpty: plain({ domain: 'array', limits: { min: '1' } }),
  ArrayMinSize: takes(1, ({ args }) => ({ domain: 'array', limits: { min: args[0] } })),
  ArrayMaxSize: takes(1, ({ args }) => ({ domain: 'array', limits: { max: args[0] } })),
  ArrayUnique: takes(1, isUnique),
  ArrayContains: takes(1, ({ args }) => ({
    domain: 'array',
    test: `(items: unknown[]) => ${args[0]}.every((wanted) => items.includes(wanted))`,
    wording: 'lacks an item that it must have',
  })),
  ArrayNotContains: takes(1, ({ args }) => ({
    domain: 'array',
    test: `(items: unknown[]) => !${args[0]}.some((banned) => items.includes(banned))`,
    wording: 'has an item that it must not',
  })),
};

/** The check of one of class-validator's decorators, and the expression that gives its validation options. */
export function builtInCheck(context: Context, decorator: Decorator): [Check, ts.Expression | undefined] {
  const { name, args: all, node } = decorator;
  const translation = Object.hasOwn(TRANSLATIONS, name) ? TRANSLATIONS[name] : undefined;
  if (!translation) throw new Unsure(node, `@${name} has no counterpart that gives the same verdicts`);
  if (all.some(ts.isSpreadElement))
    throw new Unsure(node, 'its arguments are known only when the program runs');
  // These two take the options in place of their last argument.
  const last = (name === 'Matches' || name === 'ArrayUnique') && all[translation.arity - 1];
  const isShort = last && ts.isObjectLiteralExpression(context.classes.symbols.valueOf(last));
  const arity = translation.arity - (isShort ? 1 : 0);
  const isBlank = (arg: ts.Expression): boolean =>
    (nameOf(arg) === 'undefined' && ts.isIdentifier(arg)) || /^\{\s*\}$/.test(arg.getText());
  const own = all.slice(0, all.slice(0, arity).findLastIndex((arg) => !isBlank(arg)) + 1);
  const core = (type: string): string => context.editor.core(type);
  return [
    translation.translate({ context, decorator, core, args: own.map((arg) => copy(context, arg)) }),
    all[arity],
  ];
}
