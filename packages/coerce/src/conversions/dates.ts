// Reads the dates that `DateFrom`'s options make unambiguous.
import { dateHint, type Hint, hint, readDate, readNumber } from '@tt/core/internal';
import { instantsAt, startOfDay } from './zones.js';

/** The options of `DateFrom`. */
export interface DateFromOptions {
  /** Whether the day or the month comes first in a date that ends with its year, such as `03/04/2024`. */
  readonly order?: 'dmy' | 'mdy';
  /** The IANA time zone, such as `'Europe/Berlin'`, of a date or a time that gives none of its own. */
  readonly zone?: string;
  /** The unit of a number that counts from 1970. */
  readonly epoch?: 'seconds' | 'milliseconds';
}

/** No date is longer, so no pattern here sees a long text. */
const MOST_CHARACTERS = 60;
const DATE = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})(?:(?:T|,?\s+)(\d.*))?$/i;
const TIME = /^(\d\d?)(:\d\d(?::\d\d(?:\.\d{1,9})?)?)\s?(?:([ap])m\s?)?(Z|UTC|GMT|[+-][\d:]+)?$/i;

/** What a text says: a date, or the reason why it says none, or `undefined` if it is nothing like one. */
type Outcome = Date | Hint | undefined;

function twoDigits(number: string | number): string {
  return `${number}`.padStart(2, '0');
}

/** The day as YYYY-MM-DD, though perhaps not one that exists. */
function isoDay(
  text: string,
  [first, middle, last]: readonly string[],
  order: string | undefined,
): string | Hint | undefined {
  if (first!.length === 4)
    return last!.length > 2 ? undefined : `${first}-${twoDigits(middle!)}-${twoDigits(last!)}`;
  if (first!.length > 2) return undefined;
  if (!order) return dateHint(text);
  if (last!.length < 4) return hint('short-year', 'must have a year of four digits');
  const [day, month] = order === 'dmy' ? [first!, middle!] : [middle!, first!];
  if (+month <= 12 || +day > 12) return `${last}-${twoDigits(month)}-${twoDigits(day)}`;
  return order === 'dmy'
    ? hint('day-first', 'must have the day before the month', "DateFrom({ order: 'mdy' })")
    : hint('month-first', 'must have the month before the day', "DateFrom({ order: 'dmy' })");
}

function atTime(day: string, time: string, zone: string | undefined): Outcome {
  const match = TIME.exec(time);
  if (!match) return dateHint(`${day}T${time}`);
  const [, given, rest, half, offset] = match;
  const isHour = !half || (+given! >= 1 && +given! <= 12);
  const hour = half ? (+given! % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : given!;
  const iso = `${day}T${twoDigits(hour)}${rest}`;
  const date = isHour ? readDate(iso + (offset ?? 'Z')) : undefined;
  if (!date) return hint('no-such-time', 'is not a time of day');
  if (offset) return date;
  if (!zone) return dateHint(iso);
  const instants = instantsAt(date.getTime(), zone);
  if (instants.length === 1) return new Date(instants[0]!);
  return instants.length === 0
    ? skipped(zone)
    : {
        message: `happens twice in ${zone}, because the clocks go back: add an offset such as +01:00`,
        params: { reason: 'repeated-time', zone },
      };
}

function skipped(zone: string): Hint {
  return {
    message: `does not exist in ${zone}, because the clocks go forward`,
    params: { reason: 'skipped-time', zone },
  };
}

function interpret(given: string, options: DateFromOptions): Outcome {
  const text = given.trim();
  if (text.length > MOST_CHARACTERS) return undefined;
  const { order, zone, epoch } = options;
  const count = epoch && /^-?\d+(\.\d+)?$/.test(text) ? readNumber(text) : undefined;
  if (count !== undefined) return readEpoch(count, options);
  const match = DATE.exec(text);
  if (!match) return dateHint(text);
  const day = isoDay(text, [match[1]!, match[3]!, match[4]!], order);
  if (typeof day !== 'string') return day;
  const midnight = readDate(day);
  if (!midnight) return dateHint(day);
  if (match[5]) return atTime(day, match[5], zone);
  if (!zone) return midnight;
  const start = startOfDay(midnight.getTime(), zone);
  return start === undefined ? skipped(zone) : new Date(start);
}

export function readEpoch(count: number, { epoch }: DateFromOptions): Date | undefined {
  const date = new Date(Math.round(epoch === 'seconds' ? count * 1000 : count));
  // Milliseconds that are taken for seconds would give a year of five digits.
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date : undefined;
}

export function readDateWith(text: string, options: DateFromOptions): Date | undefined {
  const outcome = interpret(text, options);
  return outcome instanceof Date ? outcome : undefined;
}

export function dateHintWith(text: string, options: DateFromOptions): Hint | undefined {
  const outcome = interpret(text, options);
  return outcome instanceof Date ? undefined : outcome;
}
