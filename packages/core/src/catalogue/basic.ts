import { js } from '../codegen/code.js';
import {
  ANY,
  BIG_INTEGER,
  BOOL,
  DEFINED,
  INT,
  LAX_NUM,
  leaf,
  NUM,
  STR,
  VALUE,
} from '../base-kinds/scalars.js';
import { wrap } from '../handle/type.js';
import type { Type } from '../handle/typings.js';

export const isNothing = (): boolean => false;
export const isNullish = (value: unknown): boolean => value === undefined || value === null;
export const isNull = (value: unknown): boolean => value === null;
export const isSymbol = (value: unknown): boolean => typeof value === 'symbol';

export const UNDEF = leaf('Undef', ANY, {
  is: 'null or undefined',
  test: isNullish,
  inline: (value) => js`(${value} === undefined || ${value} === null)`,
  schema: { type: 'null' },
  values: [null, undefined],
});

export const NULL = leaf('Null', UNDEF, {
  is: 'null',
  test: isNull,
  inline: (value) => js`${value} === null`,
  schema: { type: 'null' },
  values: [null],
});

/** Every value. */
export const Any: Type<unknown> = wrap(ANY);
/** No value. */
export const Never: Type<never> = wrap(
  leaf('Never', ANY, { is: 'left out', test: isNothing, schema: { not: {} }, anyOf: () => [] }),
);
/** `null` or `undefined`. */
export const Undef: Type<null | undefined> = wrap(UNDEF);
/** `null`. */
export const Null: Type<null> = wrap(NULL);
/** Anything but `null` and `undefined`. */
export const Defined: Type<NonNullable<unknown>> = wrap(DEFINED);
/** A primitive other than `null` and `undefined`. */
export const Value: Type<string | number | boolean | bigint | symbol> = wrap(VALUE);
/**
 * A boolean. Coerces from true/false, t/f, yes/no, y/n, on/off and 1/0.
 *
 * @example
 * Bool.parse('yes'); // => true
 * Bool.check('yes'); // => false
 */
export const Bool: Type<boolean, boolean | string | number> = wrap(BOOL);
/** A string. */
export const Str: Type<string> = wrap(STR);
/**
 * A finite number. Coerces from decimal text.
 *
 * @example
 * Num.parse('1.5'); // => 1.5
 * Num.check(NaN); // => false
 */
export const Num: Type<number, number | string> = wrap(NUM);
/**
 * Any number, NaN and the infinities too. Coerces from decimal text.
 *
 * @example
 * LaxNum.parse('1.5'); // => 1.5
 * LaxNum.check(NaN); // => true
 */
export const LaxNum: Type<number, number | string> = wrap(LAX_NUM);
/**
 * A safe integer. Coerces from decimal text.
 *
 * @example
 * Int.parse('42'); // => 42
 * Int.check(1.5); // => false
 */
export const Int: Type<number, number | string> = wrap(INT);
/**
 * A bigint. Coerces from decimal text and from an `Int`.
 *
 * @example
 * BigInteger.parse('9007199254740993'); // => 9007199254740993n
 */
export const BigInteger: Type<bigint, bigint | string | number> = wrap(BIG_INTEGER);
/** A symbol. */
export const Sym: Type<symbol> = wrap(leaf('Sym', VALUE, { is: 'a symbol', test: isSymbol }));
