import { linkToJson } from '../encoding/stringify.js';
import { LOOSE, UNLIKE_JSON } from '../engine/modes.js';
import { type Class, isClass } from '../base-kinds/instance-of.js';
import { DATE, leaf, OBJ, REF, STR } from '../base-kinds/scalars.js';
import { BASE64, readBase64, writeBase64 } from '../runtime/base64.js';
import { type Hint, hint } from '../runtime/issue.js';
import { isBuiltIn, isObject, tagOf } from '../runtime/objects.js';
import { wrap } from '../handle/type.js';
import type { Type } from '../handle/typings.js';

export const isFunction = (value: unknown): boolean => typeof value === 'function';
const hasSource = (pattern: RegExp): boolean => typeof pattern.source === 'string';
export const isRegExp = (value: unknown): value is RegExp => isBuiltIn(value, 'RegExp', hasSource);
export const isBytes = (value: unknown): boolean =>
  ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';

function hasLength({ length }: { length: number }): boolean {
  return Number.isSafeInteger(length) && length >= 0;
}

export function isArrayLike(value: unknown): boolean {
  return isObject(value) && isBuiltIn(value, tagOf(value), hasLength);
}

export const base64Hint = (): Hint => hint('base64', 'must be bytes, or base64 text with its padding');

const CODE = leaf('CodeRef', REF, { is: 'a function', test: isFunction });

/** An object or a function. */
export const Ref: Type<object> = wrap(REF);
/** An instance of a class: an object that is not a plain object or a plain array. */
export const Obj: Type<object> = wrap(OBJ);
/** A function. */
// Any function must be assignable to it and it to any field of a function type, which only `any` allows.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const CodeRef: Type<(...args: any[]) => any> = wrap(CODE);
/** A class. */
export const ClassRef: Type<Class> = wrap(leaf('ClassRef', CODE, { is: 'a class', test: isClass }));
/** A regular expression. */
export const RegexpRef: Type<RegExp> = wrap(
  leaf('RegexpRef', OBJ, { is: 'a regular expression', test: isRegExp }),
);
/**
 * A valid `Date`. Coerces from `2024-02-29` (as UTC), and from a date and time with a zone.
 *
 * @example
 * DateRef.parse('2024-02-29'); // => new Date('2024-02-29T00:00Z')
 * DateRef.check(new Date(NaN)); // => false
 */
export const DateRef: Type<Date, Date | string> = wrap(DATE);
/**
 * A `Uint8Array`, which a `Buffer` is too. Coerces from base64.
 *
 * @example
 * Bytes.parse('AQID'); // => new Uint8Array([1, 2, 3])
 */
export const Bytes: Type<Uint8Array, Uint8Array | string> = wrap(
  leaf(
    'Bytes',
    OBJ,
    {
      is: 'bytes',
      test: isBytes,
      coercesLast: true,
      flags: UNLIKE_JSON,
      text: { is: 'base64 text', pattern: BASE64, write: writeBase64, read: readBase64 },
      linkToJson,
    },
    [
      {
        from: STR,
        read: readBase64,
        hint: base64Hint,
        schema: { type: 'string', pattern: '^[A-Za-z0-9+/]*={0,2}$' },
      },
    ],
  ),
);

// The global of this name is a type only, so the two do not clash.
/** An object whose `length` is a whole number, zero or more. */
export const ArrayLike: Type<globalThis.ArrayLike<unknown>> = wrap(
  leaf('ArrayLike', REF, {
    is: 'a list',
    test: isArrayLike,
    schema: { anyOf: [{ type: 'array' }, { type: 'object' }] },
    flags: LOOSE,
  }),
);
