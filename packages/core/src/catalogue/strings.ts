import { needLengths } from '../engine/declaring.js';
import type { Def, BuiltInCoercion, Constraint } from '../engine/def.js';
import { nameWithParameters } from '../engine/names.js';
import { refine } from '../engine/refine.js';
import { STR } from '../base-kinds/scalars.js';
import { parameterisable, wrap } from '../handle/type.js';
import type { Type } from '../handle/typings.js';
import { maxLength, minLength } from './lengths.js';

/** `StrLength`, bare or called with limits. */
type StrLengthType = Type<string> & {
  (min?: number, max?: number): Type<string>;
};

// Each test searches for one character, which takes linear time and no stack on any input.
export const lacks = (text: string, pattern: RegExp): boolean => !pattern.test(text);
export const contains = (text: string, pattern: RegExp): boolean => pattern.test(text);
export const lacksCapitals = (text: string): boolean => !/\p{Uppercase}/u.test(text);
export const lacksSmallLetters = (text: string): boolean => !/\p{Lowercase}/u.test(text);
export const isTrimmed = (text: string): boolean => text.trim().length === text.length;

export const trimmed = (text: string): string => text.trim();
export const lowerCased = (text: string): string => text.toLowerCase();
export const upperCased = (text: string): string => text.toUpperCase();

/**
 * The digits, if all else is punctuation, spaces, invisible marks or the `+` that starts a phone number. A letter or a
 * digit of another script is part of the code, or says that the text is something else.
 */
export function digitsOf(text: string): string | undefined {
  if (text.length > 10_000) return undefined;
  const digits = text
    .split(/[\p{P}\p{Cf}\s]+/u)
    .join('')
    .replace(/^\+/, '');
  return /\D/.test(digits) ? undefined : digits;
}

function shape(
  format: string,
  message: string,
  test: Constraint['test'],
  argument: RegExp | undefined,
  pattern: string,
): Constraint {
  return { test, argument, fault: { code: 'format', message, params: { format } }, schema: { pattern } };
}

/** A subtype that coerces by tidying the text. */
function tidiedStr(
  parent: Def,
  name: string,
  constraint: Constraint,
  read: BuiltInCoercion['read'],
): Type<string> {
  return wrap(refine(parent, name, [constraint], { coercions: [{ from: STR, read }] }));
}

const ONE_LINE = shape('one-line', 'must be on one line', lacks, /[\n\r]/, '^[^\\n\\r]*$');
const LOWER = shape(
  'lower-case',
  'must not have capital letters',
  lacksCapitals,
  undefined,
  '^\\P{Uppercase}*$',
);
const UPPER = shape(
  'upper-case',
  'must not have small letters',
  lacksSmallLetters,
  undefined,
  '^\\P{Lowercase}*$',
);

const NON_EMPTY = refine(STR, 'NonEmptyStr', [minLength(1)]);
const SIMPLE = refine(STR, 'SimpleStr', [maxLength(255), ONE_LINE]);
const NON_EMPTY_SIMPLE = refine(SIMPLE, 'NonEmptySimpleStr', [minLength(1)]);
const PASSWORD = refine(SIMPLE, 'Password', [minLength(4)], { sensitive: true, parent: NON_EMPTY_SIMPLE });

/** A string with at least one character. */
export const NonEmptyStr: Type<string> = wrap(NON_EMPTY);
/**
 * A string with no white space at either end. Coerces by trimming.
 *
 * @example
 * TrimmedStr.parse('  Ada '); // => 'Ada'
 */
export const TrimmedStr: Type<string> = tidiedStr(
  STR,
  'TrimmedStr',
  shape('trimmed', 'must not start or end with a space', isTrimmed, undefined, '^(\\S([\\s\\S]*\\S)?)?$'),
  trimmed,
);
/** One line of at most 255 characters. */
export const SimpleStr: Type<string> = wrap(SIMPLE);
/** One line of 1 to 255 characters. */
export const NonEmptySimpleStr: Type<string> = wrap(NON_EMPTY_SIMPLE);
/**
 * A non-empty string with no capital letters. Coerces by changing case.
 *
 * @example
 * LowerCaseStr.parse('Ada'); // => 'ada'
 */
export const LowerCaseStr: Type<string> = tidiedStr(NON_EMPTY, 'LowerCaseStr', LOWER, lowerCased);
/**
 * A non-empty string with no small letters. Coerces by changing case.
 *
 * @example
 * UpperCaseStr.parse('eur'); // => 'EUR'
 */
export const UpperCaseStr: Type<string> = tidiedStr(NON_EMPTY, 'UpperCaseStr', UPPER, upperCased);
/**
 * A `NonEmptySimpleStr` with no capital letters. Coerces by changing case.
 *
 * @example
 * LowerCaseSimpleStr.parse('Ada'); // => 'ada'
 */
export const LowerCaseSimpleStr: Type<string> = tidiedStr(
  NON_EMPTY_SIMPLE,
  'LowerCaseSimpleStr',
  LOWER,
  lowerCased,
);
/**
 * A `NonEmptySimpleStr` with no small letters. Coerces by changing case.
 *
 * @example
 * UpperCaseSimpleStr.parse('eur'); // => 'EUR'
 */
export const UpperCaseSimpleStr: Type<string> = tidiedStr(
  NON_EMPTY_SIMPLE,
  'UpperCaseSimpleStr',
  UPPER,
  upperCased,
);
/**
 * 1 to 255 digits. Coerces by dropping punctuation and spaces.
 *
 * @example
 * NumericCode.parse('012-345 678'); // => '012345678'
 */
export const NumericCode: Type<string> = tidiedStr(
  NON_EMPTY_SIMPLE,
  'NumericCode',
  shape('digits', 'must have digits only', lacks, /\D/, '^[0-9]*$'),
  digitsOf,
);
/** One line of 4 to 255 characters, never shown in an issue. */
export const Password: Type<string> = wrap(PASSWORD);
/** One line of 8 to 255 characters with one that is not an ASCII letter, never shown in an issue. */
export const StrongPassword: Type<string> = wrap(
  refine(
    SIMPLE,
    'StrongPassword',
    [
      minLength(8),
      shape('strong-password', 'must have a digit or a symbol', contains, /[^a-zA-Z]/, '[^a-zA-Z]'),
    ],
    { sensitive: true, parent: PASSWORD },
  ),
);

/**
 * A string whose length in code points is within limits.
 *
 * @example
 * StrLength(2, 5).check('Ada'); // => true
 * StrLength(2, 5).check('A'); // => false
 */
export const StrLength: StrLengthType = parameterisable(
  refine(STR, 'StrLength', []),
  (min?: number, max?: number) => {
    needLengths(min, max, 'StrLength');
    const constraints = [...(min ? [minLength(min)] : []), ...(max === undefined ? [] : [maxLength(max)])];
    const parameters = [min ?? 0, max];
    return refine(STR, () => nameWithParameters('StrLength', parameters), constraints, { parameters });
  },
  { most: 2 },
);
