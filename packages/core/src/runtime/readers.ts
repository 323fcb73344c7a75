// The built-in coercions. Each reads what text says and never casts: what it cannot read gives `undefined`.

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Longer text is no number that anyone meant, and reading it would take more than linear time. */
const MOST_DIGITS = 10_000;

/** Decimal text as its significant digits and the power of ten to scale them by. */
function decimal(text: string): { sign: string; digits: string; power: number } | undefined {
  const match = text.length <= MOST_DIGITS && DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { sign, digits: all.slice(0, end), power: end && +exponent - fraction.length + all.length - end };
}

/** The number, unless a double cannot hold the digits that were written. */
function readAnyDecimal(text: string): number | undefined {
  const digits = decimal(text.trim())?.digits;
  if (digits === undefined || digits.length > 100) return undefined;
  const number = Number(text);
  if (!Number.isFinite(number)) return undefined;
  const spellings = [`${number}`, number.toExponential(Math.max(digits.length - 1, 0))];
  return spellings.some((spelling) => decimal(spelling)!.digits === digits) ? number : undefined;
}

export function readNumber(text: string): number | undefined {
  // Up to 15 digits and a power of ten are both exact in a double, so one division rounds correctly.
  const { length } = text;
  if (length === 0 || length > 15) return readAnyDecimal(text);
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
      return readAnyDecimal(text);
    }
  }
  return scale > 1 ? digits / scale : digits;
}

export function readInteger(text: string): number | undefined {
  const number = readNumber(text);
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(number) ? number! + 0 : undefined;
}

export function readBigInteger(value: string | number): bigint | undefined {
  if (typeof value === 'number') return BigInt(value);
  const parts = decimal(value.trim());
  if (!parts || parts.power < 0 || parts.power > MOST_DIGITS) return undefined;
  return BigInt(`${parts.sign}0${parts.digits}${'0'.repeat(parts.power)}`);
}

export function numberHint(given: string): string | undefined {
  const text = given.trim();
  if (text.length < 100 && /^[+-]?\d[\d.]*,[\d.,]*\d$/.test(text)) {
    return 'has a comma, and that separator is ambiguous: write 1234 or 1.234';
  }
  return decimal(text) && readNumber(text) === undefined
    ? 'has more digits than a number can hold'
    : undefined;
}

export function readBoolean(value: string | number): boolean | undefined {
  if (value === 'true') return true;
  if (value === 'false') return false;
  const text = `${value}`.trim();
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}
