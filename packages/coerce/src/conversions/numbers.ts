// Reads a number as a locale writes it, by respelling it as the plain decimal text that core reads.
import type { Hint } from '@tt/core/internal';

/** How a locale writes numbers. */
export interface Notation {
  readonly locale: string;
  readonly decimal: string;
  /** Each character that may stand between groups of digits. */
  readonly separators: string;
  /** The size of the last group before the decimal mark, and of those before it. They differ in India. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** The locale's own digits, from zero. ASCII digits are always read too. */
  readonly digits: readonly string[];
  /** A number to show in a message. */
  readonly example: string;
}

/** A notation, with the functions that read plain decimal text for the type and say why they could not. */
export interface LocalReading extends Notation {
  readonly read: (plain: string) => unknown;
  readonly hint: (plain: string) => Hint | undefined;
}

/** Core reads no longer number either. */
const MOST_CHARACTERS = 10_000;
/** Right-to-left locales put these invisible marks around a sign. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

function inAscii(text: string, digits: readonly string[]): string {
  const ascii = (character: string): string | number =>
    digits.includes(character) ? digits.indexOf(character) : character;
  // Text that mixes two sets of digits is left as it is, and so is refused.
  return /\d/.test(text) ? text : Array.from(text, ascii).join('');
}

function isWellGrouped([first, ...others]: readonly string[], { lastGroup, otherGroups }: Notation): boolean {
  if (others.length === 0) return true;
  const leads = /^[1-9]/.test(first!) && first!.length <= otherGroups;
  return (
    leads &&
    others.every(({ length }, index) => length === (index < others.length - 1 ? otherGroups : lastGroup))
  );
}

/** The plain decimal text. It is `null` if a separator is out of place, and `undefined` if the text is no number. */
function respell(given: string, notation: Notation): string | null | undefined {
  if (given.length > MOST_CHARACTERS) return undefined;
  const text = inAscii(given.replace(DIRECTION_MARKS, '').trim(), notation.digits).replace(/\u2212/g, '-');
  const [, sign, body, exponent = ''] = /^([+-]?)([^e]*)(e[+-]?\d{1,5})?$/i.exec(text) ?? [];
  const isMark = (character: string): boolean => (notation.decimal + notation.separators).includes(character);
  if (body === undefined || !/\d/.test(body) || ![...body.replace(/[\d\s.,'’]/g, '')].every(isMark))
    return undefined;
  const [whole, fraction = '', ...surplus] = body.split(notation.decimal);
  const separator = [...notation.separators].find((each) => whole!.includes(each));
  const groups = separator ? whole!.split(separator) : [whole!];
  const isSound =
    surplus.length === 0 && !/\D/.test(groups.join('') + fraction) && isWellGrouped(groups, notation);
  return isSound ? `${sign}${groups.join('')}.${fraction}${exponent}` : null;
}

export function readLocalNumber(text: string, reading: LocalReading): unknown {
  const plain = respell(text, reading);
  return plain ? reading.read(plain) : undefined;
}

export function localNumberHint(text: string, reading: LocalReading): Hint | undefined {
  const plain = respell(text, reading);
  if (plain !== null) return plain === undefined ? undefined : reading.hint(plain);
  const { example, locale } = reading;
  return {
    message: `has a separator out of place: write a number such as ${example}`,
    params: { reason: 'misplaced-separator', example, locale },
  };
}
