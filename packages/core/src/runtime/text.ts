// Controls, line separators and direction overrides: whatever could forge or disguise a line in a log.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

/** The text cut to a length, with an ellipsis where it was cut. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** The text, bounded and on one line. */
export function printable(text: string, limit: number): string {
  return shorten(text, limit).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The start of the text, quoted and escaped. */
export function quote(text: string): string {
  if (text.length <= 40 && !NEEDS_ESCAPE.test(text)) return `"${text}"`;
  return printable(JSON.stringify(shorten(text, 40)), Infinity);
}

/** A short description of any value. For a secret it gives only the sort of value. */
export function describeValue(value: unknown, secret?: boolean): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'object') {
    if (Array.isArray(value)) return 'an array';
    if (Symbol.for('tt.def') in value) return 'a type';
    const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    const isNamed = typeof name === 'string' && name !== '' && name !== 'Object';
    return isNamed ? `an instance of ${printable(name, 40)}` : 'an object';
  }
  if (!secret) {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'number' || typeof value === 'boolean') return `${value}`;
    if (typeof value === 'bigint' && value < 1e40 && value > -1e40) return `${value}n`;
  }
  return `a ${typeof value}`;
}

/** A path as code would write it, such as `Order.lines[1].qty`. The middle of a very long one is left out. */
export function formatPath(subject: string, path: readonly (string | number)[]): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[a-z_$][\w$]{0,63}$/i.test(key) ? `.${key}` : `[${quote(key)}]`;
  });
  if (steps.length > 24) steps.splice(12, steps.length - 24, '…');
  return subject + (subject === '' ? steps.join('').replace(/^\./, '') : steps.join(''));
}
