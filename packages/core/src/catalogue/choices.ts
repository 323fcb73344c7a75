import { typeMaker } from '../base-kinds/makers.js';
import { join, js } from '../codegen/code.js';
import { need } from '../engine/declaring.js';
import { type Def, define, type JsonSchema } from '../engine/def.js';
import { UNLIKE_JSON } from '../engine/modes.js';
import { literalName } from '../engine/names.js';
import { ANY, CHECKBOX, STR } from '../base-kinds/scalars.js';
import { choiceFault } from '../base-kinds/union.js';
import { isPlainObject, isReference } from '../runtime/objects.js';
import { readBigInteger, readBoolean, readExactNumber } from '../runtime/readers.js';
import type { Checker } from '../runtime/run.js';
import { wrap } from '../handle/type.js';
import type { Type } from '../handle/typings.js';

type Choice = string | number | boolean | bigint | null | undefined;

/** A type of a few listed values. */
export interface EnumType<out T> extends Type<T, T | string> {
  readonly values: readonly T[];
}

/** Up to this many values, comparing with each is quicker than a look-up. */
const MOST_COMPARED = 8;

export function choiceChecker(values: ReadonlySet<unknown>): Checker {
  if (values.size > MOST_COMPARED) return (value) => values.has(value);
  const list = [...values];
  return (value) => list.includes(value);
}

function spells(text: string, value: unknown): boolean {
  if (typeof value === 'string') return value.toLowerCase() === text;
  if (typeof value === 'number') return readExactNumber(text) === value;
  if (typeof value === 'bigint') return readBigInteger(text) === value;
  return typeof value === 'boolean' && readBoolean(text) === value;
}

/** The member that the text spells, unless several do. */
export function readChoice(given: string, values: readonly unknown[]): unknown {
  const text = given.trim();
  if (values.includes(text)) return text;
  const lower = text.toLowerCase();
  const found = values.filter((value) => spells(lower, value));
  return found.length === 1 ? found[0] : undefined;
}

function choiceSchema(values: readonly unknown[]): JsonSchema {
  const json = values.filter((value) => value !== undefined && typeof value !== 'bigint');
  if (json.length === 0) return { not: {} };
  const sorts = new Set(json.map((value) => (value === null ? 'null' : typeof value)));
  return {
    ...(sorts.size === 1 && { type: [...sorts][0] }),
    ...(json.length === 1 ? { const: json[0] } : { enum: json }),
  };
}

function choice(id: string, given: readonly unknown[], table?: object): Def {
  for (const value of given) {
    const isChoice =
      typeof value === 'number' ? Number.isFinite(value) : !isReference(value) && typeof value !== 'symbol';
    need(isChoice, id, 'strings, finite numbers, booleans, bigints or null', value);
  }
  const set = new Set(given);
  const values = Object.freeze([...set]);
  const isText = values.every((value) => typeof value === 'string');
  return define(
    {
      id,
      parameters: values,
      name: () => `${id}[${values.map(literalName).join(',')}]`,
      fault: choiceFault(values),
      flags: values.some((value) => typeof value === 'bigint') ? UNLIKE_JSON : 0,
      values,
      table,
      fromText: values.every((value) => typeof value === 'boolean') ? CHECKBOX : undefined,
      checker: (link) => link.call(choiceChecker, set),
      inline: (value) =>
        values.length > MOST_COMPARED
          ? js`${set}.has(${value})`
          : js`!!(${join(
              values.map((each) => js`${value} === ${each}`),
              // Unlike `||`, it takes no branch, which the processor would often guess wrong.
              js` | `,
            )})`,
      schema: () => choiceSchema(values),
    },
    {
      parent: isText ? STR : ANY,
      coercions: [{ from: STR, read: readChoice, argument: values }],
      extras: () => ({ values }),
    },
  );
}

/** The values of a TypeScript enum, which also maps each of its numbers back to its name. */
function enumValues(table: Record<string, unknown>): unknown[] {
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === 'string' && typeof table[name] === 'number' && `${table[name]}` === key;
  return Object.entries(table).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

function enumOf(...given: unknown[]): unknown {
  const only = given.length === 1 ? given[0] : undefined;
  const values = Array.isArray(only) ? only : isPlainObject(only) ? enumValues(only) : given;
  need(values.length > 0 && !values.includes(undefined), 'Enum', 'one or more defined values', undefined);
  return wrap(choice('Enum', values, isPlainObject(only) ? only : undefined));
}

/**
 * One of the listed values. Coerces from text that differs only in case, or that spells a number or a boolean.
 *
 * @example
 * Enum('small', 'large').parse('LARGE'); // => 'large'
 */
export const Enum: {
  /**
   * One of the listed values. Coerces from text that differs only in case, or that spells a number or a boolean.
   *
   * @example
   * const Size = Enum('small', 'large');
   * Size.parse('LARGE'); // => 'large'
   * Size.check('medium'); // => false
   */
  <const T extends readonly Choice[]>(...values: T): EnumType<T[number]>;
  /**
   * One of the values in a list.
   *
   * @example
   * const sizes = ['small', 'large'] as const;
   * Enum(sizes).check('small'); // => true
   */
  <const T extends readonly Choice[]>(values: T): EnumType<T[number]>;
  /**
   * One of the values of a TypeScript enum.
   *
   * @example
   * enum Size { Small = 's', Large = 'l' }
   * Enum(Size).parse('l'); // => Size.Large
   */
  <const T extends Record<string, string | number>>(table: T): EnumType<T[Exclude<keyof T, number>]>;
} = typeMaker('Enum', enumOf, { words: true, repeats: true });

/**
 * Exactly this value. It coerces as `Enum` does.
 *
 * @example
 * Literal('circle').check('square'); // => false
 * Literal(2).parse('2'); // => 2
 */
export const Literal: <const T extends Choice>(value: T) => Type<T, T extends string ? T : T | string> =
  typeMaker('Literal', (value: unknown) => wrap(choice('Literal', [value])), {
    most: 1,
    allowsIndex: true,
    words: true,
  });
