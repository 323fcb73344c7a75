// The built-in coercions. Each reads what text says and never casts: what it cannot read gives `undefined`.
import { type Hint, hint } from './issue.js';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Longer text is no number that anyone meant, and reading it would take more than linear time. */
const MOST_DIGITS = 10_000;

/** Decimal text as its significant digits and the power of ten to scale them by. */
export function decimal(text: string): { sign: string; digits: string; power: number } | undefined {
  const match = text.length <= MOST_DIGITS && DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { sign, digits: all.slice(0, end), power: end && +exponent - fraction.length + all.length - end };
}

/**
 * The number, unless a double cannot hold the digits that were written. With `rounds`, it may lose digits after the
 * point, as long as it keeps those before it and does not become zero.
 */
function readAnyDecimal(text: string, rounds: boolean): number | undefined {
  const parts = decimal(text.trim());
  const number = parts ? Number(text) : NaN;
  if (!Number.isFinite(number)) return undefined;
  const { digits, power } = parts!;
  if (rounds && power < 0 && number !== 0 && Math.abs(number) < 2 ** 53) return number;
  if (digits.length > 100) return undefined;
  const spellings = [`${number}`, number.toExponential(Math.max(digits.length - 1, 0))];
  return spellings.some((spelling) => decimal(spelling)!.digits === digits) ? number : undefined;
}

function readDecimal(text: string, rounds: boolean): number | undefined {
  // Up to 15 digits and a power of ten are both exact in a double, so one division rounds correctly.
  const { length } = text;
  if (length === 0 || length > 15) return readAnyDecimal(text, rounds);
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && index > 0) {
      scale = 1;
    } else {
      return readAnyDecimal(text, rounds);
    }
  }
  return scale > 1 ? digits / scale : digits;
}

/** The nearest number. */
export function readNumber(text: string): number | undefined {
  return readDecimal(text, true);
}

/** The number, only if it has every digit that was written. */
export function readExactNumber(text: string): number | undefined {
  return readDecimal(text, false);
}

export function readInteger(text: string): number | undefined {
  const number = readExactNumber(text);
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(number) ? number! + 0 : undefined;
}

export function readBigInteger(value: string | number): bigint | undefined {
  if (typeof value === 'number') return BigInt(value);
  const parts = decimal(value.trim());
  if (!parts || parts.power < 0 || parts.power > MOST_DIGITS) return undefined;
  return BigInt(`${parts.sign}0${parts.digits}${'0'.repeat(parts.power)}`);
}

export function numberHint(given: string): Hint | undefined {
  const text = given.trim().replace(/^[+-]/, '');
  if (decimal(text)) {
    return readNumber(text) === undefined
      ? hint('digits', 'has more digits than a number can hold')
      : undefined;
  }
  if (text.length > 100) return undefined;
  const readBy = 'NumFrom({ locale })';
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return hint(
      'ambiguous-comma',
      'has a comma, and that separator is ambiguous: write 1234 or 1.234',
      readBy,
    );
  }
  if (/^\d+,\d+$/.test(text)) return hint('decimal-comma', 'has a comma in place of a decimal point', readBy);
  return /^\d{1,3}([,.\s'’]\d{2,3})+([.,]\d+)?$/.test(text)
    ? hint('grouping', 'has separators between groups of digits: write it as 1234.5', readBy)
    : undefined;
}

export const UNSAFE_INTEGER: Hint = hint(
  'unsafe-integer',
  'has more digits than a number can hold exactly',
  'BigInteger',
);

export function integerHint(given: string): Hint | undefined {
  const text = given.trim();
  const parts = decimal(text);
  return parts ? (parts.power < 0 ? undefined : UNSAFE_INTEGER) : numberHint(text);
}

export function readBoolean(value: string | number): boolean | undefined {
  if (value === 'true') return true;
  if (value === 'false') return false;
  const text = `${value}`.trim();
  if (/^(?:true|yes|on|[ty1])$/i.test(text)) return true;
  return /^(?:false|no|off|[fn0])$/i.test(text) ? false : undefined;
}
