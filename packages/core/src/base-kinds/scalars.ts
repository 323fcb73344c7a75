// The types without members that the rest of the engine builds on.
import { type Code, js } from '../codegen/code.js';
import { type Def, define, type JsonSchema, type Kind, type BuiltInCoercion } from '../engine/def.js';
import { BUILT_IN, LOOSE, UNLIKE_JSON } from '../engine/modes.js';
import { dateHint, isValidDate, readDate, uncoercedDateParser, writeDate } from '../runtime/dates.js';
import { checkboxFromText } from '../runtime/from-text.js';
import { isObject, isPlainObject, isReference } from '../runtime/objects.js';
import {
  integerHint,
  numberHint,
  readBigInteger,
  readBoolean,
  readInteger,
  readNumber,
  UNSAFE_INTEGER,
} from '../runtime/readers.js';
import { leafParser } from '../runtime/constraints.js';
import { type Fault, hint, type Hint, withHint } from '../runtime/issue.js';
import { type Checker, type Parser, report } from '../runtime/run.js';
import { isBoolean, isFiniteNumber, isInteger, isString } from '../runtime/scalars.js';

interface Leaf extends Pick<
  Kind,
  | 'values'
  | 'covers'
  | 'anyOf'
  | 'parameters'
  | 'flags'
  | 'name'
  | 'parser'
  | 'isPrimitive'
  | 'coercesLast'
  | 'fromText'
  | 'text'
  | 'linkToJson'
> {
  /** What a value must be, such as "a number". It completes the message "must be …". */
  readonly is: string;
  readonly test: (value: unknown) => boolean;
  readonly inline?: (value: Code) => Code;
  readonly schema?: JsonSchema;
}

/** A type that is one predicate. */
export function leaf(
  id: string,
  parent: Def | undefined,
  { is, schema, ...rest }: Leaf,
  coercions: BuiltInCoercion[] = [],
): Def {
  const fault = { code: 'type', message: `must be ${is}`, params: { type: id } };
  return define(
    { id, fault, ...rest, schema: schema && (() => schema), notJson: !schema },
    { parent, coercions },
  );
}

export const isAnything = (): boolean => true;
export const isDefined = (value: unknown): boolean => value !== undefined && value !== null;
export const isValue = (value: unknown): boolean => isDefined(value) && !isReference(value);
export const isNumber = (value: unknown): boolean => typeof value === 'number';
export const isBigInteger = (value: unknown): boolean => typeof value === 'bigint';

/** Whether it inherits from the `Function.prototype` of any realm, which is itself a function. */
export function inheritsFromFunction(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return !!prototype && (typeof prototype === 'function' || inheritsFromFunction(prototype));
}

/** An instance of a class. A plain array counts as data, as a plain object does. A function counts if a class adopted it. */
export function isInstance(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'function' && !inheritsFromFunction(value);
  // The `Array.prototype` of any realm is itself an array, and that of a subclass is not.
  return !isPlainObject(value) && !(Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value)));
}

export const ANY = leaf('Any', undefined, {
  is: 'anything',
  test: isAnything,
  inline: () => js`true`,
  schema: {},
  covers: isAnything,
});
export const DEFINED = leaf('Defined', ANY, {
  is: 'given',
  test: isDefined,
  schema: { not: { type: 'null' } },
});
export const REF = leaf('Ref', DEFINED, {
  is: 'an object',
  test: isReference,
  schema: { anyOf: [{ type: 'object' }, { type: 'array' }] },
});
export const OBJ = leaf('Obj', REF, { is: 'an instance of a class', test: isInstance });
export const VALUE = leaf('Value', DEFINED, {
  is: 'a single value',
  test: isValue,
  schema: { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }] },
});

export const STR = leaf('Str', VALUE, {
  is: 'text',
  test: isString,
  isPrimitive: true,
  inline: (value) => js`typeof ${value} === 'string'`,
  schema: { type: 'string' },
});

const DECIMAL_TEXT = { type: 'string', pattern: '^\\s*[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?\\s*$' };

/** Like `leafParser`, but it does not tell someone who gave a huge whole number to give a whole number. */
export function integerParser(check: Checker, fault: Fault, unsafe: Hint): Parser {
  return (value, at) => {
    if (check(value)) return value;
    const isUnsafe = Number.isInteger(value) && !Number.isSafeInteger(value);
    return report(at, isUnsafe ? withHint(fault, unsafe) : fault, value);
  };
}

function fromDecimal(read: BuiltInCoercion['read'], hintFor = numberHint): BuiltInCoercion {
  return { from: STR, read, hint: hintFor, schema: DECIMAL_TEXT };
}

export const LAX_NUM = leaf('LaxNum', VALUE, { is: 'a number', test: isNumber, schema: { type: 'number' } }, [
  fromDecimal(readNumber),
]);

export const NUM = leaf(
  'Num',
  LAX_NUM,
  {
    is: 'a number',
    test: isFiniteNumber,
    isPrimitive: true,
    inline: (value) => js`Number.isFinite(${value})`,
    schema: { type: 'number' },
  },
  [fromDecimal(readNumber)],
);

export const INT = leaf(
  'Int',
  NUM,
  {
    is: 'a whole number',
    test: isInteger,
    parser: (link, _mode, fault) => link.call(integerParser, isInteger, fault, UNSAFE_INTEGER),
    isPrimitive: true,
    inline: (value) => js`Number.isSafeInteger(${value})`,
    schema: { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
  },
  [fromDecimal(readInteger, integerHint)],
);

export const BIG_INTEGER = leaf(
  'BigInteger',
  VALUE,
  {
    is: 'a whole number',
    test: isBigInteger,
    parser: (link, _mode, fault) =>
      link.call(
        integerParser,
        isBigInteger,
        fault,
        hint('rounded-integer', 'may have lost digits as a number: give it as text'),
      ),
    flags: UNLIKE_JSON,
    text: {
      is: 'text of at most 10,000 digits',
      pattern: /^(0|-?[1-9]\d{0,9999})$/,
      write: String,
      read: BigInt,
    },
  },
  [
    { from: STR, read: readBigInteger, hint: numberHint, schema: DECIMAL_TEXT },
    { from: INT, read: readBigInteger },
  ],
);

/** How a type of true or false reads a key that a form repeats. */
export const CHECKBOX: Kind['fromText'] = { parser: (link, parse) => link.call(checkboxFromText, parse) };

export const BOOL = leaf(
  'Bool',
  VALUE,
  {
    is: 'true or false',
    test: isBoolean,
    // Unlike `||` and `typeof`, it takes no branch on which of the two it is.
    inline: (value) => js`!!(${value} === true | ${value} === false)`,
    schema: { type: 'boolean' },
    values: [true, false],
    fromText: CHECKBOX,
  },
  [
    { from: STR, read: readBoolean },
    { from: INT, read: readBoolean, schema: { enum: [0, 1] } },
  ],
);

export const DATE = leaf(
  'DateRef',
  OBJ,
  // JSON holds a date as text, which is not what `check` takes.
  {
    is: 'a date, such as 2024-02-29',
    test: isValidDate,
    schema: { type: 'string', format: 'date-time' },
    flags: LOOSE,
    text: {
      is: 'a date like 2024-02-29T12:00:00.000Z, in the years 0 to 9999',
      pattern: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3}0*)?(Z|[+-]\d\d:\d\d)$/,
      write: writeDate,
      read: readDate,
    },
    // The usual message would ask for the very text that was refused.
    parser: (link, mode, fault) =>
      mode & BUILT_IN
        ? link.call(leafParser, isValidDate, fault)
        : link.call(uncoercedDateParser, fault, {
            ...fault,
            message: 'must be a Date: text is read only where coerce is on',
            params: { ...fault.params, reason: 'not-coerced' },
          }),
  },
  [
    {
      from: STR,
      read: readDate,
      hint: dateHint,
      schema: { type: 'string', pattern: '^\\s*\\d{4}[-/]\\d\\d[-/]\\d\\d' },
    },
  ],
);
