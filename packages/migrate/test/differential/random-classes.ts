// Random modules of class-validator classes, with nesting, inheritance and mapped types.
import fc from 'fast-check';
import { FORMATS } from '../../src/converting/formats.js';

const FORMAT_ARGUMENTS = {
  IsHash: "'md5'",
  IsIdentityCard: "'ES'",
  IsPassportNumber: "'US'",
  IsPostalCode: "'US'",
};

/** One class for each decorator of a format, since few values pass one. */
const FORMAT_CALLS = Object.keys(FORMATS).map((name) => `${name}(${FORMAT_ARGUMENTS[name] ?? ''})`);

/** The decorators that go with each static type. `?` marks where `{ each: true }` can go. */
const CHECKS = {
  string: [
    ...[
      'IsString(?)',
      'IsString(?)',
      'IsNotEmpty(?)',
      'MinLength(2, ?)',
      'MaxLength(4, ?)',
      'Length(1, 3, ?)',
    ],
    ...[
      'Matches(/^a/, ?)',
      "Matches('^A', 'i', ?)",
      "Contains('b', ?)",
      "NotContains('b', ?)",
      'IsEmail({}, ?)',
    ],
    ...[
      "IsUUID('4', ?)",
      'IsEnum(Colour, ?)',
      "IsIn(['a', 'red'], ?)",
      "IsNotIn(['a'], ?)",
      "Equals('a', ?)",
    ],
    ...[
      "NotEquals('a', ?)",
      'IsEmpty(?)',
      'IsMilitaryTime(?)',
      'IsUrl({ require_tld: false }, ?)',
      'IsShort(?)',
    ],
    ...[
      "MinLength(1, { message: 'is short' })",
      "IsString({ message: '$property is odd' })",
      'Validate(NoB, [], ?)',
    ],
  ],
  number: [
    ...[
      'IsInt(?)',
      'IsInt(?)',
      'IsNumber({}, ?)',
      'IsNumber({ maxDecimalPlaces: 1 }, ?)',
      'Min(1, ?)',
      'Min(0.5, ?)',
    ],
    ...[
      'Max(7, ?)',
      'Max(0, ?)',
      'IsPositive(?)',
      'IsNegative(?)',
      'IsDivisibleBy(2, ?)',
      'IsEnum(Level, ?)',
    ],
    ...['IsLatitude(?)', 'IsLongitude(?)', 'IsNotEmpty(?)'],
  ],
  boolean: ['IsBoolean(?)', 'Equals(true, ?)'],
  Date: ['IsDate(?)', "MinDate(new Date('2020-01-01'), ?)", 'MaxDate(() => new Date(5), ?)'],
  object: ['IsObject(?)', 'IsNotEmptyObject(undefined, ?)', 'Allow(?)'],
};
const LIST_CHECKS = ['IsArray()', 'IsArray()', 'ArrayNotEmpty()', 'ArrayMinSize(2)', 'ArrayMaxSize(2)'];
const ITEM_CHECKS = ['ArrayUnique()', 'ArrayContains([1])', "ArrayNotContains(['a'])"];
const PRESENCE = ['IsOptional()', 'IsOptional()', 'IsOptional()', 'IsDefined()', 'IsNotEmpty()'];
const CONDITIONS = ['ValidateIf((_, value) => value !== null)', 'ValidateIf((o) => !o.flag)'];
const INITIAL = { string: "'abc'", number: '2', boolean: 'true' };
const CASTS = { string: 'String', number: 'Number', boolean: 'Boolean', Date: 'Date' };
const TRANSFORMS = [
  "Transform(({ value }) => (typeof value === 'string' ? value.trim() : value))",
  'Transform((params) => params.value ?? 1)',
  'Transform(blankToUndefined)',
];

const PRELUDE = `import { OmitType, PartialType, PickType } from '@nestjs/swagger';
import { Transform, type TransformFnParams, Type } from 'class-transformer';
import * as cv from 'class-validator';

enum Colour { Red = 'red', Blue = 'blue' }
enum Level { Low, High }
const blankToUndefined = ({ value }: TransformFnParams) => (value === '' ? undefined : value);
class NoB implements cv.ValidatorConstraintInterface {
  validate(value: unknown) { return value !== 'b' && value !== null; }
}
cv.ValidatorConstraint()(NoB);
function IsShort(options?: cv.ValidationOptions) {
  return (object: object, propertyName: string) => {
    cv.registerDecorator({ target: object.constructor, propertyName, options, validator: { validate: (value) => String(value).length < 4 } });
  };
}
`;

/** Gives the module's source, and for each class the keys that a payload may have. */
export function randomModule(seed: number, families: number) {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: families * 400 });
  const below = (limit) => numbers.pop()! % limit;
  const chance = (percent) => below(100) < percent;
  const pick = (list) => list[below(list.length)];
  const some = (list, most) => [...new Set(Array.from({ length: below(most + 1) }, () => pick(list)))];
  const at = (call) => (/^(Type|Transform|IsShort)\(/.test(call) ? `@${call}` : `@cv.${call}`);

  const shapes = {};
  const classes: string[] = [];

  function scalarField(name, type, isList, isRedeclared) {
    const options = (call) => call.replace(/(, )?\?\)$/, isList ? '$1{ each: true })' : ')');
    const calls = [
      ...[...(chance(85) ? [pick(CHECKS[type])] : []), ...some(CHECKS[type], 1)].map(options),
      ...(isList ? [...some(LIST_CHECKS, 2), ...(chance(15) ? [pick(ITEM_CHECKS)] : [])] : []),
      ...(chance(55) ? [pick(PRESENCE)] : []),
      ...(chance(8) ? [pick(CONDITIONS)] : []),
      ...(CASTS[type] && chance(type === 'Date' ? 90 : 20) ? [`Type(() => ${CASTS[type]})`] : []),
    ];
    const initial = !isList && INITIAL[type] && (isRedeclared || chance(15)) ? ` = ${INITIAL[type]}` : '';
    if (!initial && !isRedeclared && type !== 'object' && chance(15)) calls.push(...some(TRANSFORMS, 2));
    const mark = initial ? '' : isRedeclared ? '' : pick(['?', '!']);
    return `${calls.map(at).join(' ')} ${name}${mark}: ${type}${isList ? '[]' : ''}${initial};`;
  }

  function nestedField(name, target, isList) {
    const calls = [
      isList && chance(80) ? 'ValidateNested({ each: true })' : 'ValidateNested()',
      `Type(() => ${target})`,
      ...(chance(60) ? [pick(PRESENCE)] : []),
      ...some(isList ? LIST_CHECKS : ['IsObject()'], 1),
    ];
    return `${calls.map(at).join(' ')} ${name}!: ${target}${isList ? '[]' : ''};`;
  }

  function addClass(name, heritage, inherited, earlier) {
    const shape = { ...inherited };
    const fields = heritage ? [] : ['@cv.IsOptional() @cv.IsBoolean() flag?: boolean;'];
    shape.flag = {};
    for (let count = below(3) + (heritage ? 0 : 1); count > 0; count--) {
      const key = `${name.toLowerCase()}_${count}`;
      const isList = chance(25);
      const type = pick(['string', 'string', 'string', 'number', 'number', 'boolean', 'Date', 'object']);
      const nested = earlier.length > 0 && chance(40) ? pick(earlier) : undefined;
      fields.push(nested ? nestedField(key, nested, isList) : scalarField(key, type, isList, false));
      shape[key] = nested
        ? { nested, isList }
        : { type, isList, hasTransform: fields.at(-1)!.includes('@Transform') };
    }
    const again = Object.keys(inherited).filter((key) => {
      const { type, isList, hasTransform } = inherited[key];
      return INITIAL[type] && !isList && !hasTransform;
    });
    for (const key of some(again, again.length > 0 ? 1 : 0))
      fields.push(scalarField(key, inherited[key].type, false, true));
    shapes[name] = shape;
    classes.push(
      `export class ${name}${heritage && ` extends ${heritage}`} {\n${fields.map((line) => `  ${line}\n`).join('')}}\n`,
    );
  }

  for (let family = 0; family < families; family++) {
    const earlier: string[] = [];
    for (let count = below(4) + 1; count > 0; count--) {
      const name = `C${family}x${count}`;
      const parent = earlier.length > 0 && chance(60) ? pick(earlier) : undefined;
      const keys = Object.keys(shapes[parent] ?? {}).filter((key) => key !== 'flag');
      const chosen = [pick(keys)].filter(Boolean);
      const how = parent && pick(['extends', 'extends', 'extends', 'PartialType', 'PickType', 'OmitType']);
      const kept = keys.filter(
        (key) => !/Pick|Omit/.test(how) || chosen.includes(key) === (how === 'PickType'),
      );
      const list = JSON.stringify(how === 'PickType' ? ['flag', ...chosen] : chosen);
      const heritage =
        { extends: parent, PartialType: `PartialType(${parent})` }[how] ??
        `${how}(${parent}, ${list} as const)`;
      const isPartial = (key) => how === 'PartialType' || shapes[parent][key].isPartial;
      const inherited = Object.fromEntries(
        kept.map((key) => [key, { ...shapes[parent][key], isPartial: isPartial(key) }]),
      );
      addClass(name, parent ? heritage : '', inherited, earlier);
      earlier.push(name);
    }
  }
  for (const [index, call] of FORMAT_CALLS.entries()) {
    if (index % 4 !== seed % 4) continue;
    classes.push(`export class F${index} {\n  @cv.${call} text!: string;\n}\n`);
    shapes[`F${index}`] = { text: { type: 'format' } };
  }
  return { source: [PRELUDE, ...classes].join('\n'), shapes };
}
